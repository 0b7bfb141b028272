package io.margrave.output.warehouse;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Book;
import io.margrave.output.DuckDb;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Location;
import io.margrave.storage.MockObjectStore;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DialectTest {
    private static final String VALUES = "SELECT valuation_date, sum(value)::INT FROM valuations GROUP BY 1 ORDER BY 1";

    @TempDir
    Path folder;

    /** Defines the views, and then asks. */
    private static List<String> ask(String schema, String query) throws SQLException {
        return DuckDb.query(schema + query);
    }

    @Test
    void duckDbsViewsHoldEachPublishedDateOnceAndFindLaterOnes() throws Exception {
        WarehouseOutput output = WarehouseOutput.in(folder, "o'ut [1]* -- value=7");
        WarehouseOutput.in(folder, "o'ut [1] too -- value=7");
        String schema = output.sql("duckdb");
        output.publish("2026-04-10");
        output.book().append(Book.swap("T7", "A0", 700));
        output.publish("2026-04-10");

        assertThat(ask(schema, VALUES)).containsExactly("2026-04-08|1000", "2026-04-09|1200", "2026-04-10|21000");
        assertThat(ask(
                        "",
                        "SELECT DISTINCT compression FROM parquet_metadata('" + folder
                                + "/*/2026-04-10/valuations/*')"))
                .containsExactly("ZSTD");
    }

    @Test
    void everyColumnHasItsStoredTypeAndItsMeaningWhateverIsPublished() throws Exception {
        Book book = new Book(folder.resolve("book"), 3);
        String beforeAnyRun = book.command("schema", "--dialect", "duckdb").said();
        book.run();
        String ofReleasedDates = WarehouseOutput.in(folder, "out").sql("duckdb");

        for (OutputTable<?> table : OutputTables.all()) {
            String files = "'" + book.day().folder().resolve(table.name()) + "/*.parquet'";
            String columns = "SELECT column_name, column_type FROM (DESCRIBE FROM %s)";
            for (String schema : List.of(beforeAnyRun, ofReleasedDates)) {
                assertThat(ask(schema, columns.formatted(table.name()))).isEqualTo(ask("", columns.formatted(files)));
            }
            assertThat(ask(
                            ofReleasedDates,
                            "SELECT comment FROM duckdb_columns() WHERE table_name = '" + table.name()
                                    + "' AND column_index > 1"))
                    .isEqualTo(
                            table.columns().stream().map(OutputColumn::meaning).toList());
        }
    }

    @Test
    void onAnObjectStoreADateWithoutItsManifestIsLeftOut() throws IOException {
        Book book = new Book(folder, 3);
        Location output = MockObjectStore.newBucket().resolve("out");
        book.run("--output", output.toString());
        output.resolve("2026-04-10/valuations/part-r1-0.parquet").write(new byte[1]);

        for (Dialect dialect : Dialect.values()) {
            assertThat(book.command("schema", "--dialect", dialect.name(), "--output", output.toString())
                            .said())
                    .contains("'" + output + "/2026-04-09/valuations")
                    .doesNotContain("2026-04-10", "[0-9]");
        }
    }

    /** By the rules for literals in their manuals. Neither warehouse is run. */
    @Test
    void hiveAndTrinoGetThePathAsText() throws IOException {
        WarehouseOutput output = WarehouseOutput.in(folder, "o'ut ${x}");

        assertThat(output.sql("hive"))
                .contains(
                        "ALTER TABLE `curves` ADD IF NOT EXISTS PARTITION (`valuation_date` = '2026-04-08') LOCATION 'file://"
                                + folder + "/o\\'ut \\u0024{x}/2026-04-08/curves';");
        assertThat(output.sql("trino"))
                .contains("'curves', ARRAY['valuation_date'], ARRAY['2026-04-08'], 'file://" + folder
                        + "/o''ut ${x}/2026-04-08/curves');");
    }
}
