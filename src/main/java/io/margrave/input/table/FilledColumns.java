package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which columns a row fills. A file's rows fill them in few ways, so they share these, and what follows from them. */
public final class FilledColumns {
    private record Memo(Object key, Object value) {}

    /** A bit for each of the file's columns. */
    final long[] pattern;

    /** In the file's order. */
    final Field[] fields;

    /** A bit for each {@link Column#number}. */
    final long[] byNumber;

    private @Nullable Memo memo;

    FilledColumns(long[] pattern, Fields file, Cells cells) {
        this.pattern = pattern;
        this.fields = Stream.of(file.all())
                .filter(field -> cells.isFilled(field.position()))
                .toArray(Field[]::new);
        this.byNumber = new long[file.highestNumber() / Long.SIZE + 1];
        for (Field field : fields) {
            byNumber[field.column().number() >>> 6] |= 1L << field.column().number();
        }
    }

    public boolean contains(Column column) {
        return contains(byNumber, column);
    }

    static boolean contains(long[] byNumber, Column column) {
        int number = column.number();
        return number >>> 6 < byNumber.length && (byNumber[number >>> 6] & (1L << number)) != 0;
    }

    /** What a pure function makes of them. The last result is kept. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // what is kept under a function came from that function
    public <T> T as(Function<FilledColumns, T> function) {
        Memo known = memo;
        if (known == null || known.key != function) {
            known = new Memo(function, function.apply(this));
            memo = known;
        }
        return (T) known.value;
    }
}
