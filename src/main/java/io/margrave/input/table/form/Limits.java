package io.margrave.input.table.form;

import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.FileCode;

/** Far above real use, and low enough that a refusal is quick and fits a small heap. docs/files.md states them. */
public final class Limits {
    static final int MEGABYTE = 1 << 20;

    static final int RECORD_BYTES = MEGABYTE;
    public static final int COLUMNS = 2_000;

    /** What any packed file may grow to, and the most that is unpacked into memory. */
    static final int UNPACKED_BYTES = 64 * MEGABYTE;

    private static final int UNPACKED_RATIO = 200;

    /** A file that a layout reads has all its rows in memory. */
    static final int DOCUMENT_BYTES = 32 * MEGABYTE;

    public static final int DOCUMENT_ROWS = 500_000;

    public static final int LIST_ITEMS = 20_000;

    private Limits() {}

    static UnusableInput recordTooLong(FileContent content, long line) {
        return content.unusable(
                line,
                FileCode.TOO_LARGE,
                "The row is longer than the limit of 1 MB. Look for a quote that is never closed, and check that this"
                        + " is the right file.");
    }

    static UnusableInput tooManyColumns(FileContent content, long line) {
        return content.unusable(
                line,
                FileCode.TOO_LARGE,
                "The row has more than the limit of " + COLUMNS + " columns. Drop those not needed.");
    }

    static long unpackedBytes(FileContent packed) {
        return Math.max(UNPACKED_BYTES, UNPACKED_RATIO * packed.storedSize());
    }

    static UnusableInput unpacksTooFar(FileContent packed) {
        return packed.unusable(
                FileCode.TOO_LARGE,
                "The file unpacks to over 64 MB and over " + UNPACKED_RATIO
                        + " times its size, which is past the limit." + " If it is genuine, give it as plain CSV.");
    }

    /** A Parquet row group is in memory as it is stored, and each of its pages as it unpacks. */
    static void requireHeapFor(long bytes, FileContent content) {
        if (bytes > Runtime.getRuntime().maxMemory() / 4) {
            throw content.unusable(
                    FileCode.TOO_LARGE,
                    "A row group or page is larger than a quarter of the heap. Write the file with smaller row groups.");
        }
    }
}
