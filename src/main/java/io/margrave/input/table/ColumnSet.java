package io.margrave.input.table;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** Some columns, such as those that apply to one product. */
public final class ColumnSet {
    private final BitSet members = new BitSet();

    private ColumnSet(Collection<Column> columns) {
        for (Column column : columns) {
            members.set(column.number());
        }
    }

    public static ColumnSet of(Column... columns) {
        return of(List.of(columns));
    }

    public static ColumnSet of(Collection<Column> columns) {
        return new ColumnSet(columns);
    }

    public boolean contains(Column column) {
        return members.get(column.number());
    }
}
