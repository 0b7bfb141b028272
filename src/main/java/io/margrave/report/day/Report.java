package io.margrave.report.day;

import io.margrave.control.Finding;
import io.margrave.engine.PaymentsDue;
import io.margrave.input.job.JobFile;
import io.margrave.margin.Status;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.CancellationsTable;
import io.margrave.output.table.DisputesTable;
import io.margrave.output.table.RejectsTable;
import io.margrave.report.format.Pages;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that {@code report.html} shows. Its figures are read from the date's tables, so they cannot differ from them.
 *
 * @param timings of the steps of the attempt that published
 */
public record Report(
        JobFile job,
        Manifest manifest,
        DayFiles files,
        ExposureSummary groups,
        Attention attention,
        TransferSummary transfers,
        PaymentsDue payments,
        MoveSummary moves,
        HoldingSummary holdings,
        RecentHistory history,
        ScenarioSummary scenarios,
        List<Ladder> ladders,
        Map<String, Duration> timings) {
    /** Of a list, or of each Base Currency in it. */
    public static final int ROWS_SHOWN = 200;

    /** Of each Base Currency; and as many groups under REVIEW. */
    public static final int CALLS_EXPLAINED = 50;

    public static Report of(
            JobFile job,
            PublishedDay day,
            ExposureSummary groups,
            RecentHistory history,
            PaymentsDue payments,
            Map<String, Duration> timings)
            throws IOException {
        DayFiles files = DayFiles.of(day.manifest());
        return new Report(
                job,
                day.manifest(),
                files,
                groups,
                Attention.of(day),
                TransferSummary.of(day, files),
                payments,
                MoveSummary.of(day, groups.toExplain()),
                HoldingSummary.of(day),
                history,
                ScenarioSummary.of(day),
                Ladder.of(day),
                timings);
    }

    /** In the order of their sections, and without those of which there is none. */
    public List<Attention.Count> needs() {
        List<Attention.Count> counts = new ArrayList<>(List.of(
                new Attention.Count("findings", attention.findings().waitingCount(), "finding", "findings", true),
                new Attention.Count(
                        "review", groups.count(Status.REVIEW), "group under REVIEW", "groups under REVIEW", true),
                new Attention.Count("held", groups.count(Status.HELD), "HELD group", "HELD groups", true),
                new Attention.Count(
                        "rejects", manifest.rows(RejectsTable.TABLE), "rejected row", "rejected rows", true),
                new Attention.Count("overdue", groups.overdueCount(), "overdue group", "overdue groups", true),
                new Attention.Count("disputes", manifest.rows(DisputesTable.TABLE), "dispute", "disputes", true),
                new Attention.Count(
                        "cancellations",
                        manifest.rows(CancellationsTable.TABLE),
                        "instruction to cancel",
                        "instructions to cancel",
                        true),
                new Attention.Count(
                        "replace", holdings.toReplaceCount(), "holding to replace", "holdings to replace", false),
                new Attention.Count(
                        "warnings", manifest.provenance().warnings().size(), "warning", "warnings", false)));
        counts.removeIf(count -> count.number() == 0);
        return counts;
    }

    public Acceptance acceptanceOf(Finding finding) {
        return Acceptance.of(finding, job);
    }

    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        for (CurrencyGroups ofCurrency : groups.byCurrency()) {
            Chart chart = Chart.of(ofCurrency);
            if (!chart.scale().isEmpty()) {
                charts.add(chart);
            }
        }
        return charts;
    }

    public byte[] toHtml() {
        return Pages.render("report.jte", this);
    }
}
