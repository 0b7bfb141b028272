package io.margrave.batch.repository;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;

/**
 * Thins out what one partition writes to the repository. Spring Batch writes twice for each chunk, to restart from
 * there; we restart from files, so each change of status and a sign of life every second are enough. A failure is left
 * to the caller, which records it in plain words.
 */
public final class Heartbeat implements InvocationHandler {
    private static final long INTERVAL = TimeUnit.SECONDS.toNanos(1);

    private final JobRepository repository;
    private final Consumer<StepExecution> counter;
    private BatchStatus written = BatchStatus.STARTING;
    private long writtenAt;

    private Heartbeat(JobRepository repository, Consumer<StepExecution> counter) {
        this.counter = counter;
        this.repository = repository;
    }

    /** The repository to give to one execution of one step. {@code counter} sets its counts before each write. */
    public static JobRepository over(JobRepository repository, Consumer<StepExecution> counter) {
        return (JobRepository) Proxy.newProxyInstance(
                JobRepository.class.getClassLoader(),
                new Class<?>[] {JobRepository.class},
                new Heartbeat(repository, counter));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (method.getName().startsWith("update") && arguments != null && arguments[0] instanceof StepExecution step) {
            counter.accept(step);
            writeIfDue(step);
            return null;
        }
        try {
            return method.invoke(repository, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private void writeIfDue(StepExecution step) {
        boolean due = step.getStatus() != written || System.nanoTime() - writtenAt > INTERVAL;
        if (due && !step.getStatus().isUnsuccessful()) {
            repository.update(step);
            written = step.getStatus();
            writtenAt = System.nanoTime();
        }
    }
}
