package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Limits;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How many cells a row must have. With one more or fewer, nothing tells which cells slipped, so the row is refused.
 *
 * @param fewest up to the last heading that has a name
 * @param headings how many the header has, blank ones too
 * @param most more than that only where every row ends in a separator which the header lacks
 */
record RowWidth(int fewest, int headings, int most, char separator) {
    static final RowWidth ANY = new RowWidth(0, Limits.COLUMNS, Limits.COLUMNS, (char) 0);

    static RowWidth of(Cells header, List<Cells> sample, char separator) {
        if (separator == 0) {
            return ANY;
        }
        boolean trailing = !sample.isEmpty();
        for (Cells row : sample) {
            trailing &= row.count() == header.count() + 1 && !row.isFilled(header.count());
        }
        // Unquoted decimal commas also give every row one cell too many, so they are not taken for a last separator.
        trailing = trailing && !(separator == ',' && sample.stream().allMatch(RowWidth::mayHoldDecimalComma));
        return new RowWidth(header.filledCount(), header.count(), header.count() + (trailing ? 1 : 0), separator);
    }

    private static boolean mayHoldDecimalComma(Cells row) {
        return IntStream.range(1, row.count()).anyMatch(cell -> mayBeDecimals(row, cell));
    }

    /** Whether this cell and the one before it are what an unquoted 24,317 would have become. */
    private static boolean mayBeDecimals(Cells row, int cell) {
        return row.text(cell).matches("\\d+ ?(%|bp)?") && row.text(cell - 1).matches("-?\\d+");
    }

    boolean fits(Cells row) {
        int count = row.count();
        if (count == fewest) {
            return true;
        }
        boolean spills =
                row.isFilled(headings) || (separator == ',' && row.isFilled(fewest) && mayBeDecimals(row, fewest));
        return count > fewest && count <= most && !spills;
    }

    Refusal misfit(Cells row) {
        String counts = "The row has " + row.count() + (row.count() == 1 ? " cell" : " cells")
                + " and the header names " + fewest + ". ";
        return new Refusal(
                FileCode.BAD_ROW,
                counts
                        + (row.count() < fewest
                                ? "If the file is not cut short, give each column a cell, even a blank one, and remove"
                                        + " notes and totals."
                                : "Put quotes around any value that holds "
                                        + (separator == '\t' ? "a tab" : "'" + separator + "'") + "."));
    }
}
