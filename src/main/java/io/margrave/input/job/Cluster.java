package io.margrave.input.job;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code cluster} section.
 *
 * @param timeoutSeconds how long the manager waits with no sign of life from any worker
 */
public record Cluster(Secret broker, String queue, int timeoutSeconds) {

    private static final int DEFAULT_TIMEOUT_SECONDS = 300;

    static @Nullable Cluster read(Section root, String key, JobFile job) {
        Secret repository = job.find(JobKeys.REPOSITORY);
        if (root.node(key) == null) {
            return null;
        }
        Section section = root.section(key);
        Cluster cluster = new Cluster(
                new Secret(Objects.requireNonNullElse(section.text("broker"), "")),
                Objects.requireNonNullElse(section.text("queue"), "margrave." + job.name()),
                Objects.requireNonNullElse(section.integer("timeout-seconds", 1), DEFAULT_TIMEOUT_SECONDS));
        section.refuseUnknownKeys();
        if (!cluster.broker.mayStartWith("amqp://") && !cluster.broker.mayStartWith("amqps://")) {
            root.problem(key, "'cluster' needs a 'broker' that starts with amqp:// or amqps://.");
        }
        if (repository == null || !repository.mayStartWith("jdbc:postgresql:")) {
            root.problem(
                    key,
                    "'cluster' needs a repository that all machines share. Set 'repository' to a jdbc:postgresql: URL.");
        }
        return cluster;
    }
}
