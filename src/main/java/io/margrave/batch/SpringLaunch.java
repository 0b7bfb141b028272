package io.margrave.batch;

import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.repository.Repository;
import io.margrave.batch.run.PinnedInputs;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunListener;
import io.margrave.batch.run.RunResult;
import io.margrave.batch.step.PublishStep;
import io.margrave.engine.Background;
import io.margrave.input.job.JobKeys;
import io.margrave.output.publish.Publication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** Starts Spring Boot, and makes one attempt at {@link EndOfDayJob}. */
record SpringLaunch(
        PinnedInputs sources, Publication publication, Background<Repository> repository, RunListener listener) {

    RunResult attempt() throws IOException {
        try (ConfigurableApplicationContext context = application().run()) {
            JobExecution execution = context.getBean(JobOperator.class)
                    .start(context.getBean(Job.class), repository.get().parametersFor(sources.parameters()));
            RunResult published = context.getBean(PublishStep.class).published();
            if (published == null || execution.getStatus() != BatchStatus.COMPLETED) {
                throw recorded(causeOf(execution), execution);
            }
            return published;
        } catch (JobExecutionException e) {
            throw RunFailure.behind(e);
        }
    }

    /**
     * Without auto-configuration, the listeners that look for property files, and the binding of properties: the job
     * file is all the configuration there is, and each of them costs start-up time.
     */
    private SpringApplication application() {
        SpringApplication application = new SpringApplication(EndOfDayJob.class) {
            @Override
            protected void bindToSpringApplication(ConfigurableEnvironment environment) {}
        };
        application.setAddConversionService(false);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setRegisterShutdownHook(false);
        application.setListeners(List.of());
        application.setInitializers(List.<ApplicationContextInitializer<GenericApplicationContext>>of(this::register));
        return application;
    }

    private void register(GenericApplicationContext context) {
        context.registerBean(Publication.class, () -> publication);
        context.registerBean(RunContext.class, this::run);
        // It outlives the context, so Spring must not close it.
        context.registerBean(Repository.class, repository::get, bean -> bean.setDestroyMethodName(""));
    }

    private RunContext run() {
        try {
            return new RunContext(
                    sources,
                    publication.staging(sources.key()).with(sources.job().get(JobKeys.COMPRESSION)),
                    listener);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
