package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.cell.Numeral;
import io.margrave.input.table.cell.Words;
import io.margrave.input.table.form.Cells;
import java.util.List;
import java.util.Objects;

/** Judges a file that ends in a number with no line end: the number may be what is left of a longer one. */
record Truncation(String file, List<Heading> headings, List<Cells> sample, Warnings warnings) {
    private static final int FEWEST_WITNESSES = 3;

    /** The row, with a fault if the rows above show that it was cut. */
    Cells judge(Cells row) {
        int last = row.count() - 1;
        String text = row.text(last);
        Numeral numeral = Numeral.parse(text);
        Heading heading = headings.stream()
                .filter(each -> each.position() == last)
                .findAny()
                .orElse(null);
        if (heading == null || numeral == null || numeral.unit() != null) {
            return row;
        }
        if (isShorterThanAllAbove(numeral, row)) {
            return row.withFault(new Refusal(
                    FileCode.TRUNCATED,
                    heading.column().name(),
                    "The file stops at " + Words.quoted(text) + ", which is shorter than the values above it, so it"
                            + " seems cut off. Fetch it again or, if it is whole, add a line end."));
        }
        warnings.add(
                FileCode.NO_LAST_LINE_END,
                file + " ends in the number " + Words.quoted(text)
                        + " with no line end. Check that it was not cut off.");
        return row;
    }

    private boolean isShorterThanAllAbove(Numeral last, Cells row) {
        List<Numeral> above = sample.stream()
                .filter(other -> other.line() != row.line())
                .map(other -> Numeral.parse(other.text(row.count() - 1)))
                .filter(Objects::nonNull)
                .toList();
        if (above.size() < FEWEST_WITNESSES) {
            return false;
        }
        int places = places(above.get(0));
        return above.stream().allMatch(other -> other.unit() != null)
                || (places > places(last)
                        && above.stream().allMatch(other -> places(other) == places)
                        && above.stream().anyMatch(other -> wholeLength(other) >= wholeLength(last)));
    }

    private static int wholeLength(Numeral numeral) {
        int places = places(numeral);
        return numeral.figures().length() - (places == 0 ? 0 : places + 1);
    }

    private static int places(Numeral numeral) {
        int mark =
                Math.max(numeral.figures().lastIndexOf('.'), numeral.figures().lastIndexOf(','));
        return mark < 0 ? 0 : numeral.figures().length() - mark - 1;
    }
}
