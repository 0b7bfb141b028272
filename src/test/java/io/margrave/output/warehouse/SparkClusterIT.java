package io.margrave.output.warehouse;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Child;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkClusterIT {
    /** The SQL is given on two days. Some dates are the first release's, and one is compressed. */
    @Test
    void sparksTablesHoldEachPublishedDateAndDroppingThemKeepsTheFiles(@TempDir Path folder) throws Exception {
        WarehouseOutput output = WarehouseOutput.in(folder, "o'ut ${java.version} 5% [1]");
        StringBuilder sql = new StringBuilder(output.sql("spark"));
        output.publish("2026-04-10");
        sql.append(output.sql("spark"));
        sql.append("SELECT string(valuation_date), int(sum(value)) FROM valuations GROUP BY 1 ORDER BY 1;\n");
        sql.append("SELECT count(*) FROM valuations WHERE valuation_date = DATE '2026-04-10';\n");
        List<String> expected =
                new ArrayList<>(List.of("row 2026-04-08|1000", "row 2026-04-09|1200", "row 2026-04-10|20400", "row 6"));
        for (OutputTable<?> table : OutputTables.all()) {
            // The hash makes it read every column.
            sql.append("SELECT count(*) FROM (SELECT hash(*) AS h FROM %s) WHERE h <> 0;\n".formatted(table.name()));
            expected.add("row " + rows(output, table));
            sql.append("DESCRIBE %1$s;\nDROP TABLE %1$s;\n".formatted(table.name()));
            table.columns()
                    .forEach(column -> expected.add("row " + column.name() + "|"
                            + column.sqlType()
                                    .replace("VARCHAR", "string")
                                    .replace(" ", "")
                                    .toLowerCase(Locale.ROOT) + "|" + column.meaning()));
        }

        try (Child spark = new Child(List.of(
                "env",
                "SPARK_LOCAL_IP=127.0.0.1",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                "target/peers/spark/*",
                "src/test/resources/io/margrave/output/SparkScript.java",
                Files.writeString(folder.resolve("script.sql"), sql).toString()))) {
            assertThat(spark.exit()).as(spark.said()).isZero();
            assertThat(spark.said().lines().filter(line -> line.startsWith("row ")))
                    .containsSubsequence(expected);
        }
        assertThat(PublishedDay.open(Location.of(output.folder().resolve("2026-04-10")))
                        .differences())
                .isEmpty();
    }

    private static long rows(WarehouseOutput output, OutputTable<?> table) throws IOException {
        long rows = 0;
        for (String date : List.of("2026-04-08", "2026-04-09", "2026-04-10")) {
            rows += PublishedDay.open(Location.of(output.folder().resolve(date)))
                    .manifest()
                    .rows(table);
        }
        return rows;
    }
}
