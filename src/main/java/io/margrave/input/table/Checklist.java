package io.margrave.input.table;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filled columns of one row, to be ticked off as they are read, so that none is passed over unnoticed. */
public final class Checklist {
    private final FilledColumns filled;
    private final long[] left;

    Checklist(FilledColumns filled) {
        this.filled = filled;
        this.left = filled.byNumber.clone();
    }

    public FilledColumns filled() {
        return filled;
    }

    public void tick(Column column) {
        int number = column.number();
        if (number >>> 6 < left.length) {
            left[number >>> 6] &= ~(1L << number);
        }
    }

    /** The first column of the file that is filled but not ticked. */
    public @Nullable Column firstLeft() {
        long any = 0;
        for (long word : left) {
            any |= word;
        }
        return any == 0
                ? null
                : Stream.of(filled.fields)
                        .map(Field::column)
                        .filter(column -> FilledColumns.contains(left, column))
                        .findFirst()
                        .orElseThrow();
    }
}
