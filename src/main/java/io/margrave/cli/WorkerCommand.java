package io.margrave.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

// Owner: batch (remove this line)
@Command(name = "worker")
final class WorkerCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("worker is not built yet");
    }
}
