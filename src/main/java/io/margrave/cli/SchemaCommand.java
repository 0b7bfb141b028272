package io.margrave.cli;

import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.output.warehouse.Dialect;
import io.margrave.output.warehouse.WarehouseTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "schema",
        description = "Prints SQL that defines each table over the published dates.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class SchemaCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    Path jobFile;

    @Option(names = "--dialect", required = true, paramLabel = "NAME", description = "duckdb, spark, hive or trino.")
    Dialect dialect;

    @Option(names = "--output", paramLabel = "DIR", description = "The output folder.")
    @Nullable
    String output;

    @Override
    public Integer call() throws IOException {
        JobFile job = JobFile.loadWithoutInputs(jobFile, new Overrides(null, output, null));
        StringJoiner sql = new StringJoiner("\n");
        for (WarehouseTable table : WarehouseTable.allIn(job.output())) {
            sql.add(String.join(";\n", dialect.define(table)) + ";\n");
        }
        spec.commandLine().getOut().print(sql);
        return ExitCode.OK;
    }
}
