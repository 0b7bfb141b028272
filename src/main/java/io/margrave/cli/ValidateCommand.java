package io.margrave.cli;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.control.Finding;
import io.margrave.engine.Validation;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "validate",
        description = "Reads and checks every input, lists all problems, and writes nothing.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:No problems",
            "2:A run would publish nothing",
            "3:A run would publish, with rejects or findings to review"
        })
@SuppressWarnings("NullAway.Init")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path jobFile;

    @Option(names = "--date", paramLabel = "D", description = "The valuation date, such as 2026-04-09.")
    @Nullable
    LocalDate date;

    @Option(names = "--output", paramLabel = "DIR", description = "Where carry-forward finds the earlier dates.")
    @Nullable
    String output;

    @Option(names = "--json", description = "Print one JSON object, and all else on standard error.")
    boolean json;

    @Override
    public Integer call() {
        CommandLine line = spec.commandLine();
        JsonSummary summary = new JsonSummary();
        int exit;
        try {
            exit = validate(json ? line.getErr() : line.getOut(), summary);
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError stop) {
            summary.stoppedBy(stop);
            exit = Margrave.stopped(stop, line.getErr());
        }
        if (json) {
            summary.exitCode(exit).print(line.getOut());
        }
        return exit;
    }

    private int validate(PrintWriter out, JsonSummary summary) throws IOException {
        JobFile job = JobFile.load(jobFile, new Overrides(date, output, null));
        summary.job(job);
        List<Problem> firstRejects = new ArrayList<>();
        List<Finding> firstFindings = new ArrayList<>();
        Validation.Verdict verdict = Validation.of(
                job,
                problem -> {
                    out.println(Terminal.plain(problem.toString()));
                    if (firstRejects.size() < JsonSummary.REJECTS_LISTED) {
                        firstRejects.add(problem);
                    }
                },
                finding -> {
                    out.println(Terminal.finding(finding));
                    if (firstFindings.size() < JsonSummary.REJECTS_LISTED) {
                        firstFindings.add(finding);
                    }
                });
        summary.validated(verdict, firstRejects, firstFindings);
        verdict.movements()
                .forEach(entry -> out.println(Terminal.plain("To book: " + entry.date() + ", " + entry.key() + ", "
                        + entry.kind() + " of " + entry.quantity().toPlainString() + " " + entry.asset() + " held by "
                        + entry.holder())));
        verdict.warnings().forEach(warning -> out.println("Warning: " + Terminal.plain(warning.message())));
        String checked = "Checked " + Terminal.count(verdict.tradeRows(), "trade row") + " for " + job.valuationDate();
        if (!verdict.unusable().isEmpty()) {
            out.println(checked + ". A run would publish nothing:");
            throw new UnusableInput(verdict.unusable());
        }
        if (verdict.rejects() > 0) {
            out.println(checked + ": " + Terminal.count(verdict.rejects(), "problem")
                    + ". A run would reject those rows, and hold their groups.");
            return ExitCode.REJECTS;
        }
        if (verdict.findings() > 0) {
            out.println(checked + ": " + Terminal.count(verdict.findings(), "finding")
                    + (verdict.needsReview()
                            ? ". A run would put their groups under REVIEW."
                            : ". A run would report them, and hold no call."));
            return verdict.needsReview() ? ExitCode.REJECTS : ExitCode.OK;
        }
        out.println(checked + ": no problems.");
        return ExitCode.OK;
    }
}
