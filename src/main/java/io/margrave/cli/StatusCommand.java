package io.margrave.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

// Owner: batch (remove this line)
@Command(name = "status")
final class StatusCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("status is not built yet");
    }
}
