package io.margrave.batch.cluster;

import io.margrave.batch.EndOfDay;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.repository.RunParameters;
import io.margrave.batch.run.PinnedInputs;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunListener;
import io.margrave.batch.step.PartitionRunner;
import io.margrave.batch.step.PartitionedStep;
import io.margrave.batch.step.PrepareStep;
import io.margrave.engine.Background;
import io.margrave.input.job.Cluster;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.input.job.JobKeys;
import io.margrave.output.ProgramVersion;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.Staging;
import io.margrave.storage.Location;
import java.io.IOException;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.dao.OptimisticLockingFailureException;

/**
 * Takes partitions of any date from the job's queue, until it is closed.
 *
 * <p>A request may arrive twice, or late. Whoever last began a partition owns its version number in the repository, so
 * an earlier owner stops at its next heartbeat; and if both finish, they write the same bytes.
 */
public final class Worker implements AutoCloseable {
    private static final int ATTEMPTS_KEPT = 4;
    private static final long PAUSE_BEFORE_GIVING_BACK = TimeUnit.SECONDS.toNanos(1);

    private final JobFile job;
    private final RunListener listener;
    private final Repository repository;
    private final Broker broker;
    private final Map<Long, Background<RunContext>> runs = new LinkedHashMap<>();

    private Worker(JobFile job, Cluster cluster, RunListener listener) throws IOException, SQLException {
        this.job = job;
        this.listener = listener;
        this.repository = Repository.shared(job.name(), Objects.requireNonNull(job.find(JobKeys.REPOSITORY)));
        try {
            this.broker = Broker.connect(cluster);
        } catch (IOException | RuntimeException e) {
            repository.close();
            throw e;
        }
    }

    /** Returns once it is listening. Throws as {@link EndOfDay#run} does. */
    public static Worker start(JobFile job, Cluster cluster, RunListener listener) {
        try {
            Worker worker = new Worker(job, cluster, listener);
            worker.broker.listen(job.get(JobKeys.THREADS), worker::take);
            listener.note("Waiting for partitions on the queue " + cluster.queue() + ".");
            return worker;
        } catch (IOException | SQLException e) {
            throw RunFailure.behind(e);
        }
    }

    /**
     * Spring's StepExecutionRequestHandler would run a finished partition again, and would swallow the failures for
     * which the request must go back to the queue.
     */
    private void take(StepExecutionRequest request) {
        try {
            StepExecution partition = repository.jobs().getStepExecution(request.getStepExecutionId());
            if (partition != null && partition.getStatus().isRunning()) {
                execute(partition, accept(partition));
            }
        } catch (OptimisticLockingFailureException overtaken) {
            listener.note("Left a partition of " + request.getStepName() + " that another process has taken over.");
        } catch (RuntimeException | JobInterruptedException | IOException e) {
            RuntimeException cause = RunFailure.behind(e);
            listener.note("Gave back a partition of " + request.getStepName() + ". " + cause.getMessage());
            LockSupport.parkNanos(PAUSE_BEFORE_GIVING_BACK);
            throw cause;
        }
    }

    private void execute(StepExecution partition, RunContext run) throws JobInterruptedException, IOException {
        for (PartitionedStep step : PartitionedStep.all(run)) {
            if (partition.getStepName().startsWith(step.name() + ":")) {
                try {
                    new PartitionRunner(run, step, repository.jobs()).execute(partition);
                } catch (OptimisticLockingFailureException overtaken) {
                    tidyIfPublished(run);
                    throw overtaken;
                }
                listener.note(run.job().valuationDate() + " " + describe(partition));
            }
        }
    }

    private static String describe(StepExecution partition) {
        String outcome = partition.getStepName() + " " + partition.getStatus();
        return partition.getStatus() == BatchStatus.FAILED
                ? outcome + ": " + partition.getExitStatus().getExitDescription()
                : outcome;
    }

    /** A worker that wakes after the run has ended may have brought its staging folder back. */
    private static void tidyIfPublished(RunContext run) throws IOException {
        Optional<Manifest> published =
                new Publication(run.job().output(), run.job().valuationDate()).current();
        if (published.isPresent() && published.get().revision() >= run.staging().revision()) {
            Location folder = run.staging().work().parent();
            folder.delete();
            if (folder.parent().list().isEmpty()) {
                folder.parent().delete();
            }
        }
    }

    /** A refusal fails nothing, since another worker may be fit. The manager is told, in case none is. */
    private RunContext accept(StepExecution partition) {
        try {
            return runOf(partition.getJobExecution()).get();
        } catch (RuntimeException e) {
            RunFailure refusal = new RunFailure("A worker refuses the work: " + RunFailure.words(RunFailure.behind(e)));
            repository.noteRefusal(partition.getId(), RunFailure.words(refusal));
            throw refusal;
        }
    }

    /** Inputs are loaded once for each of the manager's attempts, and those last used are kept. */
    private synchronized Background<RunContext> runOf(JobExecution attempt) {
        Background<RunContext> run = runs.remove(attempt.getId());
        if (run == null) {
            run = new Background<>("load", () -> load(RunParameters.of(attempt.getJobParameters())));
        }
        runs.put(attempt.getId(), run);
        if (runs.size() > ATTEMPTS_KEPT) {
            runs.remove(runs.keySet().iterator().next());
        }
        return run;
    }

    private RunContext load(RunParameters wanted) throws IOException {
        if (!wanted.version().equals(ProgramVersion.current())) {
            throw new RunFailure(
                    "it is Margrave " + ProgramVersion.current() + ", and the manager is " + wanted.version() + ".");
        }
        PinnedInputs sources =
                new PinnedInputs(JobFile.load(job.path(), new Overrides(wanted.date(), wanted.output(), null)));
        if (!sources.key().equals(wanted.fingerprint())) {
            throw new RunFailure("it sees other inputs or another job file than the manager does.");
        }
        Publication publication = new Publication(sources.job().output(), wanted.date());
        Staging staging =
                publication.staging(wanted.fingerprint()).with(sources.job().get(JobKeys.COMPRESSION));
        RunContext run = new RunContext(sources, staging, listener);
        if (run.checkpoints().find(PrepareStep.NAME) == null) {
            throw new RunFailure("it does not see the manager's files in " + wanted.output() + ".");
        }
        run.inputs();

        return run;
    }

    @Override
    public void close() {
        try (repository) {
            broker.close();
        }
    }
}
