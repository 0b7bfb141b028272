package io.margrave.output.parquet;

/**
 * A column of an output table.
 *
 * @param <R> what its table is written from
 * @param <V> what a cell is read back as
 */
@SuppressWarnings("UnusedTypeParameter") // it keeps a column to its own table
public final class OutputColumn<R, V> {
    public final int position;
    final ColumnType type;
    final Class<V> readAs;
    private final String name;
    private final String meaning;

    OutputColumn(int position, String name, ColumnType type, Class<V> readAs, String meaning) {
        this.position = position;
        this.name = name;
        this.type = type;
        this.readAs = readAs;
        this.meaning = meaning;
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
