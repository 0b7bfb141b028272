package io.margrave.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work that runs once, beside the caller if it is started early, and otherwise when its result is first needed. */
public final class Background<T> {
    private final String name;
    private final FutureTask<T> task;
    private volatile boolean begun;

    public Background(String name, Callable<T> work) {
        this.name = name;
        this.task = new FutureTask<>(work);
    }

    public Background<T> start() {
        begun = true;
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    public T get() {
        begun = true;
        task.run();
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new IOException("The run was interrupted."));
        }
    }

    /** Waits for work that has begun, and says whether it gave a result. */
    public boolean succeeded() {
        try {
            return begun && get() != null;
        } catch (RuntimeException failed) {
            return false;
        }
    }
}
