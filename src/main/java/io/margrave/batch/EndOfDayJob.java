package io.margrave.batch;

import io.margrave.batch.cluster.RemoteHandlers;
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
import io.margrave.input.job.Cluster;
import io.margrave.input.job.JobKeys;
import io.margrave.input.risk.RiskLoader;
import io.margrave.output.publish.Publication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The job, in the order of its steps. Every attempt enters every step, and does there whatever no checkpoint proves
 * done: that is all there is to resuming.
 */
@Configuration(proxyBeanMethods = false)
class EndOfDayJob {

    @Bean
    Job endOfDay(
            RunContext run,
            Repository repository,
            Step prepare,
            Step value,
            Step duplicates,
            Step compare,
            Step margin,
            Step risk,
            Step publish) {
        SimpleJobBuilder job = new JobBuilder(repository.jobName(), repository.jobs())
                .start(prepare)
                .next(value)
                .next(duplicates)
                .next(compare)
                .next(margin);
        return (RiskLoader.isAsked(run.job()) ? job.next(risk) : job)
                .next(publish)
                .build();
    }

    @Bean
    Step prepare(RunContext run, Publication publication, JobRepository jobs) {
        return single(PrepareStep.NAME, jobs, (contribution, chunk) -> {
            new PrepareStep(run, publication).execute();
            return RepeatStatus.FINISHED;
        });
    }

    @Bean
    Step value(RunContext run, PartitionHandlers handlers, JobRepository jobs) {
        return partitioned(new ValueStep(run), run, handlers, jobs);
    }

    @Bean
    Step duplicates(RunContext run, PartitionHandlers handlers, JobRepository jobs) {
        return partitioned(new DuplicatesStep(run), run, handlers, jobs);
    }

    @Bean
    Step compare(RunContext run, PartitionHandlers handlers, JobRepository jobs) {
        return partitioned(new CompareStep(run), run, handlers, jobs);
    }

    @Bean
    Step margin(RunContext run, PartitionHandlers handlers, JobRepository jobs) {
        return partitioned(new MarginStep(run), run, handlers, jobs);
    }

    @Bean
    Step risk(RunContext run, PartitionHandlers handlers, JobRepository jobs) {
        return partitioned(new RiskStep(run), run, handlers, jobs);
    }

    @Bean
    Step publish(PublishStep publisher, JobRepository jobs) {
        return single(PublishStep.NAME, jobs, (contribution, chunk) -> {
            publisher.execute(contribution.getStepExecution().getJobExecution());
            return RepeatStatus.FINISHED;
        });
    }

    @Bean
    PublishStep publisher(RunContext run, Publication publication, Repository repository, ExecutorService threads) {
        return new PublishStep(run, publication, repository, threads);
    }

    @Bean
    PartitionHandlers handlers(RunContext run, Repository repository, ExecutorService threads) throws IOException {
        Cluster cluster = run.job().find(JobKeys.CLUSTER);
        if (cluster != null) {
            return new RemoteHandlers(run, cluster, repository);
        }
        return partition -> new TaskExecutorPartitionHandler(partition, threads::execute);
    }

    @Bean
    ExecutorService threads(RunContext run) {
        return new PartitionThreads(run.job().get(JobKeys.THREADS));
    }

    @Bean
    JobRepository jobs(Repository repository) {
        return repository.jobs();
    }

    @Bean
    JobOperator operator(JobRepository jobs) {
        TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
        operator.setJobRepository(jobs);
        operator.setJobRegistry(new MapJobRegistry());
        return operator;
    }

    private static Step single(String name, JobRepository jobs, Tasklet tasklet) {
        return new StepBuilder(name, jobs)
                .allowStartIfComplete(true)
                .tasklet(tasklet)
                .build();
    }

    private static Step partitioned(
            PartitionedStep step, RunContext run, PartitionHandlers handlers, JobRepository jobs) {
        return new StepBuilder(step.name(), jobs)
                .allowStartIfComplete(true)
                .partitioner(step.name(), gridSize -> pendingPartitions(step, run))
                .partitionHandler(handlers.of(new PartitionRunner(run, step, jobs)))
                .build();
    }

    private static Map<String, ExecutionContext> pendingPartitions(PartitionedStep step, RunContext run) {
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
