package io.margrave.batch.desk;

import io.margrave.basics.Calendars;
import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.ControlCode;
import io.margrave.basics.code.RunCode;
import io.margrave.batch.repository.RunLock;
import io.margrave.batch.repository.StateFolder;
import io.margrave.control.ControlTerms.Approval;
import io.margrave.control.Finding;
import io.margrave.engine.EarlierCalls;
import io.margrave.engine.Validation;
import io.margrave.input.control.ControlLoader;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.MarginTables;
import io.margrave.input.table.Column;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.output.publish.BegunDates;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExceptionsTable;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.ValuationsTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks a piece of news against what is published, and adds it as a row to the job's own file. */
public final class Recorder implements AutoCloseable {
    private final JobFile job;
    private final @Nullable PublishedDay latest;
    private final RunLock lock;

    /** Holds the latest date's lock, so that two people do not record at once, nor change a file under a run. */
    public Recorder(JobFile job) throws IOException {
        this.job = job;
        this.latest = PublishedDay.latestBefore(job.output(), LocalDate.MAX).orElse(null);
        BegunDates begun = new BegunDates(job.output());
        NavigableSet<LocalDate> live = begun.staged();
        live.addAll(begun.all().tailSet(latestDate()));
        RunLock.requireIdle(StateFolder.of(job), live);
        this.lock = RunLock.acquire(StateFolder.of(job), latestDate());
    }

    private LocalDate latestDate() {
        return latest == null ? LocalDate.EPOCH : latest.manifest().valuationDate();
    }

    /** Returns what was recorded and where, as do the other methods. */
    public String settlement(SettlementNews news) throws IOException {
        if (!job.get(JobKeys.CARRY_FORWARD)) {
            throw refusal(
                    job,
                    "This job carries no calls, so none can be settled. Give it 'ledger-from' or 'carry-forward'.");
        }
        if (job.find(JobKeys.LEDGER_FROM) == null ? news.needsLedger() : news.settledSoFar() != null) {
            throw refusal(
                    job,
                    "Under 'ledger-from', say what came with --quantity, --asset and --provider. Without it, give --so-far.");
        }
        JobFile next = job.on(nextRun(news.date()));
        Entries file = entries(next, InputKind.SETTLEMENTS);
        SettlementNews named = news.outsideAnyCall()
                ? news.of(group(news.agreementId(), news.group()).groupId(), null)
                : new OpenInstructions(job, EarlierCalls.of(next).read(), file.rows()).match(news);
        return "Recorded in " + file.add(named.row()) + ": " + named.describe() + ". " + readBy(next);
    }

    public String theirCall(
            LocalDate date, String agreementId, @Nullable String group, BigDecimal amount, @Nullable String reference)
            throws IOException {
        GroupKey key = group(agreementId, group);
        Entries file = entries(job.on(date), InputKind.THEIR_CALLS);
        Map<Column, Object> which = Entries.row("agreement_id", agreementId, "date", date);
        for (Map<Column, Object> row : file.rows()) {
            if (row.entrySet().containsAll(which.entrySet())
                    && row.getOrDefault(Column.of("group"), key.groupId()).equals(key.groupId())) {
                throw refusal(
                        job,
                        "Their call of " + date + " in " + key + " is recorded already. To change it, edit that row.");
            }
        }
        which.putAll(Entries.row("group", key.groupId(), "amount", amount, "reference", reference));
        return "Recorded in " + file.add(which) + ": they call for " + amount.toPlainString() + " in " + key + ". "
                + readBy(job.on(date));
    }

    /** The approval must accept a finding of the published date, or one that a run of that date would raise. With no agreement, each that has such a finding gets a row. */
    public String approval(@Nullable String agreementId, Approval approval, @Nullable String reason)
            throws IOException {
        LocalDate date = approval.date();
        Entries file = new Entries(job.on(date), InputKind.APPROVALS, ControlLoader.APPROVALS);
        Predicate<Finding> accepted = finding -> !finding.isApproved()
                && (agreementId == null || finding.group().agreementId().equals(agreementId))
                && approval.accepts(finding, date);
        List<Finding> findings = new ArrayList<>();
        Optional<PublishedDay> day = PublishedDay.find(job.output(), date);
        if (day.isPresent()) {
            day.get().rows(ExceptionsTable.TABLE, ExceptionsTable::from).stream()
                    .filter(accepted)
                    .forEach(findings::add);
        }
        if (findings.isEmpty()) {
            Validation.of(
                    JobFile.load(job.path(), new Overrides(date, job.output().toString(), null)),
                    reject -> {},
                    finding -> Optional.of(finding).filter(accepted).ifPresent(findings::add));
        }
        if (findings.isEmpty()) {
            throw refusal(
                    job,
                    "No such finding of " + date + " waits"
                            + (agreementId == null ? "" : " in agreement " + agreementId)
                            + ". Copy the command from the finding itself.");
        }
        Map<Column, Object> terms =
                Entries.row("date", date, "code", approval.code().name(), "reason", reason);
        terms.putAll(Entries.row("approved_by", approval.approvedBy(), "group", approval.group()));
        String name = file.add(findings.stream()
                .map(finding -> finding.group().agreementId())
                .distinct()
                .map(id -> {
                    Map<Column, Object> row = Entries.row("agreement_id", id, "trade_id", approval.tradeId());
                    row.putAll(terms);
                    return row;
                })
                .toList());
        return "Recorded in " + name + ": " + approval.approvedBy() + " accepts "
                + (findings.size() == 1 ? "1 finding" : findings.size() + " findings") + " of " + approval.code() + ". "
                + readBy(job.on(date));
    }

    /** The trade must be in the latest date, or have vanished from it. */
    public String termination(String tradeId, LocalDate date) throws IOException {
        PublishedDay day = published();
        boolean vanished = day.rows(ExceptionsTable.TABLE, ExceptionsTable::from).stream()
                .anyMatch(finding -> finding.code() == ControlCode.TRADE_VANISHED && tradeId.equals(finding.tradeId()));
        AtomicBoolean known = new AtomicBoolean(vanished);
        day.read(
                ValuationsTable.TABLE,
                List.of(ValuationsTable.TRADE_ID),
                row -> known.compareAndSet(
                        false, row.get(ValuationsTable.TRADE_ID).equals(tradeId)));
        if (!known.get()) {
            throw refusal(job, latestDate() + " has no trade " + tradeId + ". Check the id.");
        }
        JobFile reader = job.on(vanished && !date.isAfter(latestDate()) ? latestDate() : nextRun(date));
        return "Recorded in "
                + new Entries(reader, InputKind.TERMINATIONS, ControlLoader.TERMINATIONS)
                        .add(Entries.row("trade_id", tradeId, "date", date))
                + ": " + tradeId + " ended on " + date + ". " + readBy(reader);
    }

    private static Entries entries(JobFile reader, InputKind kind) throws IOException {
        return new Entries(
                reader, kind, Objects.requireNonNull(MarginTables.schemas().get(kind)));
    }

    /** The first Prague Business Day that is not yet run, from this one on. It matters to a path with {date}. */
    private LocalDate nextRun(LocalDate from) {
        return Collections.max(List.of(from, latestDate().plusDays(1)))
                .datesUntil(LocalDate.MAX)
                .filter(Calendars.standard().named("CZPR")::isBusinessDay)
                .findFirst()
                .orElseThrow();
    }

    private String readBy(JobFile reader) {
        return reader.valuationDate().isAfter(latestDate())
                ? "It takes effect in the run of " + reader.valuationDate() + "."
                : "To let it take effect, run " + reader.valuationDate() + " again with --rerun.";
    }

    private GroupKey group(String agreementId, @Nullable String group) throws IOException {
        List<String> groups = published().rows(ExposuresTable.TABLE, ExposuresTable::from).stream()
                .map(Exposure::key)
                .filter(key -> key.agreementId().equals(agreementId))
                .map(GroupKey::groupId)
                .toList();
        if (group == null ? groups.size() != 1 : !groups.contains(group)) {
            throw refusal(
                    job,
                    groups.isEmpty()
                            ? latestDate() + " has no agreement " + agreementId + ". Check the id."
                            : "Give --group: agreement " + agreementId + " has " + String.join(", ", groups) + ".");
        }
        return new GroupKey(agreementId, group == null ? groups.get(0) : group);
    }

    private PublishedDay published() {
        if (latest == null) {
            throw refusal(job, "No date is published in " + job.output() + ". Run one first, or give --output.");
        }
        return latest;
    }

    static UnusableInput refusal(JobFile job, String why) {
        return new UnusableInput(
                Problem.inFile(job.path().toString(), RunCode.NOTHING_MATCHES, why + " Nothing was recorded."));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
