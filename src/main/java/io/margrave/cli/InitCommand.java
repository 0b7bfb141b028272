package io.margrave.cli;

import io.margrave.basics.Calendars;
import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.control.ControlLoader;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Writes a small working book with a commented job file, to make your own.")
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
            # Only agreements and trades must be listed. Each table must keep the columns named beside it. The manual has the rest.
            inputs:
            """;

    /** {@code {+N}} is the day so many months after the valuation date. */
    private static final Map<String, String> EXAMPLES = Map.of(
            "agreements",
            """
            agreement_id,counterparty,base_currency,grouping,valuation_agent,minimum_transfer,rounding,cash_interest_rate
            EXAMPLE,Example Bank,CZK,ALL,US,100000,10000,3.5%
            """,
            "trades",
            """
            trade_id,agreement_id,product,currency,notional,start_date,end_date,day_count,pay_fixed_rate,pay_frequency,\
            receive_index,receive_frequency,side,reference_currency,settlement_currency,reference_amount,pair,rate,\
            settlement_date
            SWAP-1,EXAMPLE,SWAP,CZK,100000000,{+3},{+63},Actual/360,3.4%,1Y,CZK-PRIBOR-6M,6M,,,,,,,
            FORWARD-1,EXAMPLE,FX_FORWARD,,,,,,,,,,BUY,EUR,CZK,1000000,EUR/CZK,24.3,{+6}
            """,
            "collateral",
            """
            agreement_id,holder,asset,quantity,interest_from
            EXAMPLE,US,CZK,1000000,{+0}
            """,
            "fx-rates",
            """
            date,pair,rate
            {+0},EUR/CZK,24.4
            """,
            "curves",
            """
            as_of,curve,date,zero_rate
            {+0},CZK,{+12},3.5%
            {+0},CZK,{+120},3.9%
            {+0},CZK-PRIBOR-6M,{+12},3.7%
            {+0},CZK-PRIBOR-6M,{+120},4.1%
            {+0},EUR,{+12},2.1%
            """);

    private final LocalDate today = Stream.iterate(LocalDate.now(ZoneId.of("Europe/Prague")), day -> day.minusDays(1))
            .filter(Calendars.standard().named("CZPR")::isBusinessDay)
            .findFirst()
            .orElseThrow();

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
                .println("Wrote " + JOB_FILE + " and " + (files.size() - 1) + " tables in " + folder
                        + ". The example rows are made up, and for " + today
                        + ". Try them, and then put in your own: margrave run " + folder.resolve(JOB_FILE));
        return ExitCode.OK;
    }

    private Map<Path, String> files() {
        List<Schema> schemas = new ArrayList<>(List.of(TradeColumns.SCHEMA));
        schemas.addAll(MarginTables.schemas().values());
        schemas.addAll(MarketLoader.schemas());
        schemas.addAll(List.of(ControlLoader.APPROVALS, ControlLoader.TERMINATIONS));
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(folder.resolve(JOB_FILE), job(schemas));
        schemas.forEach(schema -> files.put(folder.resolve(fileName(schema)), table(schema)));
        return files;
    }

    private String table(Schema schema) {
        return Pattern.compile("\\{\\+(\\d+)}")
                .matcher(EXAMPLES.getOrDefault(schema.name(), names(schema.requiredColumns(), ",") + "\n"))
                .replaceAll(months ->
                        today.plusMonths(Long.parseLong(months.group(1))).toString());
    }

    private String job(List<Schema> schemas) {
        StringBuilder job = new StringBuilder(JOB.formatted(JobKeys.all().stream()
                        .flatMap(key -> key.example().stream())
                        .collect(Collectors.joining("\n")))
                .replace("YYYY-MM-DD", today.toString()));
        for (Schema schema : schemas) {
            // A custodian's statement with no rows is a warning on every date.
            String key = (schema.name().equals(InputKind.CUSTODY.key()) ? "# " : "") + schema.name();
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
