package io.margrave.batch.cluster;

import static io.margrave.batch.run.RunListener.Seam.CHECKPOINTED;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book;
import io.margrave.batch.Book.Result;
import io.margrave.batch.Child;
import io.margrave.batch.Victim;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PostgreSQL as the repository of a run on one machine. */
class PostgresClusterIT {
    @TempDir
    Path folder;

    @Test
    void createsItsSchemaAndKeepsNoPassword() throws Exception {
        Servers servers = new Servers();
        Book book = new Book(folder, 6, servers.repository());

        Result result = book.run();

        assertThat(result.exit()).as(result.said()).isZero();
        assertThat(servers.sql("SELECT status FROM batch_job_execution")).containsExactly("COMPLETED");
        assertThat(servers.sql("SELECT string_agg(parameter_value, ' ') FROM batch_job_execution_params"))
                .noneMatch(parameters -> parameters.contains(Servers.PASSWORD));
        assertThat(book.output().resolve("_margrave/2026-04-09.log")).content().doesNotContain(Servers.PASSWORD);
        assertThat(book.day().folder().resolve("manifest.json")).content().doesNotContain(Servers.PASSWORD);
        assertThat(book.output().resolve("_margrave/2026-04-09.mv.db")).doesNotExist();
    }

    /** The second book stands for another machine: it shares no file with the first, and so no file lock. */
    @Test
    void theLockHoldsAcrossMachinesAndDiesWithItsProcess() throws Exception {
        Servers servers = new Servers();
        Book here = new Book(folder.resolve("here"), 6, servers.repository());
        Book there = new Book(folder.resolve("there"), 6, servers.repository());

        try (Child run = Victim.start("run", here.jobFile(), "value", CHECKPOINTED, 1)) {
            run.await(Victim.WAITING);
            assertThat(there.run().exit()).isEqualTo(4);
            assertThat(there.command("status").said()).contains("RUNNING");
            assertThat(there.run("--date", "2026-04-10").exit()).isZero();
        }

        assertThat(there.command("status").said()).contains("INTERRUPTED");
        assertThat(here.run().said()).contains("Resuming an unfinished run at margin", "Published");
    }

    /** The wait is longer than PgBouncer lets a client or a transaction be silent. */
    @Test
    void theLockHoldsBehindPgBouncerInTransactionMode() throws Exception {
        String repository = new Servers().pooledRepository();
        Book here = new Book(folder.resolve("here"), 6, repository);
        Book there = new Book(folder.resolve("there"), 6, repository);

        try (Child run = Victim.start("run", here.jobFile(), "value", CHECKPOINTED, 1)) {
            run.await(Victim.WAITING);
            for (int second = 0; second < 7; second++) {
                Result other = there.run();
                assertThat(other.exit()).as(other.said()).isEqualTo(4);
                Thread.sleep(1000);
            }
            assertThat(there.command("status").said()).contains("RUNNING");
            run.release();
            assertThat(run.exit()).as(run.said()).isZero();
        }
        try (Child killed = Victim.start("run", there.jobFile(), "value", CHECKPOINTED, 1)) {
            killed.await(Victim.WAITING);
        }

        assertThat(there.run().said()).contains("Resuming", "Published");
    }

    @Test
    void theLockOutlastsTheServersIdleTimeoutsEvenWhileItsProcessIsPaused() throws Exception {
        Servers servers = new Servers();
        String timeouts =
                "&options=-c%20idle_session_timeout=1500%20-c%20idle_in_transaction_session_timeout=1500&user";
        Book here = new Book(folder.resolve("here"), 6, servers.repository().replace("&user", timeouts));
        Book there = new Book(folder.resolve("there"), 6, servers.repository());

        try (Child run = Victim.start("run", here.jobFile(), "margin", CHECKPOINTED, 1)) {
            run.await(Victim.WAITING).signal("STOP");
            Thread.sleep(2500);
            assertThat(there.run().exit()).isEqualTo(4);
            run.signal("CONT");
            run.release();
            assertThat(run.exit()).as(run.said()).isZero();
        }
    }

    @Test
    void aRunThatHasLostItsLockDoesNotPublish() throws Exception {
        Servers servers = new Servers();
        Book book = new Book(folder, 6, servers.repository());

        try (Child run = Victim.start("run", book.jobFile(), "margin", CHECKPOINTED, 1)) {
            run.await(Victim.WAITING);
            servers.sql("SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory'");
            run.release();
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.said()).contains("lock was lost");
        }

        assertThat(book.day().exists()).isFalse();
        assertThat(book.run().said()).contains("Resuming an unfinished run at publish", "Published");
    }
}
