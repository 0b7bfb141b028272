package io.margrave.report.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.basics.code.ControlCode;
import io.margrave.margin.Status;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.publish.Manifest;
import io.margrave.output.table.OutputTables;
import io.margrave.report.day.CurrencyGroups;
import io.margrave.report.day.ExposureSummary;
import io.margrave.report.day.Flows;
import io.margrave.report.day.Report;
import io.margrave.report.day.Sum;
import io.margrave.report.format.PlainText;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A run's figures in Prometheus's text format, for the node exporter's textfile collector. */
public final class Metrics {
    private final StringBuilder text = new StringBuilder();
    private final String job;
    private String metric = "";

    private Metrics(String job) {
        this.job = job;
    }

    public static byte[] of(Report report) {
        Metrics metrics = new Metrics(report.job().name());
        metrics.addDate(report);
        metrics.addGroups(report.groups());
        return metrics.text.toString().getBytes(UTF_8);
    }

    /**
     * How a run ended, whether or not it published.
     *
     * @param published the text of earlier metrics, of which those of the published date are kept
     */
    public static byte[] ofRun(String job, int exitCode, Instant ended, Duration took, String published) {
        Metrics metrics = new Metrics(job);
        metrics.gauge("run_exit_code", "The exit code of the latest run.");
        metrics.sample(exitCode);
        metrics.gauge("run_timestamp_seconds", "When it ended.");
        metrics.sample(ended.getEpochSecond());
        metrics.gauge("run_duration_seconds", "How long it took.");
        metrics.sample(BigDecimal.valueOf(took.toMillis(), 3));
        published
                .lines()
                .filter(Pattern.compile("(# \\w+ )?margrave_(?!run_).*").asMatchPredicate())
                .forEach(line -> metrics.text.append(line).append('\n'));
        return metrics.text.toString().getBytes(UTF_8);
    }

    private void addDate(Report report) {
        Manifest manifest = report.manifest();
        gauge("published_timestamp_seconds", "When the date was published.");
        sample(manifest.publishedAt().getEpochSecond());
        gauge("valuation_date_timestamp_seconds", "The start of the valuation date, in UTC.");
        sample(manifest.valuationDate().atStartOfDay().toEpochSecond(ZoneOffset.UTC));
        gauge("revision", "1, and one more for each rerun.");
        sample(manifest.revision());
        gauge("warnings", "Warnings in the manifest.");
        sample(manifest.provenance().warnings().size());
        gauge("findings", "Findings that are not approved, by code.");
        Map<ControlCode, Long> waiting = report.attention().findings().waitingByCode();
        for (ControlCode code : EnumSet.complementOf(EnumSet.of(ControlCode.NOT_COMPARED))) {
            sample(waiting.getOrDefault(code, 0L), "code", code.name());
        }
        gauge("rows", "Rows of each table.");
        for (OutputTable<?> table : OutputTables.all()) {
            sample(manifest.rows(table), "table", table.name());
        }
        gauge("step_duration_seconds", "Time of each step in the attempt that published.");
        report.timings().forEach((step, took) -> sample(BigDecimal.valueOf(took.toMillis(), 3), "step", step));
    }

    private void addGroups(ExposureSummary summary) {
        gauge("groups", "Margin groups of each status.");
        for (Status status : Status.values()) {
            sample(summary.count(status), "status", status.name());
        }
        gauge("calls", "Calls and Returns of Margin, by who receives.");
        byRecipient(summary, CurrencyGroups::calls, (groups, sum) -> BigDecimal.valueOf(sum.count()));
        gauge("call_amount", "Their amount, in the Base Currency.");
        byRecipient(summary, CurrencyGroups::calls, (groups, sum) -> sum.in(groups.currency()));
        gauge("overdue_amount", "Earlier calls that are past their due date, in the Base Currency.");
        byRecipient(summary, CurrencyGroups::overdue, (groups, sum) -> sum.in(groups.currency()));
    }

    private void byRecipient(
            ExposureSummary summary,
            Function<CurrencyGroups, Flows> of,
            BiFunction<CurrencyGroups, Sum, BigDecimal> value) {
        for (CurrencyGroups groups : summary.byCurrency()) {
            String currency = groups.currency().code();
            sample(value.apply(groups, of.apply(groups).toUs()), "currency", currency, "recipient", "US");
            sample(value.apply(groups, of.apply(groups).toThem()), "currency", currency, "recipient", "THEM");
        }
    }

    private void gauge(String name, String help) {
        metric = "margrave_" + name;
        text.append("# HELP ").append(metric).append(' ').append(help).append('\n');
        text.append("# TYPE ").append(metric).append(" gauge\n");
    }

    private void sample(long value, String... labels) {
        sample(BigDecimal.valueOf(value), labels);
    }

    /** Prometheus sets the label {@code job} itself. */
    private void sample(BigDecimal value, String... labels) {
        text.append(metric).append('{');
        label("job_name", job);
        for (int at = 0; at < labels.length; at += 2) {
            text.append(',');
            label(labels[at], labels[at + 1]);
        }
        text.append("} ").append(value.toPlainString()).append('\n');
    }

    private void label(String name, String value) {
        String escaped = PlainText.line(value).replace("\\", "\\\\").replace("\"", "\\\"");
        text.append(name).append("=\"").append(escaped).append('"');
    }
}
