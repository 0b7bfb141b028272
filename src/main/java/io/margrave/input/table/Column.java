package io.margrave.input.table;

import java.util.HashMap;
import java.util.Map;

/** A column's name. There is one instance for each name, so tables may share it. */
public final class Column {
    private static final Map<String, Column> KNOWN = new HashMap<>();

    private final String name;
    private final int number;
    private final int seed;

    private Column(String name, int number) {
        this.name = name;
        this.number = number;
        this.seed = name.hashCode();
    }

    /** For a loader's constants, never for a user's text: instances are kept for ever. */
    public static synchronized Column of(String name) {
        Column column = KNOWN.get(name);
        if (column == null) {
            column = new Column(name, KNOWN.size());
            KNOWN.put(name, column);
        }
        return column;
    }

    public String name() {
        return name;
    }

    /** Small and unique in this process, so that an array can stand in for a map. */
    int number() {
        return number;
    }

    /** For the digests of its cells: the same in every process. */
    int seed() {
        return seed;
    }

    @Override
    public String toString() {
        return name;
    }
}
