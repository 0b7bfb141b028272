package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.Encodings;
import io.margrave.input.job.InputFile;
import io.margrave.input.table.cell.Words;
import io.margrave.input.table.form.Cells;
import java.util.function.Function;

/** Reads the cells of one column in one file. */
final class Field {
    private final Column column;
    private final int position;
    private final NumberReader numbers;
    private final DateReader dates;
    private final CellCache memo;

    Field(InputFile file, Heading heading, ColumnConventions evidence, Warnings warnings) {
        column = heading.column();
        position = heading.position();
        numbers = new NumberReader(file, heading, evidence, warnings);
        dates = new DateReader(heading, file.options().dateFormat(), evidence);
        memo = new CellCache(position);
    }

    Column column() {
        return column;
    }

    int position() {
        return position;
    }

    NumberReader numbers() {
        return numbers;
    }

    DateReader dates() {
        return dates;
    }

    CellCache memo() {
        return memo;
    }

    String text(Cells cells) {
        String text = cells.text(position);
        if (text.indexOf(Encodings.UNDECODABLE) >= 0 || text.indexOf('\0') >= 0) {
            throw refusal(
                    column,
                    FileCode.BAD_ENCODING,
                    text,
                    "holds a character that was lost or cannot be decoded. Save the file as UTF-8, or set 'encoding'"
                            + " for it in the job file.");
        }
        if (isSpreadsheetDamage(text)) {
            throw refusal(
                    column,
                    FileCode.SPREADSHEET_DAMAGE,
                    text,
                    "is what a spreadsheet left of a value. Enter it again, as text.");
        }
        return text;
    }

    /** A formula's error, a column too narrow to show, or a long id that was rounded to 1.23457E+11. */
    private static boolean isSpreadsheetDamage(String text) {
        int length = text.length();
        if (length > 2 && text.charAt(0) == '#') {
            return text.matches("#+|#N/A|#NAME\\?|#NÁZEV\\?|#NENÍ_K_DISPOZICI|#[\\p{Lu}/0_]+!");
        }
        return length > 6 && text.charAt(length - 3) == '+' && text.matches("\\d[.,]\\d+E\\+\\d\\d");
    }

    /** Parses the cell, and remembers the result under the key. */
    <T> T parse(Cells cells, Object key, Function<String, T> parser) {
        String text = text(cells);
        try {
            T value = parser.apply(text);
            memo.keep(cells, key, value);
            return value;
        } catch (Refusal refusal) {
            // A parser that knows nothing of files quotes the cell as it is, however long, and line breaks too.
            throw refusal.inColumn(column.name())
                    .saying(refusal.getMessage().replace("'" + text + "'", Words.quoted(text)));
        }
    }

    static Refusal refusal(Column column, Code code, String text, String complaint) {
        return new Refusal(code, column.name(), Words.quoted(text) + " " + complaint);
    }
}
