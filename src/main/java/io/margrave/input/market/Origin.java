package io.margrave.input.market;

import io.margrave.input.table.Row;

/** Where a value was read. */
record Origin(String file, long line) {

    static Origin of(Row row) {
        return new Origin(row.file(), row.line());
    }

    @Override
    public String toString() {
        return file + ", line " + line;
    }
}
