package io.margrave.batch;

import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.step.CompareStep;
import io.margrave.batch.step.DuplicatesStep;
import io.margrave.batch.step.MarginStep;
import io.margrave.batch.step.PartitionHandlers;
import io.margrave.batch.step.PartitionRunner;
import io.margrave.batch.step.PartitionedStep;
import io.margrave.batch.step.PartitionedStep.Pending;
import io.margrave.batch.step.PrepareStep;
import io.margrave.batch.step.PublishStep;
import io.margrave.batch.step.RiskStep;
import io.margrave.batch.step.ValueStep;
import io.margrave.input.risk.RiskLoader;
import io.margrave.output.publish.Publication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The job, in the order of its steps. Every attempt enters every step, and does there whatever no checkpoint proves
 * done: that is all there is to resuming.
 */
record EndOfDayJob(RunContext run, Repository repository, PartitionHandlers handlers) {

    Job of(Publication publication, PublishStep publisher) {
        SimpleJobBuilder job = new JobBuilder(repository.jobName(), repository.jobs())
                .start(single(PrepareStep.NAME, execution -> new PrepareStep(run, publication).execute()))
                .next(partitioned(new ValueStep(run)))
                .next(partitioned(new DuplicatesStep(run)))
                .next(partitioned(new CompareStep(run)))
                .next(partitioned(new MarginStep(run)));
        return (RiskLoader.isAsked(run.job()) ? job.next(partitioned(new RiskStep(run))) : job)
                .next(single(PublishStep.NAME, publisher::execute))
                .build();
    }

    private interface Work {
        void in(JobExecution attempt) throws Exception;
    }

    private Step single(String name, Work work) {
        return new StepBuilder(name, repository.jobs())
                .allowStartIfComplete(true)
                .tasklet((contribution, chunk) -> {
                    work.in(contribution.getStepExecution().getJobExecution());
                    return RepeatStatus.FINISHED;
                })
                .build();
    }

    private Step partitioned(PartitionedStep step) {
        return new StepBuilder(step.name(), repository.jobs())
                .allowStartIfComplete(true)
                .partitioner(step.name(), gridSize -> pendingPartitions(step))
                .partitionHandler(handlers.of(new PartitionRunner(run, step, repository.jobs())))
                .build();
    }

    private Map<String, ExecutionContext> pendingPartitions(PartitionedStep step) {
        try {
            Pending pending = step.pending();
            run.progress().begin(step.name(), pending.count(), pending.partitions());
            Map<String, ExecutionContext> contexts = new TreeMap<>();
            for (int index : pending.partitions()) {
                contexts.put(String.valueOf(index), new PartitionContext(index, pending.count()).toExecutionContext());
            }
            return contexts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
