package io.margrave.batch.cluster;

import io.margrave.batch.repository.Repository;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.step.PartitionHandlers;
import io.margrave.input.job.Cluster;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.integration.core.MessagingTemplate;

/**
 * The manager's side of Spring Batch's remote partitioning. Results come back through the repository and not as
 * replies, so those of two runs cannot cross.
 */
public final class RemoteHandlers implements PartitionHandlers, AutoCloseable {
    private static final long POLL_MILLIS = 100;
    private static final long WATCH_MILLIS = 500;

    private final RunContext run;
    private final Cluster cluster;
    private final Repository repository;
    private final Broker broker;
    private final MessagingTemplate requests;

    public RemoteHandlers(RunContext run, Cluster cluster, Repository repository) throws IOException {
        this.run = run;
        this.cluster = cluster;
        this.repository = repository;
        this.broker = Broker.connect(cluster);
        this.requests = broker.requests();
    }

    @Override
    public PartitionHandler of(Step partition) {
        Watched handler = new Watched();
        handler.setStepName(partition.getName());
        handler.setMessagingOperations(requests);
        handler.setJobRepository(repository.jobs());
        handler.setPollInterval(POLL_MILLIS);
        try {
            handler.afterPropertiesSet();
        } catch (Exception e) {
            throw RunFailure.behind(e);
        }
        return handler;
    }

    @Override
    public void close() {
        broker.close();
    }

    /** Spring's own timeout is for the whole step, so it cannot tell a large book from a dead cluster. */
    private final class Watched extends MessageChannelPartitionHandler {
        @Override
        protected Set<StepExecution> doHandle(StepExecution manager, Set<StepExecution> partitions) throws Exception {
            WorkerMonitor watch = new WorkerMonitor(run, cluster, repository, broker, partitions);
            FutureTask<Set<StepExecution>> results = new FutureTask<>(() -> super.doHandle(manager, partitions));
            new Thread(results, "manager").start();
            try {
                while (true) {
                    try {
                        Set<StepExecution> finished = results.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                        watch.look();
                        return finished;
                    } catch (TimeoutException notYet) {
                        watch.look();
                    }
                }
            } finally {
                results.cancel(true);
            }
        }
    }
}
