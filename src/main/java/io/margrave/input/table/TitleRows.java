package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.DateOrder;
import io.margrave.input.table.cell.DateText;
import io.margrave.input.table.cell.Numeral;
import io.margrave.input.table.form.Cells;
import java.util.List;

/** What stands above a header is passed over, so it must not be data: sorting a file can move its header down. */
final class TitleRows {

    private enum Look {
        NUMBER,
        DATE,
        TEXT
    }

    private TitleRows() {}

    static void check(String file, Header header, List<Cells> below, Warnings warnings) {
        for (Cells title : header.above()) {
            if (!header.required().stream().allMatch(heading -> title.isFilled(heading.position()))) {
                continue;
            }
            if (looksLikeData(title, header, below)) {
                throw new UnusableInput(new Problem(
                        file,
                        title.line(),
                        null,
                        FileCode.ROW_ABOVE_HEADER,
                        "This looks like a row of the table, but the header is below it, on line "
                                + header.cells().line() + ". Move the header to the top."));
            }
            warnings.add(
                    FileCode.TITLE_ROWS,
                    file + ": the rows above the header, on line "
                            + header.cells().line() + ", were not read.");
        }
    }

    /** It has a number or date, and its cells are of the same sorts as those of the first row, if there is one. */
    private static boolean looksLikeData(Cells title, Header header, List<Cells> below) {
        boolean hasValue = false;
        for (Heading heading : header.headings()) {
            int cell = heading.position();
            Look look = look(title.text(cell));
            if (title.isFilled(cell)
                    && !below.isEmpty()
                    && below.get(0).isFilled(cell)
                    && look != look(below.get(0).text(cell))) {
                return false;
            }
            hasValue |= look != Look.TEXT;
        }
        return hasValue;
    }

    private static Look look(String text) {
        DateText date = DateText.parse(text);
        if (date != null
                && (date.in(DateOrder.DMY) != null
                        || date.in(DateOrder.MDY) != null
                        || date.in(DateOrder.YMD) != null)) {
            return Look.DATE;
        }
        return Numeral.parse(text) != null ? Look.NUMBER : Look.TEXT;
    }
}
