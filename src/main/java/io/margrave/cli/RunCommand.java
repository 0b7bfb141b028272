package io.margrave.cli;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Calendars;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.batch.EndOfDay;
import io.margrave.batch.repository.AlreadyRunning;
import io.margrave.batch.repository.StateFolder;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunResult;
import io.margrave.engine.WarmUp;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Problems;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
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
            "3:Published, with rejects",
            "4:Another process is running this job and date"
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

    @Override
    public Integer call() {
        if (from == null && to == null && calendar == null) {
            return run(load(date));
        }
        int worst = ExitCode.OK;
        for (LocalDate day : businessDays()) {
            int exit = run(load(day));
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

    private int run(JobFile job) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        long start = System.nanoTime();
        out.println("Margrave: " + Terminal.plain(job.name()) + ", " + job.valuationDate());
        try {
            RunResult published;
            try (RunProgress progress = RunProgress.on(out)) {
                published = EndOfDay.run(job, rerun, progress);
            }
            new RunSummary(published, Duration.ofNanos(System.nanoTime() - start)).print(out);
            return published.rejects() == 0 ? ExitCode.OK : ExitCode.REJECTS;
        } catch (AlreadyRunning busy) {
            err.println(busy.getMessage());
            return ExitCode.BUSY;
        } catch (RunFailure failure) {
            Path log = StateFolder.of(job).log(job.valuationDate());
            Margrave.failed(failure, err);
            if (failure.isResumable()) {
                err.println("Run the same command again to resume." + (Files.exists(log) ? " The log is " + log : ""));
            }
            return ExitCode.FAILED;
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
