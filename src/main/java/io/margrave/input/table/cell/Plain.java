package io.margrave.input.table.cell;

import io.margrave.input.job.Unit;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The common spellings, read straight from a file's bytes. Null means only that the general reader must look. */
public final class Plain {
    private static final int ISO_LENGTH = 10;
    private static final int MOST_CHARACTERS = 17;

    private Plain() {}

    /** {@code 2026-04-09}. */
    public static @Nullable LocalDate date(byte[] bytes, int from, int to) {
        if (to - from != ISO_LENGTH || bytes[from + 4] != '-' || bytes[from + 7] != '-') {
            return null;
        }
        int century = twoDigits(bytes, from);
        int year = twoDigits(bytes, from + 2);
        return (century | year) < 0
                ? null
                : DateText.of(century * 100 + year, twoDigits(bytes, from + 5), twoDigits(bytes, from + 8));
    }

    /** The {@code %} or {@code bp} that the cell ends in, if any. */
    public static @Nullable Unit unit(byte[] bytes, int from, int to) {
        if (bytes[to - 1] == '%') {
            return Unit.PERCENT;
        }
        return bytes[to - 1] == 'p' && to - from > 1 && bytes[to - 2] == 'b' ? Unit.BP : null;
    }

    private static int twoDigits(byte[] bytes, int at) {
        int tens = bytes[at] - '0';
        int ones = bytes[at + 1] - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -1 : tens * 10 + ones;
    }

    /**
     * {@code -1234.56}, with the given mark or none.
     *
     * @param mayBeGrouped whether {@code 1.234} could be a thousand and more, and so is not plain
     */
    public static @Nullable BigDecimal decimal(byte[] bytes, int from, int to, char mark, boolean mayBeGrouped) {
        int first = from < to && bytes[from] == '-' ? from + 1 : from;
        if (first == to || to - first > MOST_CHARACTERS) {
            return null;
        }
        long digits = 0;
        int places = 0;
        for (int i = first; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (bytes[i] == mark && places == 0 && i > first && i < to - 1) {
                places = to - i - 1;
            } else {
                return null;
            }
        }
        if (mayBeGrouped && places == 3 && to - first <= "123.456".length() && bytes[first] != '0') {
            return null;
        }
        return BigDecimal.valueOf(first > from ? -digits : digits, places);
    }
}
