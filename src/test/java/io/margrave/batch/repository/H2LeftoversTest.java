package io.margrave.batch.repository;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class H2LeftoversTest {
    /** The fault is a wait without end, which only a limit can turn into a failure. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTransactionWhoseUndoLogWasLostIsRolledBack(@TempDir Path folder) throws SQLException {
        String url = "jdbc:h2:file:" + folder.resolve("history") + ";TRACE_LEVEL_FILE=0";
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE steps (id BIGINT PRIMARY KEY, status VARCHAR UNIQUE)");
            statement.execute("INSERT INTO steps VALUES (1, 'STARTED')");
            connection.setAutoCommit(false);
            statement.execute("UPDATE steps SET status = 'COMPLETED'");
            statement.execute("INSERT INTO steps VALUES (2, 'STARTING')");
            MVStore store = ((SessionLocal) ((JdbcConnection) connection).getSession())
                    .getDatabase()
                    .getStore()
                    .getMvStore();
            store.getMapNames().stream()
                    .filter(name -> name.startsWith("undoLog"))
                    .forEach(name -> store.openMap(name).clear());
            store.commit();
            statement.execute("SHUTDOWN IMMEDIATELY");
        }

        try (H2Database database = H2Database.at(url)) {
            JdbcTemplate sql = new JdbcTemplate(database.dataSource());
            assertThat(sql.update("UPDATE steps SET status = 'FAILED' WHERE status = 'STARTED'"))
                    .isEqualTo(1);
            sql.update("INSERT INTO steps VALUES (2, 'COMPLETED')");
            assertThat(sql.queryForList("SELECT status FROM steps ORDER BY id", String.class))
                    .containsExactly("FAILED", "COMPLETED");
        }
    }
}
