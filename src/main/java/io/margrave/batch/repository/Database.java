package io.margrave.batch.repository;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.Secret;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Locale;
import javax.sql.DataSource;

/** The database under a job repository. */
sealed interface Database extends AutoCloseable permits H2Database, PostgresDatabase {

    /** Connects to the one that a job file names. */
    static Database at(Secret url) throws SQLException {
        String revealed = url.reveal();
        String lower = revealed.toLowerCase(Locale.ROOT);
        try {
            if (lower.startsWith("jdbc:postgresql:")) {
                return PostgresDatabase.at(revealed);
            }
            if (lower.startsWith("jdbc:h2:")) {
                return H2Database.at(revealed);
            }
        } catch (SQLException | IllegalArgumentException e) {
            // A driver may quote the URL with its password, so the original is neither shown nor logged.
            throw new SQLException(String.valueOf(e.getMessage()).replace(revealed, url.toString()));
        }
        throw new UnusableInput(Problem.inFile(
                "repository", RunCode.UNSUPPORTED_REPOSITORY, "The URL must start with jdbc:h2: or jdbc:postgresql:."));
    }

    DataSource dataSource();

    /** The name by which Spring Batch knows this product. */
    String type();

    /** The class-path resource with Spring Batch's tables for this product. */
    String schemaScript();

    /** Keeps other processes from creating the schema until this connection's transaction ends. */
    void lockSchema(Connection connection) throws SQLException;

    /**
     * Keeps other machines from running this job and date until this is closed, or throws {@link AlreadyRunning}. When
     * repeated, it confirms that the lock has been held ever since.
     */
    void lockRun(String job, LocalDate date) throws SQLException;

    boolean isRunLocked(String job, LocalDate date) throws SQLException;

    @Override
    void close();
}
