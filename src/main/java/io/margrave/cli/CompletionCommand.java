package io.margrave.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

// Owner: report (remove this line)
@Command(name = "completion")
final class CompletionCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("completion is not built yet");
    }
}
