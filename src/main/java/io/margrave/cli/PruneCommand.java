package io.margrave.cli;

import io.margrave.batch.desk.Retention;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "prune",
        description = "Removes old dates with their revisions and logs, but none that a later run needs.")
@SuppressWarnings("NullAway.Init")
final class PruneCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    JobOptions job;

    @Option(names = "--keep", paramLabel = "N", description = "Keep the latest N dates.")
    @Nullable
    Integer keep;

    @Option(names = "--before", paramLabel = "D", description = "Remove the dates before this one.")
    @Nullable
    LocalDate before;

    @Option(names = "--dry-run", description = "Say what would go, and remove nothing.")
    boolean dryRun;

    @Override
    public Integer call() throws IOException {
        if ((keep == null) == (before == null) || (keep != null && keep < 1)) {
            throw new ParameterException(spec.commandLine(), "Give either --before, or --keep with 1 or more.");
        }
        PrintWriter out = spec.commandLine().getOut();
        Retention retention = new Retention(job.load());
        LocalDate asked = keep != null ? retention.firstOfLatest(keep) : Objects.requireNonNull(before);
        LocalDate first = Collections.min(List.of(asked, retention.firstNeeded()));
        List<LocalDate> dates = retention.before(first);
        if (dryRun) {
            dates.forEach(date -> out.println("Would remove " + date));
        } else {
            retention.removeBefore(first, date -> out.println("Removed " + date));
        }
        int spared = retention.before(asked).size() - dates.size();
        out.println(Terminal.count(dates.size(), "date")
                + (dryRun ? " would go." : " removed.")
                + (spared == 0 ? "" : " Kept " + spared + " more from " + first + " on, which a later run needs."));
        return ExitCode.OK;
    }
}
