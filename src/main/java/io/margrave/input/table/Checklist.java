package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filled columns of one row, to be ticked off as they are read, so that none is passed over unnoticed. */
public final class Checklist {
    private final Fields fields;
    private final long[] filled;
    private final long[] ticked;

    Checklist(Fields fields, Cells cells) {
        this.fields = fields;
        filled = new long[fields.highestNumber() / Long.SIZE + 1];
        ticked = new long[filled.length];
        for (Field field : fields.all()) {
            int number = field.column().number();
            filled[number >>> 6] |= (cells.isFilled(field.position()) ? 1L : 0L) << number;
        }
    }

    public boolean isFilled(Column column) {
        return contains(filled, column.number());
    }

    public void tick(Column column) {
        int number = column.number();
        if (number >>> 6 < ticked.length) {
            ticked[number >>> 6] |= 1L << number;
        }
    }

    /** The first column of the file that is filled but not ticked. */
    public @Nullable Column firstLeft() {
        long left = 0;
        for (int i = 0; i < filled.length; i++) {
            left |= filled[i] & ~ticked[i];
        }
        return left == 0
                ? null
                : Stream.of(fields.all())
                        .map(Field::column)
                        .filter(column -> isFilled(column) && !contains(ticked, column.number()))
                        .findFirst()
                        .orElseThrow();
    }

    private static boolean contains(long[] bits, int number) {
        return number >>> 6 < bits.length && (bits[number >>> 6] & (1L << number)) != 0;
    }
}
