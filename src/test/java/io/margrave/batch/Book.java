package io.margrave.batch;

import io.margrave.batch.run.RunListener;
import io.margrave.batch.run.RunResult;
import io.margrave.cli.Margrave;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A book whose results can be worked out in the head. Swap Ti receives 1,000 × i and pays 100, in CZK and undiscounted,
 * under agreement A(i mod 3). A0 and A1 have one group each, and A2 has one for each trade.
 */
public final class Book {
    public static final String DATE = "2026-04-09";
    static final String HEADER = "trade_id,agreement_id,product,currency,notional,start_date,end_date,day_count,"
            + "receive_fixed_amount,pay_fixed_amount\n";

    /** What a command did; {@code said} is all that it printed. */
    public record Result(int exit, String said) {}

    private final Path folder;

    /** Sixty trades take some 4,000 bytes, so {@code partition-bytes: 1000} cuts them into four partitions. */
    public Book(Path folder, int trades, String... jobLines) {
        this.folder = folder;
        write(
                "agreements.csv",
                """
                agreement_id,counterparty,base_currency,grouping
                A0,First Bank,CZK,ALL
                A1,Second Bank,CZK,BY_TYPE
                A2,Third Bank,CZK,PER_TRADE
                """);
        write("curves.csv", "curve,date,discount_factor\nCZK,2036-01-01,1\n");
        StringBuilder rows = new StringBuilder(HEADER);
        for (int i = 1; i <= trades; i++) {
            rows.append(swap("T" + i, "A" + i % 3, 1000L * i));
        }
        write("trades-1.csv", rows.toString());
        configure(jobLines);
    }

    public static String swap(String id, String agreement, long received) {
        return id + "," + agreement + ",SWAP,CZK,1000000,2026-01-05,2027-01-05,1/1," + received + ",100\n";
    }

    public void configure(String... jobLines) {
        write(
                "job.yaml",
                """
                valuation-date: 2026-04-09
                output: out
                inputs:
                  agreements: agreements.csv
                  curves: curves.csv
                  trades: trades-*.csv
                """
                        + String.join("\n", jobLines) + "\n");
    }

    public void write(String name, String content) {
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void append(String row) {
        try {
            Files.writeString(folder.resolve("trades-1.csv"), row, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path jobFile() {
        return folder.resolve("job.yaml");
    }

    public Path output() {
        return folder.resolve("out");
    }

    public Day day() {
        return new Day(output().resolve(DATE));
    }

    /** The files of an unfinished run whose names contain this. */
    List<Path> staged(String name) throws IOException {
        try (Stream<Path> files = Files.walk(output().resolve("_staging-" + DATE))) {
            return files.filter(file -> file.getFileName().toString().contains(name))
                    .sorted()
                    .toList();
        }
    }

    public RunResult run(RunListener listener) {
        return EndOfDay.run(JobFile.load(jobFile(), Overrides.NONE), false, listener);
    }

    public Result run(String... options) {
        return command("run", options);
    }

    public Result command(String name, String... options) {
        List<String> arguments = new ArrayList<>(List.of(name, jobFile().toString()));
        arguments.addAll(List.of(options));
        return execute(arguments.toArray(String[]::new));
    }

    public static Result execute(String... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said);
        return new Result(Margrave.execute(both, both, arguments), said.toString());
    }
}
