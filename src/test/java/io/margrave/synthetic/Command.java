package io.margrave.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.cli.Margrave;
import io.margrave.output.DuckDb;
import io.margrave.output.publish.PublishedDay;
import io.margrave.storage.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;

/** A command that has run in this process. */
record Command(int exitCode, String out, String err) {
    static Command of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Margrave.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Command(exitCode, out.toString(), err.toString());
    }

    /** Requires a run with no reject and no warning, and gives the published date's folder. */
    static Path runCleanly(Path job, Path output, String date) throws IOException {
        Command run = of("run", job, "--output", output);
        assertThat(run.exitCode).as(run.out + run.err).isZero();
        Path day = output.resolve(date);
        assertThat(PublishedDay.open(Location.of(day)).manifest().provenance().warnings())
                .isEmpty();
        return day;
    }

    static List<String> select(String columns, Path day, String table) throws SQLException {
        return DuckDb.query("SELECT " + columns + " FROM '" + day.resolve(table) + "/*.parquet'");
    }
}
