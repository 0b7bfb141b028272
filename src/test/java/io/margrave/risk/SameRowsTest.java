package io.margrave.risk;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book;
import io.margrave.batch.Child;
import io.margrave.batch.Day;
import io.margrave.batch.EndOfDay;
import io.margrave.batch.Trap;
import io.margrave.batch.Victim;
import io.margrave.batch.run.RunListener.Seam;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Risk does not depend on how the book is cut, on its order, or on a failure. */
class SameRowsTest {
    private static List<String> undisturbed;

    @TempDir
    Path folder;

    @BeforeAll
    static void runUndisturbed(@TempDir Path folder) throws Exception {
        undisturbed = RiskBook.withAllRisk(folder).run("out", "--threads", "1").contents();
        assertThat(undisturbed)
                .noneMatch(table -> table.matches("(scenario_exposures|sensitivities|liquidity)\\|0\\|.*"));
    }

    @Test
    void howeverTheBookIsCutOrOrdered() throws Exception {
        RiskBook book = RiskBook.withAllRisk(folder, "partition-bytes: 3000", "chunk-size: 7");
        List<Map<String, String>> swaps = book.read("trades-swaps.csv");
        Collections.shuffle(swaps, new Random(1));
        book.write("trades-swaps.csv", swaps);

        assertThat(book.run("out", "--threads", "3").contents()).isEqualTo(undisturbed);
    }

    /** In one range the large group's terms are netted before they are stored. In many they are not. */
    @Test
    void whetherOrNotARangeNetsItsTerms() throws Exception {
        Book.execute(
                "generate",
                folder.toString(),
                "--trades",
                "12000",
                "--mix",
                "swaps",
                "--agreements",
                "1",
                "--cashflows",
                "none");
        String job = "supervisory-shocks: true\n" + Files.readString(folder.resolve("job.yaml"));
        List<List<String>> rows = new ArrayList<>();
        for (int bytes : List.of(10_000_000, 100_000)) {
            Path file = Files.writeString(folder.resolve("job.yaml"), "partition-bytes: " + bytes + "\n" + job);
            Path output = folder.resolve("out" + bytes);
            Book.execute("run", file.toString(), "--output", output.toString());
            rows.add(new Day(output.resolve(Book.DATE))
                    .select("scenario, net_exposure", "scenario_exposures", "ORDER BY 1"));
        }
        assertThat(rows.get(0)).hasSize(6).isEqualTo(rows.get(1));
    }

    @Test
    void afterAKillAndWithADamagedFileOfTerms() throws Exception {
        RiskBook book = RiskBook.withAllRisk(folder, "partition-bytes: 20000");
        try (Child run = Victim.start("run", book.jobFile(), "risk", Seam.PARTS_CLOSED, 2)) {
            run.await(Victim.WAITING).kill();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            Files.writeString(
                    files.filter(file -> file.endsWith("value-00000.terms"))
                            .findFirst()
                            .orElseThrow(),
                    "spoilt");
        }

        Trap resumed = Trap.none();
        EndOfDay.run(JobFile.load(book.jobFile(), Overrides.NONE), false, resumed);

        assertThat(resumed.checkpoints).containsExactly("value", "risk");
        Day day = new Day(folder.resolve("out").resolve(Book.DATE));
        assertThat(day.contents()).isEqualTo(undisturbed);
        assertThat(day.leftovers()).isEmpty();
        assertThat(Book.execute("verify", day.folder().toString()).exit()).isZero();
    }
}
