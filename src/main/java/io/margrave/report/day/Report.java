package io.margrave.report.day;

import io.margrave.engine.PaymentsDue;
import io.margrave.input.job.JobFile;
import io.margrave.margin.Instruction;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.InstructionsTable;
import io.margrave.report.format.Pages;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that {@code report.html} shows. Its figures are read from the date's tables, so they cannot differ from them.
 *
 * @param instructions empty if there are too many to show
 * @param timings of the steps of the attempt that published
 */
public record Report(
        JobFile job,
        Manifest manifest,
        DayFiles files,
        ExposureSummary groups,
        List<RejectKind> rejects,
        List<Instruction> instructions,
        MoveSummary moves,
        PaymentsDue payments,
        Map<String, Duration> timings) {

    /** Of a list, or of each Base Currency in it. */
    public static final int ROWS_SHOWN = 200;

    public static Report of(
            JobFile job, PublishedDay day, ExposureSummary groups, PaymentsDue payments, Map<String, Duration> timings)
            throws IOException {

        return new Report(
                job,
                day.manifest(),
                DayFiles.of(day.manifest()),
                groups,
                RejectKind.of(day),
                instructionsOf(day),
                MoveSummary.of(day),
                payments,
                timings);
    }

    private static List<Instruction> instructionsOf(PublishedDay day) throws IOException {
        return day.manifest().rows(InstructionsTable.TABLE) <= ROWS_SHOWN
                ? day.rows(InstructionsTable.TABLE, InstructionsTable::from)
                : List.of();
    }

    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        for (CurrencyGroups ofCurrency : groups.byCurrency()) {
            Chart chart = new Chart(ofCurrency);
            if (chart.hasBars()) {
                charts.add(chart);
            }
        }
        return charts;
    }

    public byte[] toHtml() {
        return Pages.render("report.jte", this);
    }
}
