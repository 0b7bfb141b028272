package io.margrave.input.table;

import io.margrave.input.job.InputOptions;
import io.margrave.input.table.form.Cells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that the job gives for columns which a file lacks or leaves blank. */
final class JobValues {

    private record Filler(int position, String text) {}

    private final int width;
    private final List<Heading> headings;
    private final Filler[] fillers;

    JobValues(InputOptions options, Header header) {
        width = header.cells().count();
        headings = new ArrayList<>(header.headings());
        List<Filler> found = new ArrayList<>();
        values(options, header.schema()).forEach((column, text) -> {
            if (!header.columns().contains(column)) {
                headings.add(new Heading(column, width + found.size(), null));
                found.add(new Filler(width + found.size(), text));
            } else {
                found.add(new Filler(
                        headings.get(header.columns().indexOf(column)).position(), text));
            }
        });
        fillers = found.toArray(new Filler[0]);
    }

    /** The required columns that are left for the file to give. */
    static List<Column> stillRequired(InputOptions options, Schema schema) {
        List<Column> required = new ArrayList<>(schema.requiredColumns());
        required.removeAll(values(options, schema).keySet());
        return required;
    }

    private static Map<Column, String> values(InputOptions options, Schema schema) {
        Map<Column, String> values = new LinkedHashMap<>();
        put(values, "index", options.index());
        put(values, "source", options.source());
        put(values, "agreement_id", options.agreement());
        values.keySet().retainAll(schema.columns());
        return values;
    }

    private static void put(Map<Column, String> values, String column, @Nullable String text) {
        if (text != null) {
            values.put(Column.of(column), text);
        }
    }

    /** The file's own, then one past its last cell for each column that it lacks. */
    List<Heading> headings() {
        return headings;
    }

    Cells fill(Cells record) {
        Cells cells = record;
        for (Filler filler : fillers) {
            if (filler.position() >= width || !cells.isFilled(filler.position())) {
                cells = cells.with(filler.position(), filler.text());
            }
        }
        return cells;
    }
}
