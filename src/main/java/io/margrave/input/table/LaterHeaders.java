package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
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
                    "SECOND_HEADER",
                    "Another table starts here, with other columns than on line "
                            + header.cells().line() + ". Save each table in a file of its own."));
        }
        return false;
    }

    /** A quick test that nearly every row passes, and no header. */
    private static boolean hasFigures(Cells record) {
        for (int cell = 0; cell < record.count(); cell++) {
            byte first = record.isFilled(cell) ? record.bytes()[record.start(cell)] : 0;
            if (first >= '0' && first <= '9' && !isLetter(record.bytes()[record.end(cell) - 1])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLetter(byte b) {
        return b < 0 || b >= 'A';
    }
}
