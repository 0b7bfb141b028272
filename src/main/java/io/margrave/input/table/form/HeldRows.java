package io.margrave.input.table.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records in memory. */
public final class HeldRows extends NumberedRows {
    private final List<Cells> rows;

    public HeldRows(List<Cells> rows) {
        this.rows = List.copyOf(rows);
    }

    @Override
    long rowCount() {
        return rows.size();
    }

    @Override
    public Records open(Mark from, long end) {
        return new Records() {
            private long at = from.offset();

            @Override
            public @Nullable Cells next() {
                return at < Math.min(end, rows.size()) ? rows.get((int) at++) : null;
            }

            @Override
            public long offset() {
                return at;
            }

            @Override
            public long line() {
                return at + 1;
            }

            @Override
            public void close() {}
        };
    }
}
