package io.margrave.input.job;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code cluster} section.
 *
 * @param timeoutSeconds how long the manager waits with no sign of life from any worker
 */
public record Cluster(Secret broker, String queue, int timeoutSeconds) {
    private static final String KEY = "cluster";
    private static final int DEFAULT_TIMEOUT_SECONDS = 300;

    static @Nullable Cluster of(Section root, String jobName, @Nullable Secret repository) {
        if (root.node(KEY) == null) {
            return null;
        }
        Section section = root.section(KEY);
        Cluster cluster = new Cluster(
                new Secret(Objects.requireNonNullElse(section.text("broker"), "")),
                Objects.requireNonNullElse(section.text("queue"), "margrave." + jobName),
                Objects.requireNonNullElse(section.integer("timeout-seconds", 1), DEFAULT_TIMEOUT_SECONDS));
        section.refuseUnknownKeys();
        if (!cluster.broker.mayStartWith("amqp://") && !cluster.broker.mayStartWith("amqps://")) {
            root.problem(KEY, "'cluster' needs a 'broker' that starts with amqp:// or amqps://.");
        }
        if (repository == null || !repository.mayStartWith("jdbc:postgresql:")) {
            root.problem(
                    KEY,
                    "'cluster' needs a repository that all machines share. Set 'repository' to a jdbc:postgresql: URL.");
        }
        return cluster;
    }
}
