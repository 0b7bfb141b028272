package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.cli.Margrave;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A small job in a folder of its own, and the commands that a user would give for it. */
public final class Desk {
    public static final String DATE = "2026-04-09";

    /** What a command said, and its exit code. */
    public record Said(int exit, String out, String err) {
        /** Each line's cells joined by bars, without the mark of a total. */
        public List<String> rows() {
            return out.lines()
                    .map(line -> line.replaceFirst("^=", "").strip().replaceAll(" {2,}", "|"))
                    .toList();
        }
    }

    private final Path folder;
    private final Set<String> inputs = new TreeSet<>();
    private final List<String> settings = new ArrayList<>();

    public Desk(Path folder) {
        this.folder = folder;
    }

    public Desk set(String line) {
        settings.add(line);
        return this;
    }

    public Desk input(String name, String... lines) throws IOException {
        inputs.add(name);
        file(name + ".csv", lines);
        return this;
    }

    public Path file(String name, String... lines) throws IOException {
        return Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
    }

    /** A book whose values are given: each trade is "id,agreement,currency,value", and then any ",group". */
    public Desk quoted(String... trades) throws IOException {
        List<String> book = new ArrayList<>(List.of("trade_id,agreement_id,product,group"));
        List<String> quotations = new ArrayList<>(List.of("trade_id,currency,bid,offer"));
        for (String trade : trades) {
            String[] cells = trade.split(",", -1);
            book.add(String.join(",", cells[0], cells[1], "OTHER", cells.length > 4 ? cells[4] : ""));
            if (!cells[3].isEmpty()) {
                quotations.add(String.join(",", cells[0], cells[2], cells[3], cells[3]));
            }
        }
        return input("trades", book.toArray(String[]::new)).input("quotations", quotations.toArray(String[]::new));
    }

    public Said margrave(String command, String... options) throws IOException {
        List<String> job = new ArrayList<>(List.of("valuation-date: " + DATE, "output: out"));
        job.addAll(settings);
        job.add("inputs:");
        inputs.forEach(name -> job.add("  " + name + ": " + name + ".csv"));
        List<String> args = new ArrayList<>(
                List.of(command, file("eod.yaml", job.toArray(String[]::new)).toString()));
        args.addAll(List.of(options));
        return execute(args.toArray(String[]::new));
    }

    public Desk run(int exit, String... options) throws IOException {
        Said said = margrave("run", options);
        assertThat(said.exit()).as(said.out() + said.err()).isEqualTo(exit);
        return this;
    }

    public static Said execute(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Margrave.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Said(exit, out.toString(), err.toString());
    }

    public Path day() {
        return folder.resolve("out").resolve(DATE);
    }

    public Html report() throws IOException {
        return Html.of(day().resolve("report.html"));
    }

    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
