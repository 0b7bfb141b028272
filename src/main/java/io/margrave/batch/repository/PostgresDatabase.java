package io.margrave.batch.repository;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/** PostgreSQL. A run's lock is an advisory lock of one session, which the server drops when that session dies. */
final class PostgresDatabase implements Database {
    private static final int PATIENCE_SECONDS = 10;

    /** The driver would print a malformed URL, password and all, on the terminal. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    /** A lock's two keys. The schema is part of the first, since two schemas are two repositories. */
    private static final String KEYS = "hashtext('margrave ' || current_schema() || ' ' || ?), ?";

    private static final String TRY_LOCK = "SELECT pg_try_advisory_lock(" + KEYS + ")";
    private static final String IS_LOCKED = "SELECT count(*) > 0 FROM pg_locks, (SELECT " + KEYS + ") AS k (job, day)"
            + " WHERE locktype = 'advisory' AND objsubid = 2 AND classid = k.job::oid AND objid = k.day::oid"
            + " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";

    /** So that the server notices within a minute when the machine that holds a lock has vanished. */
    private static final String KEEP_ALIVE =
            "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3";

    private final DataSource server;
    private final HikariDataSource pool = new HikariDataSource();
    private @Nullable Connection lockSession;

    private PostgresDatabase(DataSource server) {
        this.server = server;
        pool.setDataSource(server);
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(PATIENCE_SECONDS * 1000L);
    }

    static Database at(String url) throws SQLException {
        DRIVER_LOG.setLevel(Level.OFF);
        Properties defaults = new Properties();
        defaults.setProperty("socketTimeout", "60");
        defaults.setProperty("ApplicationName", "margrave");
        DataSource server = new DriverManagerDataSource(url, defaults);
        server.getConnection().close();
        return new PostgresDatabase(server);
    }

    @Override
    public DataSource dataSource() {
        return pool;
    }

    @Override
    public String type() {
        return "POSTGRES";
    }

    @Override
    public String schemaScript() {
        return "/org/springframework/batch/core/schema-postgresql.sql";
    }

    @Override
    public void lockSchema(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SELECT pg_advisory_xact_lock(hashtext('margrave schema'))");
        }
    }

    @Override
    public synchronized void lockRun(String job, LocalDate date) throws SQLException {
        if (lockSession != null) {
            if (!lockSession.isValid(PATIENCE_SECONDS)) {
                throw new SQLException("The connection that held this run's lock was lost.");
            }
            return;
        }
        lockSession = server.getConnection();
        try (Statement statement = lockSession.createStatement()) {
            statement.execute(KEEP_ALIVE);
        }
        if (!ask(lockSession, TRY_LOCK, job, date)) {
            throw new AlreadyRunning(date);
        }
    }

    @Override
    public boolean isRunLocked(String job, LocalDate date) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            return ask(connection, IS_LOCKED, job, date);
        }
    }

    private static boolean ask(Connection connection, String sql, String job, LocalDate date) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setString(1, job);
            statement.setInt(2, Math.toIntExact(date.toEpochDay()));
            try (ResultSet answer = statement.executeQuery()) {
                return answer.next() && answer.getBoolean(1);
            }
        }
    }

    @Override
    public synchronized void close() {
        pool.close();
        JdbcUtils.closeConnection(lockSession);
    }
}
