package io.margrave.input.table.form;

import org.jspecify.annotations.Nullable;

/** A pass over some of a source's records. Blank ones are left out. */
public interface Records extends AutoCloseable {

    /** Null at the end. */
    @Nullable
    Cells next();

    /** Where the next record starts, in the source's own measure. */
    long offset();

    /** The line at {@link #offset}. */
    long line();

    /** Whether the last record stopped with the file and not with a line end, and so may have been cut short. */
    default boolean endedAbruptly() {
        return false;
    }

    @Override
    void close();
}
