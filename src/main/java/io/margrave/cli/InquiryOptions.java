package io.margrave.cli;

import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.report.explain.Inquiry;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names the run that {@code explain}, {@code notice} and {@code reconcile} ask about. */
@SuppressWarnings("NullAway.Init")
final class InquiryOptions {
    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path jobFile;

    @Option(names = "--date", paramLabel = "D", description = "The valuation date, such as 2026-04-09.")
    @Nullable
    LocalDate date;

    @Option(names = "--output", paramLabel = "DIR", description = "The run's output folder.")
    @Nullable
    String output;

    Inquiry open() throws IOException {
        return new Inquiry(JobFile.load(jobFile, new Overrides(date, output, null)));
    }

    /** Says how far the answer can be trusted. */
    static void printStanding(PrintWriter out, Inquiry inquiry) {
        Inquiry.Standing standing = inquiry.standing();
        String sentence = Terminal.plain(standing.sentence());
        out.println(
                standing.asPublished()
                        ? sentence
                        : "Warning: " + sentence + " These figures are calculated from the inputs as they are now.");
        inquiry.inputs()
                .warnings()
                .list()
                .forEach(warning -> out.println("Warning: " + Terminal.plain(warning.message())));
    }
}
