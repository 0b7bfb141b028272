package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.StepExecution;

/**
 * The reader, processor and writer of one partition. Their item is a whole chunk of rows, because Spring Batch spends
 * about as long on an item as we do on a swap.
 */
interface PartitionWork<I, O> extends Closeable {

    /** The next chunk; null after the last. */
    @Nullable
    I read() throws IOException;

    O process(I chunk) throws IOException;

    void write(O chunk) throws IOException;

    /** From 0 to 1. */
    double done();

    /** Spring Batch would count chunks. This puts rows in their place, which is what an operator expects there. */
    void count(StepExecution step);

    /** Closes and syncs the partition's files. Closing without this leaves nothing. */
    Checkpoint finish() throws IOException;
}
