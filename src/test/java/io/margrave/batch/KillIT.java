package io.margrave.batch;

import static io.margrave.batch.run.RunListener.Seam.BETWEEN_RENAMES;
import static io.margrave.batch.run.RunListener.Seam.CHECKPOINTED;
import static io.margrave.batch.run.RunListener.Seam.PARTS_CLOSED;
import static io.margrave.batch.run.RunListener.Seam.PUBLISHED;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book.Result;
import io.margrave.cli.Margrave;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that die, and the same command afterwards. {@link KillCampaign} does more of it, at random. */
@DisabledOnOs(OS.WINDOWS)
class KillIT {
    private static List<String> undisturbed;

    private Book book;

    /** Four partitions, two of which hold a duplicate, so that every step has work. */
    private static Book book(Path folder) {
        Book book = new Book(folder, 60, "partition-bytes: 1020");
        book.append(Book.swap("T2", "A2", 1));
        return book;
    }

    @BeforeAll
    static void runUndisturbed(@TempDir Path folder) throws Exception {
        Book book = book(folder);
        book.run();
        undisturbed = book.day().contents();
    }

    @BeforeEach
    void writeBook(@TempDir Path folder) {
        book = book(folder);
    }

    private String finish(String... options) throws Exception {
        Result result = book.run(options);
        assertThat(result.exit()).as(result.said()).isEqualTo(3);
        // Only a rerun has cancellations, and its test looks at those itself.
        Predicate<String> compared = table -> options.length == 0 || !table.startsWith("cancellations|");
        assertThat(book.day().contents())
                .filteredOn(compared)
                .isEqualTo(undisturbed.stream().filter(compared).toList());
        assertThat(book.day().leftovers()).isEmpty();
        assertThat(book.command("status").said()).containsPattern("COMPLETED +publish.*\\R$");
        return result.said();
    }

    @Test
    void partsClosedButNotCheckpointed() throws Exception {
        try (Child run = Victim.start("run", book.jobFile(), "value", PARTS_CLOSED, 3)) {
            run.await(Victim.WAITING);
            assertThat(book.run().exit()).isEqualTo(4);
            assertThat(book.command("status").said()).containsPattern("RUNNING +value +2/4");
        }
        assertThat(book.command("status").said()).containsPattern("INTERRUPTED +value +2/4");

        assertThat(finish("--threads", "4")).contains("at value, with 2 of 4 partitions already finished");
    }

    @Test
    void checkpointedButNotRecordedAndStoppedBySigterm() throws Exception {
        try (Child run = Victim.start("run", book.jobFile(), "duplicates", CHECKPOINTED, 1)) {
            run.await(Victim.WAITING).signal("TERM");
            assertThat(run.exit()).isEqualTo(128 + 15);
        }

        assertThat(finish()).contains("at duplicates, with 3 of 4 partitions already finished");
    }

    @Test
    void publishedButNotRecorded() throws Exception {
        try (Child run = Victim.start("run", book.jobFile(), "publish", PUBLISHED, 1)) {
            run.await(Victim.WAITING);
        }

        assertThat(finish()).contains("Already published", "(revision 1)");
    }

    @Test
    void betweenTheRenamesOfARerun() throws Exception {
        book.append(Book.swap("GONE", "A0", 5));
        book.run();
        List<String> first = book.day().contents();
        book(book.jobFile().getParent());
        try (Child run = Victim.start("rerun", book.jobFile(), "publish", BETWEEN_RENAMES, 1)) {
            run.await(Victim.WAITING);
        }
        assertThat(book.day().exists()).isFalse();

        assertThat(finish("--rerun")).contains("Resuming", "(revision 2)");
        assertThat(book.day().select("agreement_id", "cancellations", "")).containsExactly("A0");
        assertThat(new Day(book.output().resolve("_superseded/2026-04-09/r1")).contents())
                .isEqualTo(first);
    }

    @Test
    void oneRunKilledInEveryStep() throws Exception {
        Random moments = new Random(5);
        for (String step : List.of("Margrave: ", "  prepare", "  value", "  duplicates", "  margin", "  publish")) {
            try (Child run = Child.margrave("run", book.jobFile(), "--threads", 1 + moments.nextInt(2))) {
                run.says(step);
                Thread.sleep(moments.nextInt(step.startsWith(" ") ? 40 : 900));
            }
        }

        finish();
    }

    /** A limit on the size of files makes writes fail as a full disk does, and needs no privilege. */
    @Test
    void aDiskThatTakesNoMore() throws Exception {
        List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 400; exec \"$@\"", "bash"));
        command.addAll(Child.java(List.of(), Margrave.class, "run", book.jobFile()));
        try (Child run = new Child(command)) {
            assertThat(run.exit()).as(run.said()).isEqualTo(1);
            assertThat(run.said())
                    .contains("Failed: ", "same command", book.output().toString())
                    .containsPattern("Failed: .*/out/")
                    .doesNotContain("\tat ");
        }
        assertThat(book.day().exists()).isFalse();

        finish();
    }

    @Test
    void aSignalIsReported() throws Exception {
        Book large = new Book(book.jobFile().resolveSibling("large"), 20_000);
        try (Child run = Child.margrave("run", large.jobFile())) {
            run.await("Margrave: ").signal("TERM");
            assertThat(run.exit()).isEqualTo(128 + 15);
            assertThat(run.said()).contains("Stopped by a signal", "same command");
        }
    }

    @Test
    void aMissingLibraryIsNotCalledResumable() throws Exception {
        List<String> command = Child.java(List.of(), Margrave.class, "run", book.jobFile());
        command.replaceAll(word -> word.replace("/h2-", "/absent-"));
        try (Child run = new Child(command)) {
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.said())
                    .contains("missing or damaged", "Install it again")
                    .doesNotContain("resume", "Exception");
        }
    }

    @Test
    void anotherProgramVersionResumesNothing(@TempDir Path other) throws Exception {
        List<Path> classes = List.of(OtherVersion.in(other));
        try (Child run =
                new Child(Child.java(classes, Victim.class, "run", book.jobFile(), "margin", CHECKPOINTED, 1))) {
            run.await(Victim.WAITING);
        }

        assertThat(finish()).contains("Starting afresh").doesNotContain("Resuming");
    }
}
