package io.margrave.output.warehouse;

import static java.util.stream.Collectors.joining;

import io.margrave.output.parquet.OutputColumn;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A warehouse's SQL. No statement moves, changes or deletes a file, or drops a table. */
public enum Dialect {
    DUCKDB,
    SPARK,
    HIVE,
    TRINO;

    private static final String NEXT = ",\n  ";

    /** The statements that define the table, without their semicolons. */
    public List<String> define(WarehouseTable table) throws IOException {
        return switch (this) {
            case DUCKDB -> view(table);
            case SPARK ->
                withPartitions(
                        table,
                        "CREATE TABLE IF NOT EXISTS %s (\n  %s\n) USING parquet PARTITIONED BY (%s)\nLOCATION %s"
                                .formatted(
                                        name(table.name()),
                                        declare(table.columns()),
                                        name(table.dateColumn().name()),
                                        text(table.uri())));
            case HIVE ->
                withPartitions(
                        table,
                        "CREATE EXTERNAL TABLE IF NOT EXISTS %s (\n  %s\n) PARTITIONED BY (%s)\nSTORED AS PARQUET LOCATION %s"
                                .formatted(
                                        name(table.name()),
                                        declare(table.otherColumns()),
                                        declare(List.of(table.dateColumn())),
                                        text(table.uri())));
            case TRINO ->
                withPartitions(
                        table,
                        ("CREATE TABLE IF NOT EXISTS %s (\n  %s,\n  %s\n)"
                                        + " WITH (format = 'PARQUET', partitioned_by = ARRAY[%s], external_location = %s)")
                                .formatted(
                                        name(table.name()),
                                        declare(table.otherColumns()),
                                        declare(List.of(table.dateColumn())),
                                        text(table.dateColumn().name()),
                                        text(table.uri())));
        };
    }

    private List<String> withPartitions(WarehouseTable table, String creation) {
        List<String> statements = new ArrayList<>(List.of(creation));
        String column = table.dateColumn().name();
        for (LocalDate date : table.dates()) {
            String folder = text(table.uri(date));
            statements.add(
                    this == TRINO
                            ? "CALL system.register_partition(CURRENT_SCHEMA, %s, ARRAY[%s], ARRAY['%s'], %s)"
                                    .formatted(text(table.name()), text(column), date, folder)
                            : "ALTER TABLE %s ADD IF NOT EXISTS PARTITION (%s = '%s') LOCATION %s"
                                    .formatted(name(table.name()), name(column), date, folder));
        }
        return statements;
    }

    /** The row that is never selected gives the view the columns that no date has yet. */
    private List<String> view(WarehouseTable table) throws IOException {
        String names =
                table.columns().stream().map(column -> name(column.name())).collect(joining(", "));
        String empty = table.columns().stream()
                .map(column -> "NULL::" + column.sqlType() + " AS " + name(column.name()))
                .collect(joining(NEXT));
        String stored = table.dates().isEmpty()
                ? ""
                : "  UNION ALL BY NAME\n  FROM read_parquet([" + patterns(table)
                        + "], union_by_name = true, hive_partitioning = false)\n";
        List<String> statements = new ArrayList<>();
        statements.add("CREATE OR REPLACE VIEW %s AS SELECT %s FROM (SELECT\n  %s\n  WHERE false\n%s)"
                .formatted(name(table.name()), names, empty, stored));
        for (OutputColumn<?, ?> column : table.columns()) {
            statements.add("COMMENT ON COLUMN " + name(table.name()) + "." + name(column.name()) + " IS "
                    + text(column.meaning()));
        }
        return statements;
    }

    /** One pattern finds later dates too, but on an object store it would also find one that is half published. */
    private String patterns(WarehouseTable table) throws IOException {
        String output = table.output().toString().replaceAll("[*?\\[]", "[$0]");
        List<?> dates =
                table.output().renamesAtomically() ? List.of("9999-99-99".replace("9", "[0-9]")) : table.dates();
        return dates.stream()
                .map(date -> text(output + "/" + date + "/" + table.name() + "/*.parquet"))
                .collect(joining(", "));
    }

    private String declare(List<? extends OutputColumn<?, ?>> columns) {
        return columns.stream()
                .map(column -> name(column.name()) + " "
                        + (isStandard() ? column.sqlType() : column.sqlType().replace("VARCHAR", "STRING"))
                        + " COMMENT " + text(column.meaning()))
                .collect(joining(NEXT));
    }

    private boolean isStandard() {
        return this == DUCKDB || this == TRINO;
    }

    private String name(String identifier) {
        return isStandard() ? '"' + identifier + '"' : '`' + identifier + '`';
    }

    /** Spark and Hive replace {@code ${name}} even within quotes, so the sign is spelt by its number. */
    private String text(String text) {
        String escaped = isStandard()
                ? text.replace("'", "''")
                : text.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\n", "\\n")
                        .replace("$", "\\u0024");
        return "'" + escaped + "'";
    }
}
