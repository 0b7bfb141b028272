package io.margrave.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.publish.PublishedDay;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An alarm that cries wolf gets switched off. */
class HistoryTest {
    @TempDir
    Path folder;

    @Test
    void anOrdinaryYearRaisesNothing() throws Exception {
        runCleanly("--trades 150 --agreements 3 --days 250");

        assertThat(select("count(DISTINCT valuation_date), count(*) / 250", "valuations"))
                .containsExactly("250|150.0");
        assertThat(select("DISTINCT cause", "changes"))
                .contains("NEW_TRADES", "ENDED_TRADES", "PAYMENTS", "MARKET", "MARGIN");
        assertThat(select("DISTINCT kind", "movements")).contains("OPENING", "TRANSFER");
        assertThat(select("DISTINCT action", "instructions")).contains("DELIVER", "RETURN", "INTEREST", "DISTRIBUTION");
        assertThat(Files.readAllLines(folder.resolve("terminations.csv"))).hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({"swaps, ALL", "irregular, CUSTOM", "mixed, PER_TRADE"})
    void norDoesAnotherKindOfBookOverNewYear(String mix, String grouping) throws Exception {
        runCleanly("--trades 300 --days 6 --date 2027-12-28 --mix " + mix + " --grouping " + grouping);
    }

    /** By the command that generate prints. */
    private void runCleanly(String options) throws IOException, SQLException {
        Command generated = Command.of(Stream.concat(Stream.of("generate", folder), Stream.of(options.split(" ", -1)))
                .toArray());
        List<String> range = List.of(generated
                .out()
                .substring(generated.out().indexOf("--from"))
                .strip()
                .split(" ", -1));
        Path job = folder.resolve("job.yaml");
        Files.writeString(job, Files.readString(job) + "report: false\n");

        Command run =
                Command.of(Stream.concat(Stream.of("run", job), range.stream()).toArray());

        assertThat(select("valuation_date, message", "exceptions")).isEmpty();
        assertThat(run.exitCode()).as(run.err()).isZero();
        for (String date : select("DISTINCT valuation_date", "exposures")) {
            // When a group's last trade leaves the export, its margin goes back with a warning.
            assertThat(PublishedDay.open(Location.of(folder.resolve("out/" + date)))
                            .manifest()
                            .provenance()
                            .warnings())
                    .allMatch(warning -> warning.startsWith("All Margin of group"));
        }
    }

    private List<String> select(String columns, String table) throws SQLException {
        return Command.select(columns, folder.resolve("out/2*"), table);
    }
}
