package io.margrave.cli;

import io.margrave.output.parquet.OutputTable;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Checks a published date's files, rows and control totals against its manifest.")
@SuppressWarnings("NullAway.Init")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "OUTPUT/DATE",
            description = "The date's folder: a path, or a URI such as hdfs://host/out/2026-04-09.")
    private String folder;

    @Override
    public Integer call() throws IOException {
        PublishedDay day = PublishedDay.open(Location.of(folder));
        List<String> differences = day.differences();
        if (differences.isEmpty()) {
            describe(day, spec.commandLine().getOut());
            return ExitCode.OK;
        }
        PrintWriter err = spec.commandLine().getErr();
        differences.forEach(difference -> err.println(Terminal.plain(difference)));
        err.println("The folder does not match its manifest. Restore it, or publish the date again with --rerun.");
        return ExitCode.UNUSABLE;
    }

    private static void describe(PublishedDay day, PrintWriter out) {
        Manifest manifest = day.manifest();
        out.println(day.folder() + " matches its manifest: revision " + manifest.revision() + ", "
                + (manifest.parts().size() + manifest.otherFiles().size()) + " files.");
        for (OutputTable<?> table : OutputTables.all()) {
            out.printf(Locale.ROOT, "  %-16s %,13d rows%n", table.name(), manifest.rows(table));
        }
    }
}
