package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Source;
import io.margrave.input.table.form.Source.Mark;
import java.util.List;

/**
 * The row that names a file's columns.
 *
 * @param above the title rows
 * @param firstRow where the rows below it start
 */
record Header(Schema schema, Source source, List<Cells> above, Cells cells, Mark firstRow, List<Heading> headings) {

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
