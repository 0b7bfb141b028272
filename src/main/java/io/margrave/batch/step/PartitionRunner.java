package io.margrave.batch.step;

import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.repository.Heartbeat;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunListener.Seam;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;

/**
 * Runs one partition as a chunk-oriented step, the same in a thread and on a remote worker. Each execution gets its own
 * reader, processor and writer, as step scope would give it, but without the proxies that slow the start.
 */
public record PartitionRunner(RunContext run, PartitionedStep step, JobRepository repository) implements Step {
    /** The exit code of a partition that met unusable input, by which a remote one tells its manager. */
    public static final String UNUSABLE = RunCode.UNUSABLE_INPUT.name();

    @Override
    public String getName() {
        return step.name();
    }

    /** The checkpoints decide what is finished, whatever the repository remembers. */
    @Override
    public boolean isAllowStartIfComplete() {
        return true;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        if (execution.getJobExecution().getStepExecutions().stream().anyMatch(PartitionRunner::hasFailed)) {
            end(execution, BatchStatus.STOPPED, ExitStatus.STOPPED.addExitDescription("Another partition failed."));
            return;
        }
        PartitionContext partition = PartitionContext.of(execution);
        try (PartitionWork<?, ?> work = step.open(partition)) {
            chunked(work, partition.index()).execute(execution);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LoggerFactory.getLogger(PartitionRunner.class).error("{} failed", execution.getStepName(), e);
            execution.addFailureException(e);
        }
        if (!execution.getFailureExceptions().isEmpty()) {
            RuntimeException cause =
                    RunFailure.behind(execution.getFailureExceptions().get(0));
            String code = cause instanceof UnusableInput ? UNUSABLE : ExitStatus.FAILED.getExitCode();
            end(execution, BatchStatus.FAILED, new ExitStatus(code, RunFailure.words(cause)));
        }
    }

    private static boolean hasFailed(StepExecution execution) {
        return execution.getStatus() == BatchStatus.FAILED;
    }

    private <I, O> Step chunked(PartitionWork<I, O> work, int index) {
        return new StepBuilder(step.name(), Heartbeat.over(repository, work::count))
                .<I, O>chunk(1)
                .reader(() -> readOrFinish(work, index))
                .processor(work::process)
                .writer(chunk -> {
                    work.write(chunk.getItems().get(0));
                    run.progress().set(index, work.done());
                })
                .build();
    }

    /** When the reader runs dry, every earlier chunk has been written, and the partition becomes a checkpoint. */
    private <I> @Nullable I readOrFinish(PartitionWork<I, ?> work, int index) throws IOException {
        I chunk = work.read();
        if (chunk == null) {
            Checkpoint checkpoint = work.finish();
            run.progress().listener().reached(step.name(), Seam.PARTS_CLOSED);
            run.checkpoints().commit(PartitionedStep.nameOf(step.name(), index), checkpoint);
            run.progress().listener().reached(step.name(), Seam.CHECKPOINTED);
            run.progress().set(index, 1);
        }
        return chunk;
    }

    private void end(StepExecution execution, BatchStatus status, ExitStatus exit) {
        execution.setStatus(status);
        execution.setExitStatus(exit);
        repository.update(execution);
    }
}
