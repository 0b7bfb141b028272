package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.cell.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a header whose columns are doubled, misspelt or missing, and warns of those that are not read. */
final class HeaderCheck {
    /** A shorter name is one letter from too many real words, as date is from rate. */
    private static final int SHORTEST_SURE_NAME = 6;

    private final String file;
    private final Header header;
    private final ColumnNames names;
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    /** The columns that the header has, or seems to mean. */
    private final Set<Column> named = new HashSet<>();

    HeaderCheck(String file, Header header, ColumnNames names) {
        this.file = file;
        this.header = header;
        this.names = names;
    }

    void run(List<Column> required, Warnings warnings) {
        for (Column column : header.columns()) {
            if (!named.add(column)) {
                refuse(column.name(), FileCode.DUPLICATE_COLUMN, "The header has this column twice. Keep one.");
            }
        }
        for (String heading : header.cells().texts()) {
            if (names.isUnknown(heading)) {
                judgeUnknown(heading);
            }
        }
        for (Column column : required) {
            if (!named.contains(column)) {
                refuse(
                        column.name(),
                        FileCode.MISSING_COLUMN,
                        "The header lacks this column, which " + table() + " needs. Add it, or map one of the file's"
                                + " headings to it under 'columns' in the job file.");
            }
        }
        if (!problems.isEmpty()) {
            throw new UnusableInput(problems);
        }
        if (!unknown.isEmpty()) {
            warnings.add(
                    FileCode.UNKNOWN_COLUMNS,
                    file + ": these are not columns of " + table() + ", and were not read: "
                            + String.join(", ", unknown) + ".");
        }
    }

    private void judgeUnknown(String heading) {
        Column meant = names.nearMiss(heading);
        if (meant == null || (header.columns().contains(meant) && meant.name().length() < SHORTEST_SURE_NAME)) {
            unknown.add(Words.quoted(heading));
            return;
        }
        named.add(meant);
        refuse(
                Words.shortened(heading),
                FileCode.MISSPELT_COLUMN,
                Words.quoted(names.nameOf(heading)) + " is not a column of " + table() + ". Did you mean " + meant
                        + "? Rename it or, under 'columns' in the job file, map it to that or to 'ignore'.");
    }

    private String table() {
        return header.schema().name();
    }

    private void refuse(String column, Code code, String message) {
        problems.add(new Problem(file, header.cells().line(), column, code, message));
    }
}
