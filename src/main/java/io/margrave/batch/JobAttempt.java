package io.margrave.batch;

import io.margrave.batch.cluster.RemoteHandlers;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.run.PinnedInputs;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunListener;
import io.margrave.batch.run.RunResult;
import io.margrave.batch.step.PartitionHandlers;
import io.margrave.batch.step.PublishStep;
import io.margrave.engine.Background;
import io.margrave.input.job.Cluster;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.output.publish.Publication;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.step.StepExecution;

/**
 * Makes one attempt at {@link EndOfDayJob}. No application context is started: the job file is all the configuration
 * there is, and a context takes longer to start than a small book to value.
 */
record JobAttempt(
        PinnedInputs sources, Publication publication, Background<Repository> repository, RunListener listener) {

    RunResult make() throws IOException {
        JobFile file = sources.job();
        ExecutorService threads = new PartitionThreads(file.get(JobKeys.THREADS));
        RunContext run = new RunContext(
                sources, publication.staging(sources.key()).with(file.get(JobKeys.COMPRESSION)), listener);
        Cluster cluster = file.find(JobKeys.CLUSTER);
        try (RemoteHandlers remote = cluster == null ? null : new RemoteHandlers(run, cluster, repository.get())) {
            PartitionHandlers handlers = remote != null
                    ? remote
                    : partition -> new TaskExecutorPartitionHandler(partition, threads::execute);
            PublishStep publisher = new PublishStep(run, publication, repository.get(), threads);
            JobExecution execution = operator()
                    .start(
                            new EndOfDayJob(run, repository.get(), handlers).of(publication, publisher),
                            repository.get().parametersFor(sources.parameters()));
            RunResult published = publisher.published();
            if (published == null || execution.getStatus() != BatchStatus.COMPLETED) {
                throw recorded(causeOf(execution), execution);
            }
            return published;
        } catch (JobExecutionException e) {
            throw RunFailure.behind(e);
        } finally {
            threads.shutdown();
        }
    }

    private JobOperator operator() {
        TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
        operator.setJobRepository(repository.get().jobs());
        operator.setJobRegistry(new MapJobRegistry());
        try {
            operator.afterPropertiesSet();
        } catch (Exception e) {
            throw RunFailure.behind(e);
        }
        return operator;
    }

    private RuntimeException causeOf(JobExecution execution) throws IOException {
        try {
            sources.requireSameBytes();
        } catch (RunFailure changed) {
            // A file that is being replaced can look like anything, so whatever else went wrong says nothing.
            return changed;
        }
        for (StepExecution step : execution.getStepExecutions()) {
            if (PartitionContext.isPartition(step)
                    && !step.getFailureExceptions().isEmpty()) {
                return RunFailure.behind(step.getFailureExceptions().get(0));
            }
        }
        List<Throwable> failures = execution.getAllFailureExceptions();
        return failures.isEmpty()
                ? new RunFailure("The job ended as " + execution.getStatus() + ".")
                : RunFailure.behind(failures.get(0));
    }

    /** Puts the cause in the repository in plain words, for {@code status}, if the repository is there to take it. */
    private RuntimeException recorded(RuntimeException cause, JobExecution execution) {
        try {
            execution.setExitStatus(ExitStatus.FAILED.addExitDescription(RunFailure.words(cause)));
            repository.get().jobs().update(execution);
            repository.get().interruptPartitions(execution);
        } catch (RuntimeException e) {
            cause.addSuppressed(e);
        }
        return cause;
    }
}
