package io.margrave.input.market;

import io.margrave.input.table.Row;

/** Where a value was read. */
record RowPlace(String file, long line) {

    static RowPlace of(Row row) {
        return new RowPlace(row.file(), row.line());
    }

    @Override
    public String toString() {
        return file + ", line " + line;
    }
}
