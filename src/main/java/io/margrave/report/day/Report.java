package io.margrave.report.day;

import io.margrave.basics.UnusableInput;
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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
        Comparison comparison,
        PaymentsDue payments,
        Map<String, Duration> timings) {

    /** Of a list, or of each Base Currency in it. */
    public static final int ROWS_SHOWN = 200;

    /** The change since the previous date, or else the reason why there is none to show. */
    public record Comparison(@Nullable Change change, String reason) {}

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
                compare(job, day),
                payments,
                timings);
    }

    private static List<Instruction> instructionsOf(PublishedDay day) throws IOException {
        return day.manifest().rows(InstructionsTable.TABLE) <= ROWS_SHOWN
                ? day.rows(InstructionsTable.TABLE, InstructionsTable::from)
                : List.of();
    }

    /** Today's calls do not depend on the comparison, so a damaged earlier date must not hold them up. */
    private static Comparison compare(JobFile job, PublishedDay day) {
        try {
            Optional<PublishedDay> earlier = PublishedDay.latestBefore(job.output(), job.valuationDate());
            return earlier.isPresent()
                    ? new Comparison(Change.between(earlier.get(), day), "")
                    : new Comparison(null, "No earlier date is published in this output folder.");
        } catch (IOException | UnusableInput unreadable) {
            return new Comparison(null, "The previous date could not be read: " + unreadable.getMessage());
        }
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
