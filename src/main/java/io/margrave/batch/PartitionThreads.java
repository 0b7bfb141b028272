package io.margrave.batch;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The threads of a local run. If they would take every core, the last one joins only when the first task ends or the
 * JIT compiler has had its head start: until the valuation code is compiled, the compiler makes better use of a core.
 */
final class PartitionThreads extends ThreadPoolExecutor {
    private static final Duration HEAD_START = Duration.ofMillis(800);

    private final Duration headStart;
    private final AtomicBoolean begun = new AtomicBoolean();

    PartitionThreads(int threads) {
        this(threads, Runtime.getRuntime().availableProcessors(), HEAD_START);
    }

    PartitionThreads(int threads, int cores, Duration headStart) {
        super(
                threads < cores ? threads : Math.max(1, threads - 1),
                threads,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                new CustomizableThreadFactory("partition-"));
        this.headStart = headStart;
    }

    @Override
    protected void beforeExecute(Thread thread, Runnable task) {
        if (!begun.getAndSet(true)) {
            CompletableFuture.delayedExecutor(headStart.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(this::useAll);
        }
    }

    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable failure) {
        useAll();
    }

    private void useAll() {
        setCorePoolSize(getMaximumPoolSize());
    }
}
