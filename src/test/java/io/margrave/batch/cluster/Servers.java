package io.margrave.batch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.ConnectionFactory;
import io.margrave.batch.Child;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** A schema and a queue of one test's own, on the servers that {@code .ci/cluster} has started. */
final class Servers {
    static final String PASSWORD = variable("MARGRAVE_TEST_PASSWORD");
    private static final String FROM_ENVIRONMENT = "${MARGRAVE_TEST_PASSWORD}";

    private final String name = "test_" + UUID.randomUUID().toString().replace("-", "");

    Servers() throws SQLException {
        sql("CREATE SCHEMA " + name);
    }

    private static String variable(String name) {
        return Objects.requireNonNull(System.getenv(name), "Run these tests with .ci/cluster, which sets " + name);
    }

    /** The job file's line for the repository. */
    String repository() {
        return "repository: '" + database(FROM_ENVIRONMENT) + "'";
    }

    /** The same through PgBouncer, which passes on no schema, and so to a database of the test's own. */
    String pooledRepository() throws SQLException {
        sql("CREATE DATABASE " + name);
        return "repository: 'jdbc:postgresql://" + variable("MARGRAVE_TEST_POOLER") + "/" + name
                + "?user=margrave&password=" + FROM_ENVIRONMENT + "'";
    }

    /** The job file's section for the cluster. */
    String cluster(int timeoutSeconds) {
        return "cluster: {broker: '" + broker(FROM_ENVIRONMENT) + "', queue: " + name + ", timeout-seconds: "
                + timeoutSeconds + "}";
    }

    private String database(String password) {
        return variable("MARGRAVE_TEST_DATABASE") + "?currentSchema=" + name + "&user=margrave&password=" + password;
    }

    private static String broker(String password) {
        return "amqp://margrave:" + password + "@" + variable("MARGRAVE_TEST_BROKER");
    }

    /** The first column of each row. */
    List<String> sql(String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(database(PASSWORD));
                Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                for (ResultSet result = statement.getResultSet(); result.next(); ) {
                    rows.add(result.getString(1));
                }
            }
        }
        return rows;
    }

    void send(byte[] message) throws Exception {
        try (com.rabbitmq.client.Connection connection = connectToBroker();
                Channel channel = connection.createChannel()) {
            channel.basicPublish("", name, null, message);
        }
    }

    void declareQuorumQueue() throws Exception {
        try (com.rabbitmq.client.Connection connection = connectToBroker();
                Channel channel = connection.createChannel()) {
            channel.queueDeclare(name, true, false, false, Map.of("x-queue-type", "quorum"));
        }
    }

    private static com.rabbitmq.client.Connection connectToBroker() throws Exception {
        ConnectionFactory client = new ConnectionFactory();
        client.setUri(broker(PASSWORD));
        return client.newConnection();
    }

    /** {@code server} is broker or database. */
    static void restart(String server) throws Exception {
        try (Child script = new Child(List.of(".ci/cluster", "restart-" + server))) {
            assertThat(script.exit()).as(script.said()).isZero();
        }
    }
}
