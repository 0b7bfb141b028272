package io.margrave.output;

import static io.margrave.output.SampleDay.DATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.publish.Publication;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/output.md to real files: an empty date, a full one, and a full one that was rerun. */
class OutputPageTest {
    @TempDir
    static Path output;

    private static String page;

    @BeforeAll
    static void publish() throws IOException {
        page = Files.readString(Path.of("docs/output.md"));
        Publication empty = new Publication(Location.of(output), DATE.minusDays(2));
        empty.publish(empty.staging("key"), SampleDay.PROVENANCE, List.of());
        for (int daysAgo : new int[] {1, 0, 0}) {
            SampleDay.publish(new Publication(Location.of(output), DATE.minusDays(daysAgo)));
        }
    }

    @ParameterizedTest
    @MethodSource("io.margrave.output.table.OutputTables#all")
    void listsEveryColumnWithItsTypeAndMeaning(OutputTable<?> table) throws SQLException {
        String files = "'" + output + "/*/" + table.name() + "/*.parquet'";
        List<String> stored = DuckDb.query("SELECT column_name, column_type FROM (DESCRIBE FROM " + files + ")");
        List<String> rows = new ArrayList<>();
        for (OutputColumn<?, ?> column : table.storedColumns()) {
            String[] nameAndType = stored.get(column.position).split("\\|", 2);
            rows.add("| `%s` | %s | %s |".formatted(nameAndType[0], nameAndType[1], column.meaning()));
        }

        String section = page.split("\n### `" + table.name() + "`\n", 2)[1].split("\n#", 2)[0];
        assertThat(section.lines().filter(line -> line.startsWith("| `")))
                .containsExactlyElementsOf(rows)
                .hasSameSizeAs(stored);
        assertThat(DuckDb.query(
                        "SELECT count(*), count(DISTINCT fields) FROM (SELECT list((name, type, logical_type)) AS fields FROM parquet_schema("
                                + files + ") GROUP BY file_name)"))
                .as("three files, one schema")
                .containsExactly("3|1");
    }

    @Test
    void listsEveryKeyOfTheManifest() throws IOException {
        String manifest = Files.readString(output.resolve("2026-04-09/manifest.json"));

        assertThat(Pattern.compile("(?m)^  \"(\\w+)\":")
                        .matcher(manifest)
                        .results()
                        .map(key -> key.group(1)))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(page).contains("| `" + key + "` |"));
    }

    @Test
    void itsQueriesGiveWhatTheySay() throws IOException, SQLException {
        List<List<String>> results = new ArrayList<>();
        for (String query : Pattern.compile("(?s)```sql\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/warehouse.md")))
                .results()
                .map(block -> block.group(1))
                .toList()) {
            results.add(DuckDb.query(query.replace("'out/", "'" + output + "/")));
        }

        assertThat(results)
                .containsExactly(
                        List.of("Žďárská banka|DERIVATIVES|CZK|12.000|2026-04-13"),
                        List.of("A2|ALL|trades.csv|5|'x' is no number."),
                        List.of("2026-04-13|CZK|-500.250|true"),
                        List.of("2026-04-08|A1|DERIVATIVES|10.000|null", "2026-04-09|A1|DERIVATIVES|10.000|0.000"),
                        List.of("2|3|3|1234568.889|1234568.889"),
                        List.of());
        assertThat(DuckDb.query("SELECT count(*) FROM '" + output + "/cashflows.parquet'"))
                .containsExactly("2");
    }
}
