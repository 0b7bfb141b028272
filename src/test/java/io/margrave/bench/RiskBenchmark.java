package io.margrave.bench;

import static io.margrave.bench.Benchmark.ratio;

import io.margrave.api.PublishedDate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The benchmark's runs with scenarios and sensitivities. */
record RiskBenchmark(Benchmark bench) {
    private static final int SCENARIOS = 1_000;
    private static final int MIXED_SCENARIOS = 250;

    /** Strata's scenarios are timed on a book of one in so many trades. */
    private static final int SAMPLE = 100;

    void run(int rounds) throws Exception {
        int trades = bench.trades;
        Path swaps = bench.book("swaps", trades, "--mix", "swaps");
        Path sample = bench.book("sample", trades / SAMPLE, "--mix", "swaps");
        Path irregular = bench.book("irregular", trades, "--mix", "irregular");
        Path mixed = bench.book("mixed", trades, "--mix", "mixed");
        Path tenfold = bench.book("tenfold", 10 * trades, "--mix", "swaps");
        StrataBook.write(swaps.getParent(), bench.folder.resolve("strata"));
        StrataBook.write(sample.getParent(), bench.folder.resolve("strata-sample"));
        String rates = Scenarios.ofRates(SCENARIOS);

        Contender strataPrice = bench.enter(bench.strata("Strata: load and price"));
        Contender strataNodes =
                bench.enter(strata("Strata: load, and node sensitivities", swaps, "strata", "sensitivities"));
        Contender strataSample =
                bench.enter(strata("Strata: 1,000 scenarios on a hundredth", sample, "strata-sample", "scenarios"));
        Contender plain = enter("Swaps", swaps);
        Contender nodes = enter("Swaps, `sensitivities: group`", withSensitivities(swaps));
        Contender shifted = enter("Swaps, 1,000 scenarios", withScenarios(swaps, rates));
        Contender unlike = enter("Unlike schedules", irregular);
        Contender unlikeNodes = enter("Unlike schedules, `sensitivities: group`", withSensitivities(irregular));
        Contender unlikeShifted = enter("Unlike schedules, 1,000 scenarios", withScenarios(irregular, rates));
        Contender all = enter("Mixed book", mixed);
        Contender allNodes = enter("Mixed book, `sensitivities: group`", withSensitivities(mixed));
        Contender allShifted =
                enter("Mixed book, 250 scenarios", withScenarios(mixed, Scenarios.ofEverything(MIXED_SCENARIOS)));
        Contender large = enter("Ten times the swaps, 1,000 scenarios", withScenarios(tenfold, rates));

        nodes.tryOut();
        Map<String, Double> byNode = new HashMap<>();
        published()
                .forEachSensitivity(row ->
                        byNode.merge(row.name() + " " + row.node(), row.amount().toDouble(), Double::sum));
        requireSame("Sensitivity to each node", byNode, strataNodes);
        bench.margrave("The sample", withScenarios(sample, rates)).tryOut();
        double today = published().exposures().stream()
                .mapToDouble(group -> group.figures().netExposure().toDouble())
                .sum();
        Map<String, Double> byScenario = new HashMap<>();
        published()
                .forEachProjectedCall(row -> byScenario.put(
                        row.scenario(),
                        byScenario.getOrDefault(row.scenario(), -today)
                                + row.netExposure().toDouble()));
        requireSame("Change in each scenario, on the sample", byScenario, strataSample);

        bench.measure(rounds);
        double ofSample = strataSample.median(run -> Double.parseDouble(run.lastLine()));
        double strataShifted = strataPrice.seconds() + SAMPLE * ofSample;
        ratio("Sensitivities: Strata's time over ours", strataNodes.seconds() / nodes.seconds(), "8 or more");
        ratio("Scenarios: Strata's estimated time over ours", strataShifted / shifted.seconds(), "100 or more");
        ratio("Sensitivities over a plain run", nodes.seconds() / plain.seconds(), "");
        ratio("Scenarios over a plain run", shifted.seconds() / plain.seconds(), "3 or less");
        ratio("Unlike schedules: sensitivities over a plain run", unlikeNodes.seconds() / unlike.seconds(), "");
        ratio("Unlike schedules: scenarios over a plain run", unlikeShifted.seconds() / unlike.seconds(), "");
        ratio("Mixed book: sensitivities over a plain run", allNodes.seconds() / all.seconds(), "");
        ratio("Mixed book: scenarios over a plain run", allShifted.seconds() / all.seconds(), "10 or less");
        ratio("Scenarios on ten times the swaps", large.seconds() / shifted.seconds(), "11 or less");
        System.out.printf(
                Locale.ROOT,
                "%nStrata's scenarios are estimated at %,.0f s: loading and pricing, and %d times the sample's %.2f s.%n",
                strataShifted,
                SAMPLE,
                ofSample);
    }

    private PublishedDate published() throws IOException {
        return PublishedDate.open(bench.output.resolve(Benchmark.DATE).toString());
    }

    private Contender enter(String name, Path job) {
        return bench.enter(bench.margrave(name, job, "-Xmx2g"));
    }

    private Contender strata(String name, Path job, String files, String what) {
        return bench.java(
                name,
                Benchmark.STRATA_OPTIONS,
                StrataRisk.class,
                job.getParent(),
                bench.folder.resolve(files),
                Benchmark.DATE,
                what);
    }

    private static Path withSensitivities(Path job) throws IOException {
        return Benchmark.variant(job, "sensitivities", "inputs:", "sensitivities: group\ninputs:");
    }

    private static Path withScenarios(Path job, String scenarios) throws IOException {
        Files.writeString(job.resolveSibling("scenarios.csv"), scenarios);
        return Benchmark.variant(job, "scenarios", "inputs:", "inputs:\n  scenarios: scenarios.csv");
    }

    /** Our last run's rows, each rounded to the cent, against the peer's totals. */
    private static void requireSame(String what, Map<String, Double> ours, Contender peer) throws Exception {
        double largest = 0;
        double furthest = 0;
        for (String line : peer.tryOut().output()) {
            int at = line.indexOf('=');
            if (at > 0) {
                double theirs = Double.parseDouble(line.substring(at + 1));
                largest = Math.max(largest, Math.abs(theirs));
                furthest = Math.max(
                        furthest,
                        Math.abs(theirs - Objects.requireNonNullElse(ours.remove(line.substring(0, at)), 0d)));
            }
        }
        System.out.printf(
                Locale.ROOT, "%s: up to %,.2f, and the two differ by at most %.2f%n", what, largest, furthest);
        if (!ours.isEmpty() || furthest > 1 + 1e-7 * largest) {
            throw new IllegalStateException("The totals differ");
        }
    }
}
