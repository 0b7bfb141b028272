package io.margrave.batch.cluster;

import static io.margrave.batch.run.RunListener.Seam.PARTS_CLOSED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book;
import io.margrave.batch.Book.Result;
import io.margrave.batch.Child;
import io.margrave.batch.Day;
import io.margrave.batch.OtherVersion;
import io.margrave.batch.Victim;
import io.margrave.cli.Margrave;
import io.margrave.output.DuckDb;
import io.margrave.risk.RiskBook;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A manager and its worker processes give the rows of a local run, whatever befalls them. */
class FaultsClusterIT {
    private static final String NEXT_DAY = "2026-04-10";
    private static final String READY = "Waiting for partitions";
    private static final int PATIENT = 120;

    private static List<String> local;
    private static List<String> localNextDay;

    private final List<Child> children = new ArrayList<>();
    private Path folder;
    private Servers servers;
    private Book book;

    /** Four partitions, two of which hold a duplicate, so that every step has work for the workers. */
    private static Book book(Path folder, String... jobLines) {
        Book book = new Book(folder, 60, "partition-bytes: 1020", String.join("\n", jobLines));
        book.append(Book.swap("T2", "A2", 1));
        return book;
    }

    @BeforeAll
    static void runLocally(@TempDir Path folder) throws Exception {
        Book book = book(folder);
        book.run("--from", Book.DATE, "--to", NEXT_DAY);
        local = book.day().contents();
        localNextDay = nextDayOf(book);
    }

    /** Less what compares it with the first date, which may or may not be published when the second begins. */
    private static List<String> nextDayOf(Book book) throws SQLException {
        return new Day(book.output().resolve(NEXT_DAY))
                .contents().stream()
                        .filter(table -> !table.matches("(exceptions|changes|largest_moves)\\|.*"))
                        .toList();
    }

    @BeforeEach
    void writeBook(@TempDir Path temporary) throws Exception {
        folder = temporary;
        servers = new Servers();
        waitAtMost(PATIENT);
    }

    private void waitAtMost(int seconds) {
        book = book(folder.resolve("book"), servers.repository(), servers.cluster(seconds));
    }

    @AfterEach
    void killChildren() {
        children.forEach(Child::kill);
    }

    private Child kept(Child child) {
        children.add(child);
        return child;
    }

    private Child manager(Object... options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("run", book.jobFile()));
        arguments.addAll(List.of(options));
        return kept(Child.margrave(arguments.toArray()));
    }

    private Child worker() throws IOException {
        return kept(Child.margrave("worker", book.jobFile(), "--threads", 1));
    }

    /** A worker that halts in its second partition, with the parts closed and no checkpoint. */
    private Child haltingWorker() throws IOException {
        return kept(Victim.start("worker", book.jobFile(), "value", PARTS_CLOSED, 2));
    }

    private void assertPublishedAsLocally(Child manager) throws Exception {
        assertPublishedAsLocally(new Result(manager.exit(), manager.said()));
    }

    private void assertPublishedAsLocally(Result result) throws Exception {
        assertThat(result.exit()).as(result.said()).isEqualTo(3);
        assertThat(book.day().contents()).isEqualTo(local);
        assertThat(book.day().leftovers()).isEmpty();
    }

    @Test
    void twoWorkersShareTwoDatesAtOnce() throws Exception {
        List<Child> workers = List.of(worker(), worker());
        for (Child worker : workers) {
            worker.await(READY);
        }

        Child today = manager();
        Child nextDay = manager("--date", NEXT_DAY);

        assertPublishedAsLocally(today);
        assertThat(nextDay.exit()).as(nextDay.said()).isEqualTo(3);
        assertThat(nextDayOf(book)).isEqualTo(localNextDay);
        assertThat(workers).allMatch(worker -> worker.said().contains("COMPLETED"));
    }

    @Test
    void workersProjectTheSameRiskThoughOneIsKilled() throws Exception {
        List<String> expected =
                RiskBook.withAllRisk(folder.resolve("local")).run("out").contents();
        Path job = RiskBook.withAllRisk(
                        folder.resolve("risk"),
                        "partition-bytes: 20000",
                        servers.repository(),
                        servers.cluster(PATIENT))
                .jobFile();
        Child doomed = kept(Victim.start("worker", job, "risk", PARTS_CLOSED, 1));
        Child manager = kept(Child.margrave("run", job));
        doomed.await(Victim.WAITING);
        kept(Child.margrave("worker", job, "--threads", 1)).await(READY);

        doomed.kill();

        assertThat(manager.exit()).as(manager.said()).isZero();
        assertThat(new Day(job.resolveSibling("out").resolve(Book.DATE)).contents())
                .isEqualTo(expected);
    }

    @Test
    void aKilledWorkersPartitionGoesToAnother() throws Exception {
        Child doomed = haltingWorker();
        Child manager = manager();
        doomed.await(Victim.WAITING);
        worker().await(READY);

        doomed.kill();

        assertPublishedAsLocally(manager);
    }

    @Test
    void soItDoesThroughAQuorumQueuePgBouncerAndAUrlThatEndsInASlash() throws Exception {
        servers.declareQuorumQueue();
        book.configure(
                "partition-bytes: 1020",
                "compression: zstd",
                servers.pooledRepository(),
                servers.cluster(PATIENT).replace("', queue", "/', queue"));

        aKilledWorkersPartitionGoesToAnother();

        assertThat(DuckDb.query("SELECT DISTINCT compression FROM parquet_metadata('"
                        + book.day().folder() + "/*/*.parquet')"))
                .containsExactly("ZSTD");
    }

    @Test
    void aQueueThatTheBrokerWillNotDeclareIsNamed() {
        book.configure(servers.repository(), servers.cluster(PATIENT).replace("queue: ", "queue: amq."));

        assertThat(book.run().said()).contains("it has no queue amq.");
    }

    @Test
    void aWorkerThatWasOnlyPausedDoesNoHarmWhenItWakes() throws Exception {
        waitAtMost(60);
        Child sleeper = haltingWorker();
        Child manager = manager();
        sleeper.await(Victim.WAITING).signal("STOP");
        worker();
        assertPublishedAsLocally(manager);

        sleeper.signal("CONT");
        sleeper.release();
        sleeper.await("another process has taken over");

        assertThat(Book.execute("verify", book.day().folder().toString()).exit())
                .isZero();
        assertThat(book.day().leftovers()).isEmpty();
    }

    @Test
    void aPartitionDeliveredTwiceDoesNoHarmAndNorDoesAStrayMessage() throws Exception {
        Child first = haltingWorker();
        Child manager = manager();
        first.await(Victim.WAITING);

        servers.send("not a request".getBytes(UTF_8));
        for (String id : servers.sql("SELECT step_execution_id FROM batch_step_execution")) {
            servers.send(("{\"format\":1,\"step\":\"value\",\"step_execution\":" + id + "}").getBytes(UTF_8));
        }
        worker().await("duplicates:");
        first.release();

        first.await("another process has taken over");
        assertPublishedAsLocally(manager);
    }

    @Test
    void aKilledManagerResumesWithTheSameCommand() throws Exception {
        Child slow = haltingWorker();
        Child manager = manager();
        slow.await(Victim.WAITING);
        manager.kill();

        Child again = manager().await("at value, with 1 of 4 partitions already finished");
        worker();
        slow.release();

        assertPublishedAsLocally(again);
    }

    @Test
    void aRestartOfTheBrokerIsSurvived() throws Exception {
        Child slow = haltingWorker();
        Child manager = manager();
        slow.await(Victim.WAITING);

        Servers.restart("broker");
        slow.release();
        worker();

        assertPublishedAsLocally(manager);
    }

    @Test
    void aRestartOfTheDatabaseFailsTheRunAndTheSameWorkersFinishIt() throws Exception {
        Child slow = haltingWorker();
        Child manager = manager();
        slow.await(Victim.WAITING);

        Servers.restart("database");
        assertThat(manager.exit()).as(manager.said()).isEqualTo(1);
        assertThat(book.day().exists()).isFalse();
        slow.release();

        Result again = book.run();
        assertThat(again.said()).contains("Resuming");
        assertPublishedAsLocally(again);
    }

    @Test
    void withNoWorkersTheManagerSaysSoAndGivesUp() throws Exception {
        waitAtMost(2);

        Result alone = book.run();

        assertThat(alone.exit()).isEqualTo(1);
        assertThat(alone.said()).contains("No worker is listening", "sign of life for 2 s");
        waitAtMost(PATIENT);
        worker();
        assertPublishedAsLocally(book.run());
    }

    @Test
    void workersOfAnotherVersionOrWithOtherInputsRefuseAndAFitOneFinishes() throws Exception {
        Book stale = book(folder.resolve("stale"), servers.repository(), servers.cluster(PATIENT));
        stale.append(Book.swap("EXTRA", "A0", 5));
        Child otherInputs = kept(Child.margrave("worker", stale.jobFile(), "--threads", 1));
        List<Path> classes = List.of(OtherVersion.in(folder.resolve("classes")));
        Child otherVersion =
                kept(new Child(Child.java(classes, Margrave.class, "worker", book.jobFile(), "--threads", 1)));

        Child manager = manager().await("it sees other inputs").await("and the manager is");
        worker();

        assertPublishedAsLocally(manager);
        assertThat(otherInputs.said() + otherVersion.said()).doesNotContain("COMPLETED");
    }

    @Test
    void tooManyRejectsOnAWorkerAreUnusableInput() throws Exception {
        book.configure(servers.repository(), servers.cluster(PATIENT), "max-rejects: 5");
        book.write("curves.csv", "curve,date,discount_factor\nEUR,2036-01-01,1\n");
        worker();

        Result result = book.run();

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.said()).contains("max-rejects: 5");
    }

    @Test
    void aBrokerThatRefusesThePasswordIsNamedWithoutIt() {
        book.configure(servers.repository(), servers.cluster(PATIENT).replace("${MARGRAVE_TEST_PASSWORD}", "hunter2"));

        Result result = book.run();

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.said()).contains("The broker could not be used").doesNotContain("hunter2");
        assertThat(book.output().resolve("_margrave/2026-04-09.log")).content().doesNotContain("hunter2");
    }
}
