package io.margrave.input.table.form;

import io.margrave.basics.UnusableInput;

/** Far above real use, and low enough that a refusal is quick and fits a small heap. docs/files.md states them. */
public final class Limits {
    static final int MEGABYTE = 1 << 20;

    static final int RECORD_BYTES = MEGABYTE;
    static final int COLUMNS = 2_000;

    /** A packed file may grow to this size, or by {@link #UNPACKED_RATIO} if that is more. */
    static final long UNPACKED_BYTES = 64L * MEGABYTE;

    static final int UNPACKED_RATIO = 200;

    /** A file that a layout reads has all its rows in memory. */
    public static final int DOCUMENT_BYTES = 32 * MEGABYTE;

    public static final int LIST_ITEMS = 20_000;

    private Limits() {}

    static UnusableInput recordTooLong(Content content, long line) {
        return content.unusable(
                line,
                "TOO_LARGE",
                "The row is longer than the limit of 1 MB. Look for a quote that is never closed, and check that this"
                        + " is the right file.");
    }

    static UnusableInput tooManyColumns(Content content, long line) {
        return content.unusable(
                line,
                "TOO_LARGE",
                "The row has more than the limit of " + COLUMNS + " columns. Drop those not needed.");
    }
}
