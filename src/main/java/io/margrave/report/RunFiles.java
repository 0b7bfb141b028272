package io.margrave.report;

import io.margrave.basics.Currency;
import io.margrave.input.job.JobFile;
import io.margrave.margin.Agreements;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Statement;
import io.margrave.output.PublishedDay;
import io.margrave.output.Valuations;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.agreement.TradeValues.TradeValue;
import io.margrave.report.agreement.Wording;
import io.margrave.report.day.DayFiles;
import io.margrave.report.day.PaymentsDue;
import io.margrave.report.day.Report;
import io.margrave.report.feed.InstructionsCsv;
import io.margrave.report.feed.MarginCallRequest;
import io.margrave.report.feed.Metrics;
import io.margrave.report.format.Names;
import io.margrave.report.format.Notation;
import io.margrave.report.notice.Notice;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes the files that are published beside a date's tables. Their names follow from the inputs alone, so an attempt
 * replaces whatever a killed one left.
 *
 * @param day still in staging, with all its parts written
 */
public record RunFiles(JobFile job, Agreements agreements, PublishedDay day) {

    public void writeReport(PaymentsDue payments, Map<String, Duration> timings) throws IOException {
        Report report = Report.of(job, day, payments, timings);
        write(DayFiles.REPORT, report.toHtml());
        write(DayFiles.METRICS, Metrics.of(report));
    }

    public void writeInstructions() throws IOException {
        try (OutputStream out = day.folder().resolve(DayFiles.INSTRUCTIONS_CSV).create()) {
            new InstructionsCsv(agreements, Notation.of(job.noticeLanguage())).write(day, out);
        }
    }

    /** One for each agreement that has something to transfer. */
    public void writeNotices(List<GroupResult> results) throws IOException {
        Wording words = new Wording(job.noticeLanguage());
        for (AgreementDay agreement : AgreementDay.of(agreements, job.valuationDate(), results, readTrades())) {
            if (agreement.hasTransfers()) {
                Notice notice = new Notice(agreement, words, job.ourName(), false);
                write(DayFiles.NOTICES + notice.fileName(), notice.toHtml());
            }
        }
    }

    private Map<GroupKey, TradeValues> readTrades() throws IOException {
        Map<GroupKey, TradeValues> trades = new HashMap<>();
        day.read(Valuations.TABLE, Valuations.TABLE.columns(), row -> trades.computeIfAbsent(
                        new GroupKey(row.get(Valuations.AGREEMENT_ID), row.get(Valuations.GROUP_ID)),
                        unused -> new TradeValues(TradeValues.LISTED))
                .add(new TradeValue(
                        row.get(Valuations.TRADE_ID),
                        row.get(Valuations.PRODUCT),
                        Valuation.Method.valueOf(row.get(Valuations.METHOD)),
                        row.money(Valuations.VALUE, Currency.of(row.get(Valuations.BASE_CURRENCY))))));
        return trades;
    }

    /** Nothing if the group has no call. */
    public void writeRequest(GroupResult result) throws IOException {
        Statement statement = result.statement();
        if (statement != null && !statement.call().amount().isZero()) {
            GroupKey key = result.exposure().key();
            String ourName = Objects.requireNonNullElse(job.ourName(), job.name());
            write(
                    DayFiles.REQUESTS + Names.ofRequest(job.valuationDate(), key),
                    new MarginCallRequest(ourName, job.valuationDate(), key, statement).toXml());
        }
    }

    private void write(String path, byte[] content) throws IOException {
        day.folder().resolve(path).write(content);
    }
}
