package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.DateOrder;
import io.margrave.input.table.cell.DateText;
import io.margrave.input.table.cell.Plain;
import io.margrave.input.table.form.Cells;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads a column's dates. An open order of day and month is settled by the job, else by evidence, else refused. */
final class DateReader {
    private final Column column;
    private final int position;
    private final @Nullable DateOrder stated;
    private final ColumnConventions evidence;

    DateReader(Heading heading, @Nullable DateOrder stated, ColumnConventions evidence) {
        this.column = heading.column();
        this.position = heading.position();
        this.stated = stated;
        this.evidence = evidence;
    }

    LocalDate read(Cells cells, boolean past) {
        LocalDate plain = Plain.date(cells.bytes(), cells.start(position), cells.end(position));
        return plain != null ? plain : read(cells.text(position), past);
    }

    private LocalDate read(String text, boolean past) {
        DateText written = DateText.parse(text);
        if (written == null) {
            throw notADate(text);
        }
        DateOrder order = written.order(stated);
        DateOrder settled = order != null ? order : openOrder(text, written);
        LocalDate date = past ? written.pastIn(settled) : written.in(settled);
        if (date == null) {
            throw stated != null && order != written.evidentOrder()
                    ? refusal(
                            FileCode.BAD_DATE,
                            text,
                            "is no date in the order that the job's date-format gives. Mend either.")
                    : notADate(text);
        }
        return date;
    }

    private DateOrder openOrder(String text, DateText written) {
        if (written.hasShortYear()) {
            throw refusal(
                    FileCode.AMBIGUOUS_DATE,
                    text,
                    "does not show which part is the year. Write 2026-04-09, or set 'date-format' for this file in the"
                            + " job file, such as dd/MM/yy.");
        }
        LocalDate dayFirst = written.in(DateOrder.DMY);
        LocalDate monthFirst = written.in(DateOrder.MDY);
        if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
            return dayFirst == null ? DateOrder.MDY : DateOrder.DMY;
        }
        DateOrder shown = evidence.dateOrder(position);
        if (shown == null) {
            throw refusal(
                    FileCode.AMBIGUOUS_DATE,
                    text,
                    "may be " + dayFirst + " or " + monthFirst + ", and the file's other dates do not settle which."
                            + " Set 'date-format' for this file in the job file: dd/MM/yyyy or MM/dd/yyyy.");
        }
        return shown;
    }

    private Refusal notADate(String text) {
        if (text.matches("\\d{5}([.,]\\d+)?")) {
            return refusal(
                    FileCode.BAD_DATE,
                    text,
                    "looks like a spreadsheet's day number. Format the column as dates, and save again.");
        }
        if (text.matches(".*\\d:\\d\\d.*")) {
            return refusal(
                    FileCode.BAD_DATE,
                    text,
                    "is not a date, or has a time other than midnight. Write it as 2026-04-09.");
        }
        return refusal(
                FileCode.BAD_DATE,
                text,
                "is not a date from " + DateText.FIRST_YEAR + " to " + DateText.LAST_YEAR
                        + ". Write it as 2026-04-09 or 9. 4. 2026.");
    }

    private Refusal refusal(Code code, String text, String complaint) {
        return Field.refusal(column, code, text, complaint);
    }
}
