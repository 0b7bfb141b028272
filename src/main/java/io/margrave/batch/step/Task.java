package io.margrave.batch.step;

import java.io.IOException;
import java.util.concurrent.Callable;

/** Work without a result that an executor can take, though it may fail on a file. */
interface Task extends Callable<Boolean> {
    void run() throws IOException;

    @Override
    default Boolean call() throws IOException {
        run();
        return true;
    }
}
