package io.margrave.cli;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunResult;
import io.margrave.control.Finding;
import io.margrave.engine.Validation;
import io.margrave.input.job.JobFile;
import io.margrave.margin.Status;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.OutputTables;
import io.margrave.report.day.CurrencyGroups;
import io.margrave.report.day.ExposureSummary;
import io.margrave.report.day.Flows;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The one object that {@code run --json} and {@code validate --json} print. docs/commands.md lists its keys. */
final class JsonSummary {
    /** A book may have millions of rejects. */
    static final int REJECTS_LISTED = 1000;

    /** Each is another object, a list, a whole number, a flag, null, or else is written as its text. */
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    JsonSummary with(String key, @Nullable Object value) {
        values.put(key, value);
        return this;
    }

    JsonSummary job(JobFile job) {
        return with("job", job.name()).with("date", job.valuationDate());
    }

    JsonSummary published(RunResult result) throws IOException {
        Manifest manifest = result.manifest();
        ExposureSummary groups = result.groups() != null
                ? result.groups()
                : ExposureSummary.of(new PublishedDay(result.folder(), manifest));
        JsonSummary rows = new JsonSummary();
        OutputTables.all().forEach(table -> rows.with(table.name(), manifest.rows(table)));
        JsonSummary statuses = new JsonSummary();
        for (Status status : Status.values()) {
            statuses.with(status.name(), groups.count(status));
        }
        return with("folder", result.folder())
                .with("revision", manifest.revision())
                .with("already_published", result.groups() == null)
                .with("rejects", result.rejects())
                .with("findings", result.findings().waitingCount())
                .with("rows", rows)
                .with("groups", statuses)
                .with(
                        "calls",
                        groups.byCurrency().stream().map(JsonSummary::calls).toList())
                .with("warnings", manifest.provenance().warnings());
    }

    /** Amounts are text, since many readers of JSON would round a number. */
    private static JsonSummary calls(CurrencyGroups groups) {
        Flows calls = groups.calls();
        return new JsonSummary()
                .with("currency", groups.currency().code())
                .with("count", calls.count())
                .with("we_receive", calls.toUs().in(groups.currency()).toPlainString())
                .with("we_deliver", calls.toThem().in(groups.currency()).toPlainString());
    }

    JsonSummary validated(Validation.Verdict verdict, List<Problem> firstRejects, List<Finding> firstFindings) {
        return with("trade_rows", verdict.tradeRows())
                .with("rejects", verdict.rejects())
                .with("findings", verdict.findings())
                .with("first_rejects", problems(firstRejects))
                .with(
                        "first_findings",
                        firstFindings.stream().map(JsonSummary::finding).toList())
                .with(
                        "warnings",
                        verdict.warnings().stream()
                                .map(Warnings.Warning::message)
                                .toList());
    }

    private static JsonSummary finding(Finding finding) {
        return new JsonSummary()
                .with("agreement_id", finding.group().agreementId())
                .with("group_id", finding.group().groupId())
                .with("trade_id", finding.tradeId())
                .with("code", finding.code())
                .with("message", finding.message());
    }

    JsonSummary stoppedBy(Throwable stop) {
        Throwable cause = stop instanceof ParameterException ? stop : RunFailure.behind(stop);
        return with("error", cause.getMessage())
                .with("problems", problems(cause instanceof UnusableInput unusable ? unusable.problems() : List.of()));
    }

    private static List<JsonSummary> problems(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new JsonSummary()
                        .with("file", problem.file())
                        .with("line", problem.line() == 0 ? null : problem.line())
                        .with("column", problem.column())
                        .with("code", problem.code())
                        .with("message", problem.message()))
                .toList();
    }

    JsonSummary exitCode(int exitCode) {
        return with("exit_code", exitCode);
    }

    void print(PrintWriter out) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            write(this, json);
        }
        out.println(text);
    }

    private static void write(@Nullable Object value, JsonGenerator json) {
        if (value instanceof JsonSummary object) {
            json.writeStartObject();
            object.values.forEach((key, inner) -> write(inner, json.writeName(key)));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(inner -> write(inner, json));
            json.writeEndArray();
        } else if (value instanceof Long || value instanceof Integer) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value == null) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }
}
