package io.margrave.cli;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.batch.EndOfDay;
import io.margrave.batch.repository.StateFolder;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunResult;
import io.margrave.engine.WarmUp;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Problems;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Values the book, calculates margin, and publishes the date. The same command resumes a run that"
                + " failed or was killed.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Published",
            "1:Failed: run it again",
            "2:Wrong usage or unusable input; nothing published",
            "3:Published, with rejects or findings to review",
            "4:Another process is running this job and date, or an earlier date whose calls it carries"
        })
@SuppressWarnings("NullAway.Init")
final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path jobFile;

    @Option(names = "--date", paramLabel = "D", description = "The valuation date, such as 2026-04-09.")
    @Nullable
    LocalDate date;

    @Option(names = "--output", paramLabel = "DIR", description = "The output folder.")
    @Nullable
    String output;

    @Option(names = "--threads", paramLabel = "N", description = "Partitions at a time. Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(names = "--rerun", description = "Publish a new revision if the inputs have changed; keep the old one.")
    boolean rerun;

    @Option(names = "--from", paramLabel = "D", description = "With --to: run each Business Day of this range.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "D", description = "The range's last day.")
    @Nullable
    LocalDate to;

    @Option(names = "--calendar", paramLabel = "NAME", description = "The range's calendar. Default: CZPR.")
    @Nullable
    String calendar;

    @Option(names = "--json", description = "Print one JSON object, and all else on standard error.")
    boolean json;

    @Option(names = "--metrics", paramLabel = "FILE", description = "Tell Prometheus in this file how the run ended.")
    @Nullable
    Path metrics;

    private final long began = System.nanoTime();
    private @Nullable JobFile lastJob;
    private @Nullable RunResult lastPublished;

    @Override
    public Integer call() {
        JsonSummary summary = new JsonSummary();
        int exit = from == null && to == null && calendar == null ? run(date, summary) : runRange(summary);
        if (metrics != null) {
            writeMetrics(metrics, exit);
        }
        if (json) {
            summary.exitCode(exit).print(spec.commandLine().getOut());
        }
        return exit;
    }

    private int runRange(JsonSummary summary) {
        List<JsonSummary> dates = new ArrayList<>();
        summary.with("dates", dates);
        List<LocalDate> days;
        try {
            days = businessDays();
        } catch (ParameterException usage) {
            throw usage;
        } catch (RuntimeException | OutOfMemoryError | LinkageError stop) {
            return stopped(stop, summary);
        }
        int worst = ExitCode.OK;
        for (LocalDate day : days) {
            JsonSummary ofDay = new JsonSummary();
            int exit = run(day, ofDay);
            dates.add(ofDay.exitCode(exit));
            if (exit != ExitCode.OK && exit != ExitCode.REJECTS) {
                // A later date may carry this one's calls forward, so none may overtake it.
                return exit;
            }
            worst = Math.max(worst, exit);
        }
        return worst;
    }

    private JobFile load(@Nullable LocalDate day) {
        return JobFile.load(jobFile, new Overrides(day, output, threads));
    }

    private int run(@Nullable LocalDate day, JsonSummary summary) {
        try {
            lastJob = load(day);
            return run(lastJob, summary.job(lastJob));
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError stop) {
            return stopped(stop, summary);
        }
    }

    private int run(JobFile job, JsonSummary summary) throws IOException {
        PrintWriter out =
                json ? spec.commandLine().getErr() : spec.commandLine().getOut();
        long start = System.nanoTime();
        out.println("Margrave: " + Terminal.plain(job.name()) + ", " + job.valuationDate());
        RunResult published;
        try (RunProgress progress = json ? new RunProgress.Lines(out) : RunProgress.on(out)) {
            published = EndOfDay.run(job, rerun, progress);
        }
        lastPublished = published;
        new RunSummary(published, Duration.ofNanos(System.nanoTime() - start)).print(out);
        if (json) {
            summary.published(published);
        }
        return published.needsAttention() ? ExitCode.REJECTS : ExitCode.OK;
    }

    private int stopped(Throwable stop, JsonSummary summary) {
        PrintWriter err = spec.commandLine().getErr();
        summary.stoppedBy(stop);
        int exit = Margrave.stopped(stop, err);
        if (stop instanceof RunFailure failure && failure.isResumable() && lastJob != null) {
            Path log = StateFolder.of(lastJob).log(lastJob.valuationDate());
            err.println("Run the same command again to resume." + (Files.exists(log) ? " The log is " + log : ""));
        }
        return exit;
    }

    /** A failure to write them changes nothing that was published, and so not the exit code. */
    private void writeMetrics(Path file, int exit) {
        try {
            new MetricsFile(file, jobName()).write(exit, Duration.ofNanos(System.nanoTime() - began), lastPublished);
        } catch (IOException | RuntimeException | LinkageError e) {
            spec.commandLine()
                    .getErr()
                    .println(Terminal.plain("Warning: the metrics were not written. "
                            + RunFailure.behind(e).getMessage()));
        }
    }

    /** A job whose inputs are missing still has its name. One that cannot be read has none. */
    private String jobName() {
        try {
            return (lastJob != null ? lastJob : JobFile.loadWithoutInputs(jobFile, Overrides.NONE)).name();
        } catch (UnusableInput alreadyTold) {
            return "";
        }
    }

    private List<LocalDate> businessDays() {
        if (from == null || to == null || date != null || to.isBefore(from)) {
            throw usage("A range needs both --from and --to, in that order of time, and no --date.");
        }
        WarmUp.awaitStrata();
        // The job's holidays may define the calendar, and can be read only for a date whose files exist.
        Calendars standard = Calendars.standard();
        LocalDate first = from.datesUntil(to.plusDays(1))
                .filter(startingCalendar(standard)::isBusinessDay)
                .findFirst()
                .orElse(from);
        Problems problems = new Problems();
        Calendars withHolidays = MarketLoader.calendars(load(first), problems, new Warnings());
        problems.throwIfAny();
        List<LocalDate> days = from.datesUntil(to.plusDays(1))
                .filter(calendarOf(withHolidays)::isBusinessDay)
                .toList();
        if (days.isEmpty()) {
            throw usage("There is no Business Day from " + from + " to " + to + ".");
        }
        return days;
    }

    private BusinessCalendar startingCalendar(Calendars standard) {
        try {
            return calendarOf(standard);
        } catch (ParameterException notBuiltIn) {
            return standard.named("CZPR");
        }
    }

    private BusinessCalendar calendarOf(Calendars calendars) {
        try {
            return calendars.named(calendar == null ? "CZPR" : calendar);
        } catch (Refusal unknown) {
            throw usage("--calendar: " + unknown.getMessage());
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
