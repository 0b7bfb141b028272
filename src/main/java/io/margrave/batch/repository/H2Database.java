package io.margrave.batch.repository;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Locale;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.jdbcx.JdbcDataSource;

/** An embedded H2 database. It serves one machine, where {@link RunLock} is lock enough. */
final class H2Database implements Database {
    private static final String SETTINGS =
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;MAX_COMPACT_TIME=0";
    private static final int CONNECTIONS = 1024;

    private final JdbcConnectionPool pool;

    private H2Database(JdbcConnectionPool pool) {
        this.pool = pool;
    }

    static H2Database inFile(Path file) throws SQLException {
        String name = file.toAbsolutePath().toString();
        if (name.contains(";")) {
            throw new UnusableInput(Problem.inFile(
                    name,
                    RunCode.UNSUPPORTED_REPOSITORY,
                    "H2 cannot keep a file whose path has a semicolon. Choose another output folder, or name a"
                            + " repository in the job file."));
        }
        return at("jdbc:h2:file:" + name.substring(0, name.length() - StateFolder.H2_SUFFIX.length()) + SETTINGS);
    }

    /** One at a time, so that no transaction begins in a file while its leftovers are rolled back. */
    static synchronized H2Database at(String url) throws SQLException {
        JdbcDataSource source = new JdbcDataSource();
        // Its default of an empty user and password would clash with those of the URL.
        source.setUser(null);
        source.setPassword(null);
        // By default H2 writes a commit some time later, and a kill loses it.
        source.setURL(url.toUpperCase(Locale.ROOT).contains(";WRITE_DELAY=") ? url : url + ";WRITE_DELAY=0");
        JdbcConnectionPool pool = JdbcConnectionPool.create(source);
        pool.setMaxConnections(CONNECTIONS);
        try (Connection first = pool.getConnection()) {
            H2Leftovers.rollBack(first);
        } catch (RuntimeException e) {
            pool.dispose();
            throw new SQLException("The H2 repository cannot be read.", e);
        } catch (SQLException e) {
            if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw new AlreadyRunning("Another process has the H2 repository open. Nothing was changed.");
            }
            throw e;
        }
        return new H2Database(pool);
    }

    @Override
    public DataSource dataSource() {
        return pool;
    }

    @Override
    public String type() {
        return "H2";
    }

    @Override
    public String schemaScript() {
        return "/org/springframework/batch/core/schema-h2.sql";
    }

    @Override
    public void lockSchema(Connection connection) {}

    @Override
    public void lockRun(String job, LocalDate date) {}

    @Override
    public boolean isRunLocked(String job, LocalDate date) {
        return false;
    }

    @Override
    public void close() {
        pool.dispose();
    }
}
