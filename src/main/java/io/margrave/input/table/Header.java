package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Source;
import io.margrave.input.table.form.Source.Mark;
import java.util.List;

/**
 * The row that names a file's columns.
 *
 * @param firstRow where the rows below it start
 */
record Header(Source source, Cells cells, Mark firstRow, List<Heading> headings) {}
