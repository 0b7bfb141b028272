package io.margrave.batch.cluster;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.repository.PartitionState;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.step.PartitionRunner;
import io.margrave.input.job.Cluster;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.step.StepExecution;

/** Follows a step's remote partitions, and ends the wait when one fails, or when all have been silent for too long. */
final class WorkerMonitor {
    private final RunContext run;
    private final Cluster cluster;
    private final Repository repository;
    private final Broker broker;
    private final Map<Long, Integer> indexById = new HashMap<>();
    private final Set<String> refusals = new TreeSet<>();
    private final Set<String> said = new HashSet<>();
    private long jobExecution;
    private long signsOfLife;
    private long lastSignAt = System.nanoTime();

    WorkerMonitor(
            RunContext run, Cluster cluster, Repository repository, Broker broker, Set<StepExecution> partitions) {
        this.run = run;
        this.cluster = cluster;
        this.repository = repository;
        this.broker = broker;
        for (StepExecution partition : partitions) {
            indexById.put(partition.getId(), PartitionContext.of(partition).index());
            jobExecution = partition.getJobExecution().getId();
        }
    }

    void look() throws SQLException {
        repository.confirmLock(run.job().valuationDate());
        long signs = 0;
        boolean waiting = false;
        for (PartitionState partition : repository.partitions(jobExecution)) {
            Integer index = indexById.get(partition.id());
            if (index != null) {
                see(partition, index);
                signs += partition.version();
                waiting |= partition.status().isRunning();
            }
        }
        if (signs != signsOfLife) {
            signsOfLife = signs;
            lastSignAt = System.nanoTime();
        } else if (waiting) {
            bearSilence();
        }
    }

    private void see(PartitionState partition, int index) {
        if (partition.status() == BatchStatus.COMPLETED) {
            run.progress().set(index, 1);
        } else if (partition.exitCode().equals(PartitionRunner.UNUSABLE)) {
            throw new UnusableInput(Problem.inFile("On a worker", RunCode.UNUSABLE_INPUT, partition.message()));
        } else if (partition.status() == BatchStatus.FAILED) {
            throw new RunFailure("On a worker: " + partition.message());
        } else if (partition.status() == BatchStatus.STARTING
                && !partition.message().isEmpty()) {
            refusals.add(partition.message());
            sayOnce(partition.message());
        }
    }

    private void bearSilence() {
        boolean hasWorkers = broker.hasWorkers();
        String nobody = "No worker is listening on the queue " + cluster.queue() + ".";
        if (System.nanoTime() - lastSignAt > TimeUnit.SECONDS.toNanos(cluster.timeoutSeconds())) {
            throw new RunFailure(("No worker gave a sign of life for " + cluster.timeoutSeconds() + " s. "
                            + (hasWorkers ? String.join(" ", refusals) : nobody))
                    .strip());
        }
        if (!hasWorkers) {
            sayOnce(nobody + " Start one with `margrave worker`; this run waits " + cluster.timeoutSeconds() + " s.");
        }
    }

    private void sayOnce(String message) {
        if (said.add(message)) {
            run.progress().listener().note(message);
        }
    }
}
