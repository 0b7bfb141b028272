package io.margrave.batch.repository;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;

/** Spring Batch's tables, and one of ours that holds the version of them all. */
final class RepositorySchema {
    private static final int VERSION = 1;

    private RepositorySchema() {}

    /** Creates what is missing. The version goes in last, so a creation that a kill interrupted is simply repeated. */
    static void ensure(Database database) throws SQLException, IOException {
        try (Connection connection = database.dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            database.lockSchema(connection);
            statement.execute("CREATE TABLE IF NOT EXISTS MARGRAVE_SCHEMA (VERSION INT NOT NULL)");
            if (!isCurrent(statement)) {
                statement.execute(script(database).replaceAll("CREATE (TABLE|SEQUENCE) ", "$0IF NOT EXISTS "));
                statement.execute("INSERT INTO MARGRAVE_SCHEMA VALUES (" + VERSION + ")");
            }
            connection.commit();
            connection.setAutoCommit(true);
        }
    }

    private static boolean isCurrent(Statement statement) throws SQLException {
        try (ResultSet found = statement.executeQuery("SELECT VERSION FROM MARGRAVE_SCHEMA")) {
            if (!found.next()) {
                return false;
            }
            if (found.getInt(1) != VERSION) {
                throw new UnusableInput(Problem.inFile(
                        "repository",
                        RunCode.REPOSITORY_VERSION,
                        "Its schema has version " + found.getInt(1) + ", and this Margrave knows version " + VERSION
                                + ". Use the release that wrote it, or another repository."));
            }
            return true;
        }
    }

    private static String script(Database database) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(RepositorySchema.class.getResourceAsStream(database.schemaScript()))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
