package io.margrave.input.table;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The columns of one table.
 *
 * @param name the input's key in the job file
 * @param columns all of them, in the order in which they were added
 * @param requiredColumns those that every file's header must have
 * @param reservedWords an unknown heading that begins with one of these may hold a term, which must not be passed over
 */
public record Schema(String name, List<Column> columns, List<Column> requiredColumns, List<String> reservedWords) {

    public static Schema of(String name) {
        return new Schema(name, List.of(), List.of(), List.of());
    }

    public Schema required(Column... more) {
        return new Schema(name, union(columns, List.of(more)), union(requiredColumns, List.of(more)), reservedWords);
    }

    public Schema optional(Column... more) {
        return optional(List.of(more));
    }

    public Schema optional(Collection<Column> more) {
        return new Schema(name, union(columns, more), requiredColumns, reservedWords);
    }

    public Schema reserving(String... firstWords) {
        return new Schema(name, columns, requiredColumns, List.of(firstWords));
    }

    private static List<Column> union(List<Column> first, Collection<Column> second) {
        Set<Column> union = new LinkedHashSet<>(first);
        union.addAll(second);
        return List.copyOf(union);
    }
}
