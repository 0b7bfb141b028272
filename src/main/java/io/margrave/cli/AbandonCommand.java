package io.margrave.cli;

import io.margrave.batch.desk.Abandonment;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "abandon", description = "Gives up a date that is unfinished or lost, so that later dates may run.")
@SuppressWarnings("NullAway.Init")
final class AbandonCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    JobOptions job;

    @Option(names = "--date", paramLabel = "D", required = true, description = "The date to give up.")
    LocalDate date;

    @Override
    public Integer call() throws IOException, SQLException {
        spec.commandLine().getOut().println(Abandonment.of(job.load().on(date)));
        return ExitCode.OK;
    }
}
