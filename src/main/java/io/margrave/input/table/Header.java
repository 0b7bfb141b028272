package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.HeldRows;
import io.margrave.input.table.form.Source;
import io.margrave.input.table.form.Source.Mark;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The row that names a file's columns.
 *
 * @param above the title rows
 * @param firstRow where the rows below it start
 */
record Header(Schema schema, Source source, List<Cells> above, Cells cells, Mark firstRow, List<Heading> headings) {

    /** For rows in memory that have the schema's columns, in its order. */
    static Header over(Schema schema, List<Cells> rows) {
        List<Heading> headings = new ArrayList<>();
        schema.columns().forEach(column -> headings.add(new Heading(column, headings.size(), null)));
        Cells names = Cells.of(0, schema.columns().stream().map(Column::name).toList(), new BitSet());
        return new Header(schema, new HeldRows(rows), List.of(), names, Mark.START, headings);
    }

    List<Column> columns() {
        return headings.stream().map(Heading::column).toList();
    }

    /** The headings of the schema's required columns. */
    List<Heading> required() {
        return headings.stream()
                .filter(heading -> schema.requiredColumns().contains(heading.column()))
                .toList();
    }
}
