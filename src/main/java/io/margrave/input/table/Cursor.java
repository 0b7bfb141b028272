package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Records;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one split, in order. For one thread. */
public final class Cursor implements AutoCloseable {
    private final Records records;
    private final RowMaker maker;

    Cursor(Records records, RowMaker maker) {
        this.records = records;
        this.maker = maker;
    }

    /**
     * Null at the split's end.
     *
     * @throws io.margrave.basics.UnusableInput if the rest of the file cannot be cut into rows
     */
    public @Nullable Row next() {
        for (Cells cells = records.next(); cells != null; cells = records.next()) {
            Row row = maker.row(cells, records.endedAbruptly());
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** Just after the last row given. */
    public Position position() {
        return new Position(records.offset(), records.line());
    }

    @Override
    public void close() {
        records.close();
    }
}
