package io.margrave.bench;

import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Publication;
import io.margrave.output.table.CashflowsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.storage.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * Generates the books, runs every contender in turn, round after round, and prints medians and ratios. Started by
 * {@code .ci/benchmark}; docs/performance.md has the method.
 *
 * <p>Arguments: an empty folder to work in, the number of trades, the number of rounds, and which part to run.
 */
public final class Benchmark {
    static final String DATE = "2026-04-09";
    private static final String DAY_BEFORE = "2026-04-08";
    private static final String HEAP = "-Xmx1g";

    /** Of those tried, the options with which Strata is fastest. */
    static final List<String> STRATA_OPTIONS = tuned("-Xms2g", "-Xmx2g", "-Xmn1500m");

    final Path folder;
    final Path output;
    final int trades;
    private final List<Contender> contenders = new ArrayList<>();

    private Benchmark(Path folder, int trades) {
        this.folder = folder;
        this.output = folder.resolve("out");
        this.trades = trades;
    }

    public static void main(String[] args) throws Exception {
        Benchmark benchmark = new Benchmark(Path.of(args[0]), Integer.parseInt(args[1]));
        int rounds = Integer.parseInt(args[2]);
        switch (args[3]) {
            case "strata" -> benchmark.againstStrata(rounds, true);
            case "short" -> benchmark.againstStrata(rounds, false);
            case "shapes" -> benchmark.shapes(rounds);
            case "risk" -> new RiskBenchmark(benchmark).run(rounds);
            default -> throw new IllegalArgumentException("The parts are strata, short, shapes and risk");
        }
    }

    private void againstStrata(int rounds, boolean withTenfold) throws Exception {
        Path swaps = book("swaps", trades, "--mix", "swaps");
        Path listing = variant(swaps, "listing", "cashflows: none", "cashflows: remaining");
        StrataBook.write(swaps.getParent(), folder.resolve("strata"));
        Contender strata = enter(strata("Strata: load and price"));
        Contender usual = enter(margrave("Swaps, `cashflows: none`", swaps));
        Contender cashflows = enter(margrave("Swaps, `cashflows: remaining`", listing));
        Contender sample = enter(margrave("The sample job", Path.of("jobs/sample.yaml")));
        Contender empty = enter(java("An empty Boot and Batch application", List.of(), EmptyApplication.class));
        Contender large = null;
        Contender strataLarge = null;
        if (withTenfold) {
            Path tenfold = book("tenfold", 10 * trades, "--mix", "swaps");
            Path files = folder.resolve("strata-tenfold");
            StrataBook.write(tenfold.getParent(), files);
            large = enter(margrave("Ten times the swaps", tenfold));
            strataLarge = enter(
                    java("Strata on those, once", STRATA_OPTIONS, StrataRun.class, tenfold.getParent(), files, DATE)
                            .once());
        }

        requireSameResults(cashflows);
        measure(rounds);
        ratio("Strata's time over the swaps'", strata.seconds() / usual.seconds(), "5 or more");
        ratio("Strata's time over that with cash flows", strata.seconds() / cashflows.seconds(), "3 or more");
        if (withTenfold) {
            ratio(
                    "Strata's time over ours, on ten times the swaps",
                    strataLarge.seconds() / large.seconds(),
                    "10 or more");
            ratio("Ten times the swaps over the swaps", large.seconds() / usual.seconds(), "11 or less");
        }
        ratio("The sample job over the empty application", sample.seconds() / empty.seconds(), "0.5 or less");
    }

    private void shapes(int rounds) throws Exception {
        Contender usual = enter(margrave("Swaps", book("swaps", trades, "--mix", "swaps")));
        Contender irregular = enter(
                margrave("Swaps with hardly two schedules alike", book("irregular", trades, "--mix", "irregular")));
        Contender mixed = enter(margrave("Mixed book", book("mixed", trades, "--mix", "mixed")));
        Contender agreements = enter(margrave(
                "An agreement for every ten trades",
                book("agreements", trades, "--mix", "swaps", "--agreements", "" + trades / 10)));
        Contender perTrade =
                enter(margrave("PER_TRADE", book("per-trade", trades, "--mix", "swaps", "--grouping", "PER_TRADE")));
        Contender skewed = enter(
                margrave("One agreement with 90%", book("skewed", trades, "--mix", "swaps", "--largest-share", "0.9")));
        Path history = book("history", DAY_BEFORE, 10 * trades, "--mix", "swaps", "--days", "2");
        Contender alone = enter(
                margrave("Ten times the swaps, as a ledger's first date", variant(history, "alone", DAY_BEFORE, DATE)));
        Contender following = enter(margrave(
                        "The same, after an ordinary day",
                        variant(history, "following", "valuation-date: " + DAY_BEFORE, "valuation-date: " + DATE))
                .after(published(history)));

        measure(rounds);
        ratio("Unlike schedules over the swaps", irregular.seconds() / usual.seconds(), "");
        ratio("Mixed book over the swaps", mixed.seconds() / usual.seconds(), "2 or less");
        ratio("Many agreements over the swaps", agreements.seconds() / usual.seconds(), "2 or less");
        ratio("PER_TRADE over the swaps", perTrade.seconds() / usual.seconds(), "2 or less");
        ratio("One agreement with 90% over the swaps", skewed.seconds() / usual.seconds(), "2 or less");
        ratio("Comparing ten times the trades over not", following.seconds() / alone.seconds(), "1.25 or less");
    }

    /** Prints the times, and the heading of the ratios. */
    void measure(int rounds) throws Exception {
        for (int round = 1; round <= rounds; round++) {
            System.err.println("Round " + round + " of " + rounds);
            for (Contender contender : contenders) {
                contender.measure();
            }
        }

        System.out.printf(
                Locale.ROOT,
                "%n%,d trades, %d rounds%n%n| Run | Median, s | Range, s | Peak memory, MB |%n|---|--:|--:|--:|%n",
                trades,
                rounds);
        contenders.forEach(contender -> System.out.println(contender.tableRow()));
        System.out.printf("%n| Ratio | Measured | Target |%n|---|--:|---|%n");
    }

    /** Margrave rounds each payment and each value to the cent, and Strata neither: errors that mostly cancel. */
    private void requireSameResults(Contender margrave) throws Exception {
        margrave.tryOut();
        Manifest manifest = new Publication(Location.of(output), LocalDate.parse(DATE))
                .current()
                .orElseThrow();
        BigDecimal ours = manifest.total(ValuationsTable.TABLE);
        BigDecimal theirs = new BigDecimal(strata("Strata", "exact").tryOut().lastLine());
        double allowed = 0.02 * Math.sqrt(manifest.rows(CashflowsTable.TABLE) + (double) trades);
        System.out.printf(
                Locale.ROOT,
                "Total value: Margrave %,.2f, Strata %,.2f (allowed to differ by %.2f)%n",
                ours,
                theirs,
                allowed);
        if (ours.subtract(theirs).abs().doubleValue() > allowed) {
            throw new IllegalStateException("The totals differ");
        }
    }

    /** Runs a job of the day before, and keeps its date beside it. */
    private Path published(Path job) throws Exception {
        margrave("The day before", job).tryOut();
        Path kept = Files.createDirectory(job.resolveSibling("published"));
        return Files.move(output.resolve(DAY_BEFORE), kept.resolve(DAY_BEFORE));
    }

    Path book(String name, int size, String... options) throws Exception {
        return book(name, DATE, size, options);
    }

    private Path book(String name, String date, int size, String... options) throws Exception {
        Path book = folder.resolve(name);
        FileSystemUtils.deleteRecursively(book);
        List<String> command = new ArrayList<>(List.of(
                "./margrave",
                "generate",
                book.toString(),
                "--trades",
                "" + size,
                "--date",
                date,
                "--cashflows",
                "none"));
        command.addAll(List.of(options));
        new Contender("generate", output, "", command).tryOut();
        return book.resolve("job.yaml");
    }

    static Path variant(Path job, String name, String text, String replacement) throws IOException {
        return Files.writeString(
                job.resolveSibling(name + ".yaml"), Files.readString(job).replace(text, replacement));
    }

    Contender margrave(String name, Path job) {
        return margrave(name, job, HEAP);
    }

    Contender margrave(String name, Path job, String heap) {
        return new Contender(
                name,
                output,
                heap,
                List.of("./margrave", "run", job.toString(), "--output", output.toString(), "--threads", "2"));
    }

    Contender strata(String name, Object... more) {
        Object[] arguments = Stream.concat(
                        Stream.of(folder.resolve("swaps"), folder.resolve("strata"), DATE), Stream.of(more))
                .toArray();
        return java(name, STRATA_OPTIONS, StrataRun.class, arguments);
    }

    /** The launcher's collector, huge pages and limits on inlining, which help Strata too. */
    private static List<String> tuned(String... heap) {
        List<String> options = new ArrayList<>(List.of(
                "-XX:+UseParallelGC",
                "-XX:+UseTransparentHugePages",
                "-XX:FreqInlineSize=100",
                "-XX:InlineSmallCode=1000"));
        options.addAll(List.of(heap));
        return options;
    }

    /** A parallel stream uses its caller's thread and the pool's, so a pool of one makes two threads. */
    Contender java(String name, List<String> options, Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options);
        command.addAll(List.of(
                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new Contender(name, output, "", command);
    }

    Contender enter(Contender contender) {
        contenders.add(contender);
        return contender;
    }

    static void ratio(String name, double measured, String target) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %s |%n", name, measured, target);
    }
}
