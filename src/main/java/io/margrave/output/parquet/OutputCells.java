package io.margrave.output.parquet;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a row group. Each column takes its own in the order of their rows, and needs no object for one. */
public final class OutputCells {
    /** A column's cells. */
    public interface Dates {
        /** One of {@link Days}, or {@link Days#NONE}. */
        void addDay(int day);
    }

    /** A column's cells. */
    public interface Amounts {
        void add(Currency currency, long minorUnits);

        default void add(Money amount) {
            add(amount.currency(), amount.minorUnits());
        }
    }

    /** A column's cells. */
    public interface Numbers {
        void add(double number);

        void addEmpty(int rows);
    }

    private final ColumnBuffer[] buffers;

    OutputCells(List<? extends OutputColumn<?, ?>> columns) {
        NumberDictionary dictionary = new NumberDictionary();
        buffers = new ColumnBuffer[columns.size()];
        for (OutputColumn<?, ?> column : columns) {
            buffers[column.position] =
                    column.type.isBytes() ? new BytesBuffer(column.type) : new NumberBuffer(column.type, dictionary);
        }
    }

    ColumnBuffer of(OutputColumn<?, ?> column) {
        return buffers[column.position];
    }

    public Dates dates(OutputColumn<?, LocalDate> column) {
        return (NumberBuffer) of(column);
    }

    public Amounts amounts(OutputColumn<?, BigDecimal> column) {
        return (NumberBuffer) of(column);
    }

    public Numbers numbers(OutputColumn<?, Double> column) {
        return (NumberBuffer) of(column);
    }

    public void add(OutputColumn<?, Boolean> column, boolean flag) {
        ((NumberBuffer) of(column)).addBits(flag ? 1 : 0);
    }

    /** The same text for so many rows; null leaves them empty. */
    public void add(OutputColumn<?, String> column, @Nullable String text, int rows) {
        if (text == null) {
            of(column).addEmpty(rows);
        } else {
            ((BytesBuffer) of(column)).add(text, rows);
        }
    }

    /** Of any type. */
    void addValue(OutputColumn<?, ?> column, @Nullable Object value) {
        if (value == null) {
            of(column).addEmpty(1);
        } else if (of(column) instanceof NumberBuffer numbers) {
            numbers.addBits(ColumnType.toBits(value));
        } else {
            ((BytesBuffer) of(column)).add(value, 1);
        }
    }

    long characters() {
        long characters = 0;
        for (ColumnBuffer buffer : buffers) {
            characters += buffer instanceof BytesBuffer texts ? texts.characters : 0;
        }
        return characters;
    }

    void clear() {
        for (ColumnBuffer buffer : buffers) {
            buffer.clear();
        }
    }
}
