package io.margrave.input.table.cell;

import io.margrave.input.job.DateOrder;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as it is written: three fields, whose order may still be open. */
public final class DateText {
    public static final int FIRST_YEAR = 1900;
    public static final int LAST_YEAR = 2199;

    private static final int LONGEST = 60;
    private static final int COMPACT_LENGTH = 8;
    /** A later year of two digits is open: 98 may be a start in 1998 or an end in 2098. */
    private static final int LAST_SHORT_YEAR = 69;

    private static final class Times {
        static final Pattern MIDNIGHT =
                Pattern.compile("(?i)(?:T|,?\\h+)(?:0?0:00(?::00(?:[.,]0+)?)?(?:\\h*AM)?|12:00(?::00)?\\h*AM)"
                        + "\\h*(?:Z|UTC|GMT|CES?T|[+-]\\d\\d(?::?\\d\\d)?)?$");
    }

    private final List<String> fields;
    private final boolean dotted;

    private DateText(List<String> fields, boolean dotted) {
        this.fields = fields;
        this.dotted = dotted;
    }

    /** Null if the text is not made like a date. Only midnight may follow: another time may belong to another day. */
    public static @Nullable DateText parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String date = text;
        if (text.indexOf(':') >= 0) {
            Matcher midnight = Times.MIDNIGHT.matcher(text);
            date = midnight.find() ? text.substring(0, midnight.start()) : text;
        }
        List<String> fields = fields(date);
        boolean compact = fields.size() == 1 && date.length() == COMPACT_LENGTH && Numeral.isDigits(date);
        return compact || fields.size() == 3 ? new DateText(fields, date.indexOf('.') >= 0) : null;
    }

    /** The runs of digits and of letters, less weekdays and ordinal endings; none if another sign is met. */
    private static List<String> fields(String date) {
        List<String> fields = new ArrayList<>(3);
        int at = 0;
        while (at < date.length()) {
            int from = at;
            char first = date.charAt(at++);
            boolean figure = Numeral.isDigit(first);
            if (figure || Character.isLetter(first)) {
                while (at < date.length()
                        && (figure ? Numeral.isDigit(date.charAt(at)) : Character.isLetter(date.charAt(at)))) {
                    at++;
                }
                String field = date.substring(from, at);
                if (figure || !MonthNames.isFiller(field)) {
                    fields.add(field);
                }
            } else if ("-./,\u2010\u2011\u2013".indexOf(first) < 0 && !Words.isSpace(first)) {
                return List.of();
            }
        }
        return fields;
    }

    /**
     * The order of this date's fields, as far as its spelling or the job settles it. A year in front and a month's name
     * outweigh the job. Points, as in 9. 4. 2026, put the day first unless the job says otherwise.
     */
    public @Nullable DateOrder order(@Nullable DateOrder stated) {
        if (fields.size() == 1) {
            return stated != null ? stated : DateOrder.YMD;
        }
        if (!isFigure(0)) {
            return DateOrder.MDY;
        }
        if (fields.get(0).length() == 4) {
            return DateOrder.YMD;
        }
        if (!isFigure(1)) {
            return stated == DateOrder.YMD && hasShortYear() ? DateOrder.YMD : DateOrder.DMY;
        }
        return stated == null && dotted && !hasShortYear() ? DateOrder.DMY : stated;
    }

    /** The order that the spelling alone settles. */
    public @Nullable DateOrder evidentOrder() {
        return order(null);
    }

    /** Whether no field has four digits, so that any of them might be the year. */
    public boolean hasShortYear() {
        return fields.size() == 3
                && fields.get(0).length() != 4
                && fields.get(2).length() == 2;
    }

    /** The only one of day first and month first in which an otherwise open date exists. */
    public @Nullable DateOrder shownOrder() {
        if (evidentOrder() != null || hasShortYear()) {
            return null;
        }
        boolean dayFirst = in(DateOrder.DMY) != null;
        boolean monthFirst = in(DateOrder.MDY) != null;
        return dayFirst == monthFirst ? null : dayFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    /** Null if there is no such date in this order. */
    public @Nullable LocalDate in(DateOrder order) {
        return in(order, false);
    }

    /** For a date that cannot be far ahead, such as a fixing's, so that 98 is 1998. */
    public @Nullable LocalDate pastIn(DateOrder order) {
        return in(order, true);
    }

    private @Nullable LocalDate in(DateOrder order, boolean past) {
        List<String> parts = fields.size() == 3 ? fields : cut(fields.get(0), order == DateOrder.YMD ? 4 : 2);
        return switch (order) {
            case DMY -> of(year(parts.get(2), past), month(parts.get(1)), figure(parts.get(0), 2));
            case MDY -> of(year(parts.get(2), past), month(parts.get(0)), figure(parts.get(1), 2));
            case YMD -> of(year(parts.get(0), past), month(parts.get(1)), figure(parts.get(2), 2));
        };
    }

    private static List<String> cut(String compact, int first) {
        return List.of(compact.substring(0, first), compact.substring(first, first + 2), compact.substring(first + 2));
    }

    private boolean isFigure(int field) {
        return Numeral.isDigit(fields.get(field).charAt(0));
    }

    private static int year(String field, boolean past) {
        int year = figure(field, 4);
        return field.length() != 2 || year < 0
                ? year
                : year <= LAST_SHORT_YEAR ? 2000 + year : past ? 1900 + year : year;
    }

    private static int month(String field) {
        return Numeral.isDigits(field) ? figure(field, 2) : MonthNames.number(field);
    }

    private static int figure(String field, int mostDigits) {
        return field.length() <= mostDigits && Numeral.isDigits(field) ? Integer.parseInt(field) : -1;
    }

    static @Nullable LocalDate of(int year, int month, int day) {
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && day >= 1
                && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year)));
        return exists ? LocalDate.of(year, month, day) : null;
    }
}
