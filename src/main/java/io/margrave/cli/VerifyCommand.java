package io.margrave.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

// Owner: store (remove this line)
@Command(name = "verify")
final class VerifyCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("verify is not built yet");
    }
}
