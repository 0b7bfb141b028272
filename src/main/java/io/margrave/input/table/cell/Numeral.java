package io.margrave.input.table.cell;

import io.margrave.input.job.DecimalSeparator;
import io.margrave.input.job.Unit;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written, before it is known which mark is the decimal one.
 *
 * @param figures digits, with any points, commas and (for every other way of grouping thousands) spaces
 */
public record Numeral(boolean negative, String figures, int exponent, @Nullable Unit unit) {
    private static final int LONGEST = 80;
    private static final int GROUP = 3;
    private static final String MINUS_SIGNS = "-\u2212\u2010\u2011\u2012\u2013";
    private static final String GROUP_MARKS = " \u00A0\u202F\u2009'\u2019";

    /** Null if the text is not made like a number. */
    public static @Nullable Numeral parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        Scanner in = new Scanner(text.toLowerCase(Locale.ROOT));
        Unit unit = in.unit();
        boolean negative = in.brackets();
        if (unit == null) {
            unit = in.unit();
        }
        negative = negative || in.sign();
        int exponent = in.exponent();
        String figures = in.figures();
        return figures == null ? null : new Numeral(negative, figures, exponent, unit);
    }

    /** The value if this is the decimal mark; null if the number cannot be read that way. */
    public @Nullable BigDecimal value(DecimalSeparator separator) {
        int mark = figures.indexOf(separator.mark());
        String whole = ungrouped(
                mark < 0 ? figures : figures.substring(0, mark),
                separator.other().mark());
        String decimals = mark < 0 ? "" : figures.substring(mark + 1);
        if (whole == null || !isDigits(decimals) || (mark >= 0 && decimals.isEmpty())) {
            return null;
        }
        BigDecimal value = new BigDecimal(whole + decimals).scaleByPowerOfTen(exponent - decimals.length());
        return negative ? value.negate() : value;
    }

    /** The digits, if they are not grouped, or grouped in threes by one kind of mark. */
    private @Nullable String ungrouped(String whole, char otherMark) {
        if (isDigits(whole)) {
            return whole;
        }
        char mark = whole.indexOf(' ') >= 0 ? ' ' : otherMark;
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < whole.length(); i++) {
            char c = whole.charAt(i);
            boolean marksGroup = (whole.length() - i) % (GROUP + 1) == 0;
            if (marksGroup ? c != mark || i == 0 : !isDigit(c)) {
                return null;
            }
            if (!marksGroup) {
                digits.append(c);
            }
        }
        return whole.charAt(0) == '0' || exponent != 0 ? null : digits.toString();
    }

    /** The only decimal mark with which this can be read; null if both will do, or neither. */
    public @Nullable DecimalSeparator shownSeparator() {
        boolean point = value(DecimalSeparator.POINT) != null;
        boolean comma = value(DecimalSeparator.COMMA) != null;
        return point == comma ? null : point ? DecimalSeparator.POINT : DecimalSeparator.COMMA;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Takes the trimmings off both ends of a text, until only the figures are left. */
    private static final class Scanner {
        private String rest;

        Scanner(String text) {
            rest = text;
        }

        @Nullable
        Unit unit() {
            if (takeLast("%")) {
                return Unit.PERCENT;
            }
            return takeLast("bp") || takeLast("bps") ? Unit.BP : null;
        }

        boolean brackets() {
            return rest.endsWith(")") && takeFirst("(") && takeLast(")");
        }

        /** Some ledgers print the minus last. */
        boolean sign() {
            for (int i = 0; i < MINUS_SIGNS.length(); i++) {
                if (takeFirst(MINUS_SIGNS.substring(i, i + 1))) {
                    return true;
                }
            }
            return !takeFirst("+") && takeLast("-");
        }

        int exponent() {
            int e = rest.indexOf('e');
            String power = e < 0 ? "" : rest.substring(e + 1);
            String digits = power.startsWith("+") || power.startsWith("-") ? power.substring(1) : power;
            if (digits.isEmpty() || digits.length() > GROUP || !isDigits(digits)) {
                return 0;
            }
            rest = rest.substring(0, e);
            return Integer.parseInt(power);
        }

        @Nullable
        String figures() {
            char[] figures = rest.toCharArray();
            for (int i = 0; i < figures.length; i++) {
                if (GROUP_MARKS.indexOf(figures[i]) >= 0) {
                    figures[i] = ' ';
                } else if (!isDigit(figures[i]) && figures[i] != '.' && figures[i] != ',') {
                    return null;
                }
            }
            return figures.length == 0 ? null : new String(figures);
        }

        private boolean takeFirst(String prefix) {
            boolean found = rest.startsWith(prefix);
            if (found) {
                rest = Words.trim(rest.substring(prefix.length()));
            }
            return found;
        }

        private boolean takeLast(String suffix) {
            boolean found = rest.endsWith(suffix);
            if (found) {
                rest = Words.trim(rest.substring(0, rest.length() - suffix.length()));
            }
            return found;
        }
    }
}
