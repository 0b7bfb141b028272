package io.margrave.batch;

import static io.margrave.batch.run.RunListener.Seam.CHECKPOINTED;
import static io.margrave.batch.run.RunListener.Seam.PARTS_CLOSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.batch.Book.Result;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunListener.Seam;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that fail within their process. {@code KillIT} has those that lose it. */
class ResumeTest {
    private static List<String> undisturbed;

    private Book book;

    private static Book fourPartitions(Path folder) {
        return new Book(folder, 60, "partition-bytes: 1000", "threads: 1");
    }

    @BeforeAll
    static void runUndisturbed(@TempDir Path folder) throws SQLException {
        Book book = fourPartitions(folder);
        book.run();
        undisturbed = book.day().contents();
    }

    @BeforeEach
    void writeBook(@TempDir Path folder) {
        book = fourPartitions(folder);
    }

    private void failAt(Trap trap) {
        assertThatThrownBy(() -> book.run(trap)).isInstanceOf(RunFailure.class);
        assertThat(book.day().exists()).isFalse();
    }

    private Trap resume() throws Exception {
        Trap watcher = Trap.none();
        book.run(watcher);
        assertThat(book.day().contents()).isEqualTo(undisturbed);
        assertThat(book.day().leftovers()).isEmpty();
        return watcher;
    }

    @Test
    void redoesOnlyWhatHasNoCheckpointWithAnyNumberOfThreads() throws Exception {
        failAt(Trap.failing("value", PARTS_CLOSED, 3));
        assertThat(book.command("status").said()).containsPattern("2026-04-09 +FAILED +value +2/4 .*the test's fault");
        book.configure("partition-bytes: 1000", "threads: 4", "chunk-size: 3");

        Trap resumed = resume();

        assertThat(resumed.notes)
                .containsExactly("Resuming an unfinished run at value, with 2 of 4 partitions already finished.");
        assertThat(resumed.checkpoints).containsExactly("value", "value", "margin", "margin");
        assertThat(book.command("status", "--json").said())
                .containsPattern("\"state\":\"FAILED\",\"step\":\"value\",\"partitions_done\":2,\"partitions\":4"
                        + ".*\"state\":\"COMPLETED\",\"step\":\"publish\".*\"cause\":null");
    }

    @Test
    void rebuildsEachFinishedFileThatIsMissingOrDamaged() throws Exception {
        failAt(Trap.failing("margin", CHECKPOINTED, 2));
        Files.delete(book.staged("value-00000.parquet").get(0));
        flipAByte(book.staged("value-00001.sums").get(0));
        flipAByte(book.staged("value-00002.checkpoint").get(0));
        flipAByte(book.staged("margin-00001.parquet").get(0));

        Trap resumed = resume();

        assertThat(resumed.checkpoints).containsExactly("value", "value", "value", "margin");
        assertThat(resumed.notes).contains("A file of value-00001 is missing or damaged, and will be rebuilt.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"value-00003.parquet", "value-00003.trades1"})
    void doesNotPublishAFileThatIsDamagedDuringTheRun(String file) throws Exception {
        failAt(new Trap("margin", CHECKPOINTED, 1, () -> {
            try {
                flipAByte(book.staged(file).get(0));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));

        assertThat(resume().checkpoints).containsExactly("value");
    }

    @Test
    void setsADamagedRepositoryAsideAndGoesOnFromTheFiles() throws Exception {
        failAt(Trap.failing("margin", PARTS_CLOSED, 1));
        Path database = book.output().resolve("_margrave/2026-04-09.mv.db");
        byte[] noise = new byte[20_000];
        Arrays.fill(noise, (byte) 'x');
        Files.write(database, noise);
        assertThat(book.command("status").said()).contains("UNKNOWN", "cannot be read");

        Trap resumed = resume();

        assertThat(resumed.notes).anyMatch(note -> note.contains("repository was damaged"));
        assertThat(resumed.checkpoints).containsExactly("margin", "margin");
        assertThat(database.resolveSibling("2026-04-09.mv.db.damaged-1")).hasBinaryContent(noise);
    }

    @Test
    void setsAsideARepositoryWhoseDamageShowsOnlyInUse() throws Exception {
        failAt(Trap.failing("margin", PARTS_CLOSED, 1));
        try (Connection h2 =
                        DriverManager.getConnection("jdbc:h2:" + book.output().resolve("_margrave/2026-04-09"));
                Statement statement = h2.createStatement()) {
            statement.execute("ALTER SEQUENCE BATCH_STEP_EXECUTION_SEQ RESTART WITH 1");
        }

        Trap resumed = resume();

        assertThat(resumed.notes).anyMatch(note -> note.contains("repository was damaged"));
        assertThat(resumed.checkpoints).containsExactly("margin", "margin");
    }

    @Test
    void startsAfreshWhenTheInputHasChangedSinceTheFailure() throws Exception {
        book.append(Book.swap("EXTRA", "A0", 7));
        failAt(Trap.failing("margin", PARTS_CLOSED, 1));
        fourPartitions(book.jobFile().getParent());

        Trap resumed = resume();

        assertThat(resumed.notes).singleElement().asString().startsWith("Starting afresh");
        assertThat(resumed.checkpoints).hasSize(4 + 2);
    }

    @Test
    void catchesAnInputThatChangesDuringTheRun() throws Exception {
        String curve = "curve,date,discount_factor\nCZK,2036-01-01,";
        Trap edit = new Trap("margin", CHECKPOINTED, 1, () -> book.write("curves.csv", curve + "0.9\n"));
        assertThatThrownBy(() -> book.run(edit)).hasMessageContaining("curves.csv has changed");
        book.write("curves.csv", curve + "1\n");

        resume();
    }

    @Test
    void catchesAFileThatArrivesDuringTheRun() {
        Trap arrival = new Trap("value", CHECKPOINTED, 1, () -> book.write("trades-2.csv", Book.HEADER));

        assertThatThrownBy(() -> book.run(arrival)).hasMessageContaining("trades-2.csv is new");
        assertThat(book.day().exists()).isFalse();
    }

    @Test
    void keepsNoCheckpointOfContentThatWasThereOnlyForAWhile() throws Exception {
        Path trades = book.jobFile().resolveSibling("trades-1.csv");
        String original = Files.readString(trades);
        failAt(new Trap(
                "value", CHECKPOINTED, 1, () -> book.write("trades-1.csv", original.replace(",100\n", ",999\n"))));
        Files.writeString(trades, original);

        assertThat(resume().checkpoints).hasSize(3 + 2);
    }

    @Test
    void valuesNoBytesButThoseThatItHashed() throws Exception {
        Path trades = book.jobFile().resolveSibling("trades-1.csv");
        String original = Files.readString(trades);
        FileTime written = Files.getLastModifiedTime(trades);
        Trap overwrite = new Trap("value", CHECKPOINTED, 1, () -> {
            book.write("trades-1.csv", original.replace(",100\n", ",999\n"));
            assertThat(trades.toFile().setLastModified(written.toMillis())).isTrue();
        });
        Files.setLastModifiedTime(trades, FileTime.fromMillis(written.toMillis()));

        assertThatThrownBy(() -> book.run(overwrite)).hasMessageContaining("trades-1.csv has changed");
        assertThat(overwrite.checkpoints).hasSize(1);
        Files.writeString(trades, original);

        resume();
    }

    @Test
    void saysThatTheRevisionIsLiveWhenItFailsAfterPublishing() {
        assertThatThrownBy(() -> book.run(Trap.failing("publish", Seam.PUBLISHED, 1)))
                .hasMessageContaining("the test's fault")
                .hasMessageContaining("Revision 1 of these inputs is published all the same, and is live");
    }

    @Test
    void statusKnowsAPublishedDateWhoseRepositoryIsLost() throws Exception {
        book.run();
        Path database = book.output().resolve("_margrave/2026-04-09.mv.db");

        Files.writeString(database, "x".repeat(20_000));
        assertThat(book.command("status").said())
                .containsPattern("2026-04-09 +COMPLETED .*Revision 1")
                .doesNotContain("UNKNOWN");
        Files.delete(database);
        assertThat(book.command("status").said()).containsPattern("2026-04-09 +COMPLETED .*Revision 1");
    }

    @Test
    void namesTheRemedyForOutOfMemory() throws Exception {
        Trap exhausted = new Trap("value", PARTS_CLOSED, 2, () -> {
            throw new OutOfMemoryError("Java heap space");
        });
        assertThatThrownBy(() -> book.run(exhausted)).hasMessageContaining("-Xmx");

        resume();
    }

    @Test
    void aLiveRunTurnsAwayItsOwnDateButNotAnother() throws Exception {
        List<Result> meanwhile = new ArrayList<>();
        book.run(new Trap("value", CHECKPOINTED, 2, () -> {
            meanwhile.add(book.run());
            meanwhile.add(CompletableFuture.supplyAsync(() -> book.run("--date", "2026-04-10"))
                    .join());
        }));

        assertThat(meanwhile).extracting(Result::exit).containsExactly(4, 0);
        assertThat(book.day().contents()).isEqualTo(undisturbed);
    }

    private static void flipAByte(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
    }
}
