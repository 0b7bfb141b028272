package io.margrave.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/**
 * Kills real runs at seeded moments, up to four times each, and holds every outcome to an undisturbed run's rows. They
 * are of a second date, with the ledger, the controls, scenarios and sensitivities on. Its name keeps it out of {@code mvn verify}; {@code .ci/kill-campaign} runs it.
 */
class KillCampaign {
    private static final int KILLS = Integer.getInteger("kills", 300);
    private static final int TRADES = Integer.getInteger("trades", 4_000);
    private static final int MOST_KILLS_OF_A_RUN = 4;

    /** What a run prints as it begins each phase. Valuing is the longest, and is drawn more often. */
    private static final List<String> PHASES =
            List.of("Margrave: ", "  prepare", "  value", "  value", "  value", "  compare", "  margin", "  publish");

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Map<String, Long> phaseMillis = new LinkedHashMap<>();
    private final Map<String, Integer> killsByPhase = new TreeMap<>();
    private int kills;

    @TempDir
    Path folder;

    @Test
    void everyKilledRunEndsWithTheSameRows() throws Exception {
        Path plainJob = generate();
        Path job = Files.writeString(
                plainJob.resolveSibling("risk.yaml"),
                Files.readString(plainJob)
                        .replace(
                                "inputs:",
                                "supervisory-shocks: true\nshock-sizes: {INR: 400/500/300}\nsensitivities: group\npartition-bytes: 60000\ninputs:\n  scenarios: scenarios.csv"));
        Files.writeString(
                job.resolveSibling("scenarios.csv"),
                "scenario,kind,name,shift\nfall,FX,CZK,-8%\nfall,RATE,*,50bp\nnerves,VOLATILITY,*,30%\n");
        Path first = folder.resolve("first");
        assertThat(Book.execute("run", job.toString(), "--output", first.toString())
                        .exit())
                .isZero();
        FileSystemUtils.copyRecursively(first, folder.resolve("undisturbed"));
        int expectedExit = timePhases(job, folder.resolve("undisturbed"));
        List<String> expected = dayIn(folder.resolve("undisturbed")).contents();
        Path earlier = folder.resolve("published");
        FileSystemUtils.copyRecursively(first, earlier);
        Book.execute("run", plainJob.toString(), "--date", Book.DATE, "--output", earlier.toString());
        List<String> superseded = dayIn(earlier).contents();

        int runs = 0;
        while (kills < KILLS) {
            Path output = folder.resolve("out");
            boolean rerun = ++runs % 3 == 0;
            FileSystemUtils.copyRecursively(rerun ? earlier : first, output);
            for (int left = 1 + random.nextInt(MOST_KILLS_OF_A_RUN); left > 0 && kills < KILLS; left--) {
                kill(job, output, rerun);
                Day day = dayIn(output);
                if (day.exists()) {
                    assertThat(day.contents()).as("what a reader sees").isIn(expected, rerun ? superseded : expected);
                }
            }
            try (Child run = start(job, output, rerun)) {
                assertThat(run.exit()).as(run.said()).isEqualTo(expectedExit);
                assertThat(run.said()).contains(rerun ? "(revision 2)" : "(revision 1)");
            }
            checkFinished(output, expected);
            if (rerun) {
                assertThat(new Day(output.resolve("_superseded/" + Book.DATE + "/r1")).contents())
                        .isEqualTo(superseded);
            }
            FileSystemUtils.deleteRecursively(output);
            System.out.println("Run " + runs + " finished with the same rows; " + kills + " kills so far");
        }
        System.out.println("Survived " + kills + " kills of " + kills + " in " + runs + " runs of " + TRADES
                + " trades. By phase: " + killsByPhase);
    }

    private Path generate() {
        Path book = folder.resolve("book");
        Book.Result result = Book.execute(
                "generate",
                book.toString(),
                "--trades=" + TRADES,
                "--days=2",
                "--date=" + LocalDate.parse(Book.DATE).minusDays(1));
        assertThat(result.exit()).as(result.said()).isZero();
        return book.resolve("job.yaml");
    }

    private int timePhases(Path job, Path output) throws Exception {
        List<String> marks = new ArrayList<>(PHASES.stream().distinct().toList());
        marks.add("Published");
        try (Child run = start(job, output, false)) {
            run.await(marks.get(0));
            for (int phase = 1; phase < marks.size(); phase++) {
                long start = System.nanoTime();
                run.await(marks.get(phase));
                phaseMillis.put(marks.get(phase - 1), TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            }
            return run.exit();
        }
    }

    /** Counts only a signal that found the process alive. One in five is SIGTERM. */
    private void kill(Path job, Path output, boolean rerun) throws Exception {
        String phase = PHASES.get(random.nextInt(PHASES.size()));
        long delay = random.nextLong(phaseMillis.get(phase) + 1);
        String signal = random.nextInt(5) == 0 ? "TERM" : "KILL";
        try (Child run = start(job, output, rerun)) {
            run.says(phase);
            Thread.sleep(delay);
            run.signal(signal);
            assertThat(run.exit()).as(run.said()).isIn(0, 3, 128 + 9, 128 + 15);
            if (run.exit() > 128) {
                kills++;
                killsByPhase.merge(lastPhase(run.said()), 1, Integer::sum);
            }
        }
    }

    private static String lastPhase(String said) {
        return PHASES.stream()
                .skip(1)
                .filter(said::contains)
                .reduce("start", (earlier, later) -> later)
                .strip();
    }

    private Child start(Path job, Path output, boolean rerun) throws IOException {
        List<Object> arguments = new ArrayList<>(
                List.of("run", job, "--date", Book.DATE, "--output", output, "--threads", 1 + random.nextInt(4)));
        if (rerun) {
            arguments.add("--rerun");
        }
        // The launcher's shared classes and the quick compiler alone halve the time that a campaign takes.
        arguments.addAll(0, List.of("env", "JAVA_OPTS=-XX:TieredStopAtLevel=1", "./margrave"));
        return new Child(arguments.stream().map(String::valueOf).toList());
    }

    private static void checkFinished(Path output, List<String> expected) throws IOException, SQLException {
        Day day = dayIn(output);
        assertThat(day.contents()).isEqualTo(expected);
        assertThat(day.leftovers()).isEmpty();
        assertThat(Book.execute("verify", day.folder().toString()).exit()).isZero();
    }

    private static Day dayIn(Path output) {
        return new Day(output.resolve(Book.DATE));
    }
}
