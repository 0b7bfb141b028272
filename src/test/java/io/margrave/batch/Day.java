package io.margrave.batch;

import io.margrave.output.DuckDb;
import io.margrave.output.table.OutputTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A published date, as DuckDB reads it. */
public record Day(Path folder) {

    public boolean exists() {
        return Files.exists(folder);
    }

    /** Runs {@code SELECT columns FROM table rest}. */
    public List<String> select(String columns, String table, String rest) throws SQLException {
        return DuckDb.query("SELECT " + columns + " FROM " + files(table) + " " + rest);
    }

    /** For each table, its row count and a hash of all its cells that does not depend on the rows' order. */
    public List<String> contents() throws SQLException {
        return DuckDb.query(OutputTables.all().stream()
                .map(table -> "SELECT '" + table.name() + "', count(*), sum(hash(t::VARCHAR)) FROM "
                        + files(table.name()) + " t")
                .collect(Collectors.joining(" UNION ALL ", "", " ORDER BY 1")));
    }

    /** What lies in the output folder that is neither published nor the job's own record. */
    public List<String> leftovers() throws IOException {
        Path output = folder.getParent();
        try (Stream<Path> files = Files.walk(output)) {
            return files.map(file -> output.relativize(file).toString())
                    .filter(name -> name.startsWith("_staging") || name.endsWith(".crc") || name.endsWith(".tmp"))
                    .toList();
        }
    }

    private String files(String table) {
        return "'" + folder.resolve(table).toString().replace("'", "''") + "/*.parquet'";
    }
}
