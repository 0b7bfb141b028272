package io.margrave.batch.repository;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Properties;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * PostgreSQL. A run's lock is an advisory lock of a transaction that stays open, and writes nothing. A pooler such as
 * PgBouncer must keep a transaction on one server connection, which it need not do for a session.
 */
final class PostgresDatabase implements Database {
    private static final int PATIENCE_SECONDS = 10;

    /** The driver would print a malformed URL, password and all, on the terminal. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    /** A lock's two keys. The schema is part of the first, since two schemas are two repositories. */
    private static final String KEYS = "hashtext('margrave ' || current_schema() || ' ' || ?), ?";

    private static final String TRY_LOCK = "SELECT pg_try_advisory_xact_lock(" + KEYS + ")";
    private static final String IS_LOCKED = "SELECT count(*) > 0 FROM pg_locks, (SELECT " + KEYS + ") AS k (job, day)"
            + " WHERE locktype = 'advisory' AND objsubid = 2 AND classid = k.job::oid AND objid = k.day::oid"
            + " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())";

    private static final String IS_OURS = IS_LOCKED + " AND pid = pg_backend_pid()";

    /**
     * For the lock's transaction alone. The server's time limits must not end it, but the server must notice within a
     * minute when the machine that holds it has vanished.
     */
    private static final String SETTINGS = "SELECT set_config(name, wanted, true) FROM pg_settings JOIN (VALUES"
            + " ('idle_in_transaction_session_timeout', '0'), ('transaction_timeout', '0'), ('tcp_keepalives_idle', '30'),"
            + " ('tcp_keepalives_interval', '10'), ('tcp_keepalives_count', '3')) AS s (name, wanted) USING (name)";

    private final DataSource server;
    private final HikariDataSource pool = new HikariDataSource();
    private final ScheduledExecutorService pings = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "lock");
        thread.setDaemon(true);
        return thread;
    });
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
        // Behind a pooler, the next statement may meet a server connection that never prepared it.
        defaults.setProperty("prepareThreshold", "0");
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
            if (!isStillOurs(job, date)) {
                throw new SQLException("The connection that held this run's lock was lost.");
            }
            return;
        }
        lockSession = server.getConnection();
        lockSession.setAutoCommit(false);
        try (Statement statement = lockSession.createStatement()) {
            // A stricter level would keep one snapshot for the whole run, and so hold up vacuuming.
            statement.execute("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
            statement.execute(SETTINGS);
        }
        if (!ask(lockSession, TRY_LOCK, job, date)) {
            throw new AlreadyRunning(date);
        }
        // Poolers and firewalls close a connection that is silent for long.
        Future<?> unused = pings.scheduleWithFixedDelay(() -> isStillOurs(job, date), 1, 1, TimeUnit.SECONDS);
    }

    /** A failed statement ends the transaction, and its lock with it. */
    private synchronized boolean isStillOurs(String job, LocalDate date) {
        try {
            return lockSession != null && ask(lockSession, IS_OURS, job, date);
        } catch (SQLException lost) {
            return false;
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
        pings.shutdownNow();
        pool.close();
        try (Connection session = lockSession) {
            if (session != null) {
                // Closing would free the lock too, but perhaps only after the next run has asked for it.
                session.rollback();
            }
        } catch (SQLException lost) {
            // The lock went with the connection.
        }
    }
}
