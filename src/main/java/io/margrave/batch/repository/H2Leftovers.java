package io.margrave.batch.repository;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.value.VersionedValue;

/**
 * H2 saves its tables and its undo logs one after another, so a kill can leave a row in a transaction that no log knows.
 * The next transaction to get the same number then waits for that row for ever. SQL cannot see such rows.
 */
final class H2Leftovers {
    private H2Leftovers() {}

    /** Gives each such row its last committed value, if this connection has just opened a file and is alone in it. */
    static void rollBack(Connection connection) throws SQLException {
        if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                && session.getDatabase().isPersistent()
                && !session.getDatabase().isReadOnly()
                && session.getDatabase().getSessionCount() == 1) {
            MVStore store = session.getDatabase().getStore().getMvStore();
            for (String name : store.getMapNames()) {
                MVMap<Object, Object> map =
                        store.getMap(Integer.parseInt(store.getMetaMap().get("name." + name), 16));
                if (map != null) {
                    rollBack(map);
                }
            }
        }
    }

    private static void rollBack(MVMap<Object, Object> map) {
        for (Map.Entry<Object, Object> entry : map.entrySet()) {
            if (entry.getValue() instanceof VersionedValue<?> row && row.getOperationId() != 0) {
                if (row.getCommittedValue() == null) {
                    map.remove(entry.getKey());
                } else {
                    map.put(entry.getKey(), row.getCommittedValue());
                }
            }
        }
    }
}
