package io.margrave.input.table.form;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A pass over rows that a library reads, with our limits and our errors. A row's offset is one less than its line. */
abstract class RowPass implements Records {
    private final FileContent content;
    private final Closeable reader;
    private final long end;
    private long offset;

    RowPass(FileContent content, Closeable reader, long from, long end) {
        this.content = content;
        this.reader = reader;
        this.offset = from;
        this.end = end;
    }

    /** The first row at or after the offset, which never goes back; null at the end. */
    abstract @Nullable Cells read(long offset) throws IOException;

    @Override
    public final @Nullable Cells next() {
        while (offset < end) {
            Cells cells = readWithinLimits();
            if (cells == null) {
                return null;
            }
            offset = Math.min(cells.line(), end);
            if (cells.line() <= end && cells.filledCount() > 0) {
                return cells;
            }
        }
        return null;
    }

    private @Nullable Cells readWithinLimits() {
        Cells cells;
        try {
            cells = read(offset);
        } catch (IOException | RuntimeException fault) {
            throw content.rejectedByLibrary(fault);
        }
        if (cells != null && cells.count() > Limits.COLUMNS) {
            throw Limits.tooManyColumns(content, cells.line());
        }
        if (cells != null && cells.bytes().length > Limits.RECORD_BYTES) {
            throw Limits.recordTooLong(content, cells.line());
        }
        return cells;
    }

    @Override
    public final long offset() {
        return offset;
    }

    @Override
    public final long line() {
        return offset + 1;
    }

    @Override
    public final void close() {
        try {
            reader.close();
        } catch (IOException fault) {
            throw content.failure(fault);
        }
    }
}
