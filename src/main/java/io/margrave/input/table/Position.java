package io.margrave.input.table;

import io.margrave.input.table.form.Source.Mark;

/**
 * A place between two rows, at which reading can resume in any process while the file is unchanged.
 *
 * @param offset grows through the file: bytes in a text, rows in any other form
 */
public record Position(long offset, long line) {

    static Position of(Mark mark) {
        return new Position(mark.offset(), mark.line());
    }

    Mark mark() {
        return new Mark(offset, line);
    }
}
