package io.margrave.cli;

import io.margrave.control.Finding;
import io.margrave.report.format.Notation;
import io.margrave.report.format.PlainText;
import io.margrave.storage.Location;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Numbers, names and columns for the terminal. */
final class Terminal {
    private Terminal() {}

    /** With thousands grouped, whatever the locale. */
    static String number(BigDecimal number) {
        return Notation.ENGLISH.number(number);
    }

    static String number(long number) {
        return number(BigDecimal.valueOf(number));
    }

    /** Such as "1 trade" and "1,200 trades". */
    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Users' text without the characters that would break the line or command the terminal. */
    static String plain(String text) {
        return PlainText.line(text);
    }

    static String finding(Finding finding) {
        return plain(finding.code() + " in " + finding.group() + ": " + finding.message());
    }

    /** From the working folder, if it lies within it. */
    static String path(Location location) {
        return plain(location.relativeTo(Location.of(Path.of(""))));
    }

    /** Lines up the cells; {@code alignment} has an L or R for each column. */
    static void printColumns(PrintWriter out, String indent, String alignment, List<List<String>> rows) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], plain(row.get(column)).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < widths.length; column++) {
                String cell = plain(row.get(column));
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(alignment.charAt(column) == 'R' ? padding + cell : cell + padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
