package io.margrave.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

// Owner: proof (remove this line)
@Command(name = "generate")
final class GenerateCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("generate is not built yet");
    }
}
