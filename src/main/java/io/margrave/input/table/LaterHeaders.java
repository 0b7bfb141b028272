package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.form.Cells;
import java.util.List;

/** Spots a header among the rows, as in files that were joined end to end, or a report with one on each page. */
record LaterHeaders(String file, Header header, ColumnNames names) {

    /** Whether the record repeats the header. A different header refuses the file, as its rows would be misread. */
    boolean isRepeat(Cells record) {
        if (hasFigures(record)) {
            return false;
        }
        List<Heading> headings = names.match(record);
        if (headings.equals(header.headings())) {
            return true;
        }
        List<Column> columns = headings.stream().map(Heading::column).toList();
        if (columns.size() > 1
                && header.required().stream().map(Heading::column).allMatch(columns::contains)) {
            throw new UnusableInput(new Problem(
                    file,
                    record.line(),
                    null,
                    FileCode.SECOND_HEADER,
                    "Another table starts here, with other columns than on line "
                            + header.cells().line() + ". Save each table in a file of its own."));
        }
        return false;
    }

    /** No column's name ends in a digit, so a record with such a cell is no header. Most rows show that at once. */
    private boolean hasFigures(Cells record) {
        for (Heading heading : header.headings()) {
            int cell = heading.position();
            byte last = record.isFilled(cell) ? record.bytes()[record.end(cell) - 1] : 0;
            if (last >= '0' && last <= '9') {
                return true;
            }
        }
        return false;
    }
}
