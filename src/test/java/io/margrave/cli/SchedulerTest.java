package io.margrave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.batch.Book;
import io.margrave.batch.Trap;
import io.margrave.batch.run.RunListener.Seam;
import io.margrave.output.DuckDb;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a scheduler and its monitoring read. DuckDB parses the JSON, and refuses anything beside one value. */
class SchedulerTest {
    private Path folder;
    private Book book;

    @BeforeEach
    void writeBook(@TempDir Path temporary) {
        folder = temporary;
        book = new Book(folder, 6);
    }

    /** The values at these paths, joined by bars. */
    private String json(String paths, String command, String... options) throws SQLException {
        List<String> arguments = new ArrayList<>(List.of(command, book.jobFile().toString(), "--json"));
        arguments.addAll(List.of(options));
        StringWriter out = new StringWriter();
        int exit = Margrave.execute(
                new PrintWriter(out), new PrintWriter(new StringWriter()), arguments.toArray(String[]::new));
        String object = "FROM (SELECT '" + out.toString().replace("'", "''") + "'::JSON AS j)";
        assertThat(DuckDb.query("SELECT j ->> 'exit_code' " + object)).containsExactly(String.valueOf(exit));
        return DuckDb.query("SELECT " + paths.replaceAll("[^ ,]+", "j ->> '\\$.$0'") + " " + object)
                .get(0);
    }

    private Path metrics() {
        return folder.resolve("collector/eod.prom");
    }

    private void runWithMetrics() {
        book.run("--metrics", metrics().toString());
    }

    /** 1,000 + 2,000 + ... + 6,000, less six times 100. */
    @Test
    void aRunSaysWhatItPublishedAndARepeatSaysTheSame() throws SQLException {
        String paths =
                "exit_code, date, revision, rows.valuations, groups.CALL, calls[0].we_receive, already_published";

        assertThat(json(paths, "run")).isEqualTo("0|2026-04-09|1|6|4|20400.00|false");
        assertThat(json(paths, "run")).isEqualTo("0|2026-04-09|1|6|4|20400.00|true");
    }

    @Test
    void aRangeIsOneObject() throws SQLException {
        assertThat(json(
                        "dates[0].date, dates[1].date, dates[1].exit_code",
                        "run",
                        "--from",
                        "2026-04-10",
                        "--to",
                        "2026-04-13"))
                .isEqualTo("2026-04-10|2026-04-13|0");
    }

    @Test
    void validateListsRejectsWithTheirPlaces() throws SQLException {
        book.append(Book.swap("T7", "A0", 1).replace("1000000", "much"));

        assertThat(json("exit_code, trade_rows, rejects, first_rejects[0].line, first_rejects[0].column", "validate"))
                .isEqualTo("3|7|1|8|notional");
    }

    @Test
    void aRefusalIsAnObjectToo() throws SQLException {
        for (String command : List.of("run", "validate")) {
            book.configure();
            assertThat(json("exit_code, error", command, "--date", "soon"))
                    .startsWith("2|")
                    .contains("soon");
            book.configure("colour: red");
            assertThat(json("exit_code, problems[0].code", command)).isEqualTo("2|BAD_JOB");
        }
    }

    @Test
    void aFailedRunWritesItsMetricsAndKeepsThoseOfTheLastDate() throws IOException, SQLException {
        runWithMetrics();
        assertThat(metrics()).content().contains("margrave_run_exit_code{job_name=\"job\"} 0\n");
        Files.createDirectory(book.output().resolve("_margrave/2026-04-10.lock"));

        assertThat(json(
                        "exit_code, error",
                        "run",
                        "--date",
                        "2026-04-10",
                        "--metrics",
                        metrics().toString()))
                .startsWith("1|")
                .contains("2026-04-10.lock");
        assertThat(metrics())
                .content()
                .contains("margrave_run_exit_code{job_name=\"job\"} 1\n")
                .containsOnlyOnce("margrave_run_exit_code{")
                .endsWith(Files.readString(book.day().folder().resolve("metrics.prom")));
    }

    @Test
    void aRefusedRunWritesItsMetrics() throws IOException {
        book.run(new Trap("value", Seam.CHECKPOINTED, 1, this::runWithMetrics));
        assertThat(metrics()).content().contains("margrave_run_exit_code{job_name=\"job\"} 4\n");

        Files.delete(folder.resolve("trades-1.csv"));
        runWithMetrics();
        assertThat(metrics()).content().contains("margrave_run_exit_code{job_name=\"job\"} 2\n");

        Files.delete(book.jobFile());
        runWithMetrics();
        assertThat(metrics()).content().contains("margrave_run_exit_code{job_name=\"\"} 2\n");
        assertThat(metrics().getParent().toFile().list()).containsExactly("eod.prom");
    }

    @Test
    void metricsThatCannotBeWrittenDoNotFailTheRun() {
        Book.Result result =
                book.run("--metrics", book.jobFile().resolve("eod.prom").toString());

        assertThat(result.exit()).isZero();
        assertThat(result.said()).contains("the metrics were not written");
    }

    @Test
    void eachLineOfAJsonLogIsAnObjectEvenWithAStackTrace() throws SQLException {
        book.configure("log-format: json");
        assertThatThrownBy(() -> book.run(Trap.failing("value", Seam.CHECKPOINTED, 1)))
                .hasMessageContaining("the test's fault");

        assertThat(DuckDb.query(
                        "SELECT bool_and(time IS NOT NULL), bool_or(level = 'ERROR' AND stack_trace LIKE '%the test''s fault%') FROM read_ndjson('"
                                + book.output().resolve("_margrave/2026-04-09.log") + "')"))
                .containsExactly("true|true");
    }
}
