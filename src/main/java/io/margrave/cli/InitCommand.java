package io.margrave.cli;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobKeys;
import io.margrave.input.margin.MarginTables;
import io.margrave.input.market.MarketLoader;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import io.margrave.input.trade.TradeColumns;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Writes a commented job file, and empty tables to fill in.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class InitCommand implements Callable<Integer> {
    private static final String JOB_FILE = "job.yaml";
    private static final String JOB =
            """
            # A Margrave job. Paths start from this file's folder. A key that is commented out shows an example.
            %s
            # columns: {DealNo: trade_id}   # your heading: our name for it

            # Each input is a path, a glob such as trades-*.csv, or a list of them. {date} stands for the valuation date.
            # What a file does not say itself goes beside its path: {path: estr.csv, index: EUR-ESTR, unit: percent}
            # Only agreements and trades must be listed. Each table must keep the columns named beside it; others may go.
            inputs:
            """;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder to write into. No file in it is replaced.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        Map<Path, String> files = files();
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new UnusableInput(Problem.inFile(
                        file.toString(),
                        RunCode.FILE_EXISTS,
                        "This file exists, so nothing was written. Give a new folder."));
            }
        }
        write(files);
        spec.commandLine()
                .getOut()
                .println("Wrote " + JOB_FILE + " and " + (files.size() - 1) + " empty tables in " + folder
                        + ". Fill them in, then check them with: margrave validate " + folder.resolve(JOB_FILE));
        return ExitCode.OK;
    }

    private Map<Path, String> files() {
        List<Schema> schemas = new ArrayList<>(List.of(TradeColumns.SCHEMA));
        schemas.addAll(MarginTables.schemas().values());
        schemas.addAll(MarketLoader.schemas());
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(folder.resolve(JOB_FILE), job(schemas));
        schemas.forEach(schema -> files.put(folder.resolve(fileName(schema)), names(schema.columns(), ",") + "\n"));
        return files;
    }

    private static String job(List<Schema> schemas) {
        StringBuilder job = new StringBuilder(JOB.formatted(JobKeys.all().stream()
                        .flatMap(key -> key.example().stream())
                        .collect(Collectors.joining("\n")))
                .replace("YYYY-MM-DD", LocalDate.now(ZoneId.of("Europe/Prague")).toString()));
        for (Schema schema : schemas) {
            // Settlements are refused unless calls are carried forward.
            String key = (schema.name().equals(InputKind.SETTLEMENTS.key()) ? "# " : "") + schema.name();
            job.append("  %-46s # %s".formatted(key + ": " + fileName(schema), names(schema.requiredColumns(), ", ")))
                    .append('\n');
        }
        return job.toString();
    }

    private static String fileName(Schema schema) {
        return schema.name() + ".csv";
    }

    private static String names(List<Column> columns, String separator) {
        return String.join(separator, columns.stream().map(Column::name).toList());
    }

    private void write(Map<Path, String> files) throws IOException {
        try {
            Files.createDirectories(folder);
            for (Map.Entry<Path, String> file : files.entrySet()) {
                Files.writeString(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (FileSystemException notWritable) {
            throw new UnusableInput(Problem.inFile(
                    folder.toString(),
                    RunCode.BAD_FOLDER,
                    "This is not a folder that can be written to. Give another."));
        }
    }
}
