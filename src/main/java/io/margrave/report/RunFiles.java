package io.margrave.report;

import io.margrave.basics.Currency;
import io.margrave.collateral.InterestDay;
import io.margrave.engine.PaymentsDue;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.margin.Agreement;
import io.margrave.margin.Agreements;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Instruction;
import io.margrave.margin.Reply;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ValuationsTable;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.agreement.TradeValues.TradeValue;
import io.margrave.report.agreement.Wording;
import io.margrave.report.day.DayFiles;
import io.margrave.report.day.ExposureSummary;
import io.margrave.report.day.RecentHistory;
import io.margrave.report.day.Report;
import io.margrave.report.feed.InstructionsCsv;
import io.margrave.report.feed.MarginCallRequest;
import io.margrave.report.feed.MarginCallResponse;
import io.margrave.report.feed.Metrics;
import io.margrave.report.format.Names;
import io.margrave.report.format.Notation;
import io.margrave.report.notice.InterestStatement;
import io.margrave.report.notice.Notice;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes the files that are published beside a date's tables. Their names follow from the inputs alone, so an attempt
 * replaces whatever a killed one left.
 *
 * @param day still in staging, with all its parts written
 */
public record RunFiles(JobFile job, Agreements agreements, PublishedDay day) {

    public void writeReport(ExposureSummary groups, PaymentsDue payments, Map<String, Duration> timings)
            throws IOException {
        Report report = Report.of(job, day, groups, RecentHistory.handOn(job, day, groups), payments, timings);
        write(DayFiles.REPORT, report.toHtml());
        write(DayFiles.METRICS, Metrics.of(report));
    }

    public void writeInstructions() throws IOException {
        try (OutputStream out = day.folder().resolve(DayFiles.INSTRUCTIONS_CSV).create()) {
            new InstructionsCsv(agreements, Notation.of(job.get(JobKeys.NOTICE_LANGUAGE))).write(day, out);
        }
    }

    /** One for each agreement that has something to transfer. */
    public void writeNotices(List<GroupResult> results) throws IOException {
        Wording words = new Wording(job.get(JobKeys.NOTICE_LANGUAGE));
        for (AgreementDay agreement : AgreementDay.of(agreements, job.valuationDate(), results, readTrades())) {
            if (agreement.hasTransfers() || agreement.hasReplies()) {
                Notice notice = new Notice(agreement, words, job.find(JobKeys.OUR_NAME), false);
                write(DayFiles.NOTICES + notice.fileName(), notice.toHtml());
            }
        }
    }

    private Map<GroupKey, TradeValues> readTrades() throws IOException {
        Map<GroupKey, TradeValues> trades = new HashMap<>();
        day.read(ValuationsTable.TABLE, ValuationsTable.TABLE.columns(), row -> trades.computeIfAbsent(
                        new GroupKey(row.get(ValuationsTable.AGREEMENT_ID), row.get(ValuationsTable.GROUP_ID)),
                        unused -> new TradeValues(TradeValues.LISTED))
                .add(new TradeValue(
                        row.get(ValuationsTable.TRADE_ID),
                        row.get(ValuationsTable.PRODUCT),
                        Valuation.Method.valueOf(row.get(ValuationsTable.METHOD)),
                        row.money(ValuationsTable.VALUE, Currency.of(row.get(ValuationsTable.BASE_CURRENCY))),
                        row.money(
                                ValuationsTable.OUR_LIABILITIES,
                                Currency.of(row.get(ValuationsTable.BASE_CURRENCY))))));
        return trades;
    }

    /** The reply to their call, and our own call unless it is that reply's. */
    public void writeRequest(GroupResult result) throws IOException {
        Statement statement = result.statement();
        if (statement == null) {
            return;
        }
        GroupKey key = result.exposure().key();
        Reply reply = AgreementDay.replyOf(result);
        MarginCallRequest request = new MarginCallRequest(
                Objects.requireNonNullElse(job.find(JobKeys.OUR_NAME), job.name()),
                job.valuationDate(),
                key,
                statement);
        if (reply != null) {
            write(
                    DayFiles.REQUESTS + Names.ofResponse(job.valuationDate(), key),
                    new MarginCallResponse(request, reply).toXml());
        }
        if (reply == null
                ? !AgreementDay.callsOf(statement).isEmpty()
                : statement.call().amount().signum() > 0) {
            write(DayFiles.REQUESTS + Names.ofRequest(job.valuationDate(), key), request.toXml());
        }
    }

    /** One for each agreement that has days in the month's statement. Those of a group that is held or under review stay in the house. */
    public void writeInterestStatements(List<InterestDay> days, List<GroupResult> results) throws IOException {
        Wording words = new Wording(job.get(JobKeys.NOTICE_LANGUAGE));
        Set<GroupKey> withheld = new HashSet<>();
        Map<String, List<Instruction>> instructions = new HashMap<>();
        for (GroupResult result : results) {
            GroupKey key = result.exposure().key();
            if (result.statement() == null || result.exposure().status() == Status.REVIEW) {
                withheld.add(key);
            }
            instructions
                    .computeIfAbsent(key.agreementId(), unused -> new ArrayList<>())
                    .addAll(result.instructions());
        }
        for (List<InterestDay> own : days.stream()
                .filter(each -> !withheld.contains(each.key()))
                .collect(Collectors.groupingBy(each -> each.key().agreementId()))
                .values()) {
            Agreement agreement = agreements.of(own.get(0).key());
            write(
                    DayFiles.NOTICES + Names.ofInterestStatement(job.valuationDate(), agreement.id()),
                    new InterestStatement(
                                    agreement,
                                    job.valuationDate(),
                                    own,
                                    instructions.getOrDefault(agreement.id(), List.of()),
                                    words,
                                    job.find(JobKeys.OUR_NAME))
                            .toHtml());
        }
    }

    private void write(String path, byte[] content) throws IOException {
        day.folder().resolve(path).write(content);
    }
}
