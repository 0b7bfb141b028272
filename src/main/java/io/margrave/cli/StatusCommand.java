package io.margrave.cli;

import io.margrave.batch.repository.Attempt;
import io.margrave.batch.repository.History;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

@Command(
        name = "status",
        description = "Lists the runs in the job repository, a line for each attempt. It works while a run is live.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class StatusCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path jobFile;

    @Option(names = "--output", paramLabel = "DIR", description = "The output folder.")
    @Nullable
    String output;

    @Option(names = "--last", paramLabel = "N", description = "How many of the latest dates. Default: 20.")
    int last = 20;

    @Option(names = "--json", description = "Print a JSON array.")
    boolean json;

    @Override
    public Integer call() throws IOException, SQLException {
        if (last < 1) {
            throw new ParameterException(spec.commandLine(), "--last must be 1 or more.");
        }
        JobFile job = JobFile.loadWithoutInputs(jobFile, new Overrides(null, output, null));
        List<Attempt> attempts = new History(job).latest(last);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(toJson(attempts));
        } else if (attempts.isEmpty()) {
            out.println("No run of " + Terminal.plain(job.name()) + " is on record.");
        } else {
            Terminal.printColumns(out, "", "LLLRLRL", toRows(attempts));
        }
        return ExitCode.OK;
    }

    private static List<List<String>> toRows(List<Attempt> attempts) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Date", "State", "Step", "Progress", "Started", "Took", "Cause"));
        for (Attempt attempt : attempts) {
            LocalDateTime started = attempt.started();
            LocalDateTime ended = attempt.ended();
            rows.add(List.of(
                    attempt.date().toString(),
                    attempt.state().name(),
                    Objects.requireNonNullElse(attempt.step(), ""),
                    attempt.partitions() == 0 ? "" : attempt.partitionsDone() + "/" + attempt.partitions(),
                    Objects.requireNonNullElse(time(started), "").replace('T', ' '),
                    started == null || ended == null ? "" : ChronoUnit.SECONDS.between(started, ended) + " s",
                    Objects.requireNonNullElse(attempt.cause(), "")));
        }
        return rows;
    }

    private static String toJson(List<Attempt> attempts) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
            out.writeStartArray();
            for (Attempt attempt : attempts) {
                out.writeStartObject()
                        .writeStringProperty("date", attempt.date().toString())
                        .writeStringProperty("state", attempt.state().name())
                        .writeStringProperty("step", attempt.step())
                        .writeNumberProperty("partitions_done", attempt.partitionsDone())
                        .writeNumberProperty("partitions", attempt.partitions())
                        .writeStringProperty("started", time(attempt.started()))
                        .writeStringProperty("ended", time(attempt.ended()))
                        .writeStringProperty("cause", attempt.cause())
                        .writeEndObject();
            }
            out.writeEndArray();
        }
        return text.toString();
    }

    private static @Nullable String time(@Nullable LocalDateTime time) {
        return time == null ? null : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.withNano(0));
    }
}
