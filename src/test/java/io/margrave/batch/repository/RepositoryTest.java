package io.margrave.batch.repository;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book;
import io.margrave.batch.Book.Result;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepositoryTest {
    @TempDir
    Path folder;

    @Test
    void aNamedRepositoryHoldsSeveralDatesAndStatusShowsTheLatest() {
        Book book = new Book(folder, 1, "repository: " + url());
        assertThat(book.command("status").said()).contains("No run of job is on record");

        book.run("--date", "2026-04-10");
        book.run();

        assertThat(book.command("status").said()).containsPattern("2026-04-09 +COMPLETED.*\\R2026-04-10 +COMPLETED");
        assertThat(book.command("status", "--last", "1").said())
                .contains("2026-04-10")
                .doesNotContain("2026-04-09  COMPLETED");
    }

    @Test
    void aSchemaWhoseCreationWasInterruptedIsFinished() throws SQLException {
        Book book = new Book(folder, 1, "repository: " + url());
        book.command("status");
        execute("DELETE FROM MARGRAVE_SCHEMA; DROP SEQUENCE BATCH_JOB_INSTANCE_SEQ");

        assertThat(book.run().exit()).isZero();
    }

    @Test
    void aSchemaOfAnotherVersionIsRefused() throws SQLException {
        execute("CREATE TABLE MARGRAVE_SCHEMA (VERSION INT); INSERT INTO MARGRAVE_SCHEMA VALUES (2)");

        Result result = new Book(folder, 1, "repository: " + url()).run();

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.said()).contains("version 2");
    }

    @Test
    void aMalformedUrlIsReportedWithoutItsPassword() {
        Result result = new Book(folder, 1, "repository: jdbc:postgresql://127.0.0.1:port/db?password=hunter2").run();

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.said()).contains("repository could not be used").doesNotContain("hunter2");
    }

    @Test
    void anH2UrlMayNameItsUserAndPassword() {
        Book book = new Book(folder, 1, "repository: " + url() + ";USER=desk;PASSWORD=hunter2");

        assertThat(book.run().exit()).isZero();
        assertThat(book.command("status").said()).containsPattern("COMPLETED +publish +\\d");
    }

    @Test
    void itsCountsAreOfTradesAndGroups() throws SQLException {
        Book book = new Book(folder, 60, "repository: " + url(), "partition-bytes: 1000", "chunk-size: 7");
        book.append(Book.swap("BAD", "A1", 1).replace("2027-01-05", "soon"));
        book.run();

        List<String> counts = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url());
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT CONCAT_WS(' ', STEP_NAME, READ_COUNT, WRITE_COUNT, PROCESS_SKIP_COUNT) FROM BATCH_STEP_EXECUTION")) {
            while (rows.next()) {
                counts.add(rows.getString(1));
            }
        }
        // A0 and A1 have a group each, and A2 has one for each of its 20 trades.
        assertThat(counts).contains("value 61 60 1", "margin 22 22 0");
    }

    private String url() {
        return "jdbc:h2:file:" + folder.resolve("history");
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url());
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
