package io.margrave.output.parquet;

import org.jspecify.annotations.Nullable;

/**
 * A column of an output table.
 *
 * @param <R> what a row is written from
 * @param <V> what a cell is read back as
 */
public final class OutputColumn<R, V> {
    /** Takes a cell from a row; null leaves it empty. */
    public interface Source<R, T> {
        @Nullable
        T of(R row);
    }

    public final int position;
    final ColumnType type;
    final Class<V> readAs;
    final Source<R, ?> source;
    private final String name;
    private final String meaning;

    OutputColumn(int position, String name, ColumnType type, Class<V> readAs, String meaning, Source<R, ?> source) {
        this.position = position;
        this.name = name;
        this.type = type;
        this.readAs = readAs;
        this.meaning = meaning;
        this.source = source;
    }

    public String name() {
        return name;
    }

    public String sqlType() {
        return type.sql();
    }

    public String meaning() {
        return meaning;
    }

    @Override
    public String toString() {
        return name;
    }
}
