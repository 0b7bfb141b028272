package io.margrave.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

// Owner: report (remove this line)
@Command(name = "reconcile")
final class ReconcileCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("reconcile is not built yet");
    }
}
