package io.margrave.basics;

import io.margrave.basics.code.TradeCode;
import java.time.LocalDate;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * Dates as epoch-day numbers, so that schedules need no objects and market data can sit in arrays by day.
 *
 * <p>Months are numbered through the years: {@code year * 12 + (month - 1)}.
 */
public final class Days {
    /** Stands for no day. */
    public static final int NONE = Integer.MIN_VALUE;

    /** The years for which the calendars know their holidays. */
    private static final int FIRST_YEAR = 1950;

    private static final int LAST_YEAR = 2099;

    /** Lags, deposit periods and rolled dates reach a little past a trade's own dates. */
    private static final int MARGIN_YEARS = 10;

    /** The calendar repeats every 400 years. */
    private static final int MONTHS_IN_CYCLE = 400 * 12;

    private static final int DAYS_IN_CYCLE = 146_097;

    private static final int FIRST_MONTH = (FIRST_YEAR - MARGIN_YEARS) * 12;
    private static final int[] MONTH_STARTS = monthStarts();
    private static final int FIRST_DAY = MONTH_STARTS[0];

    /** The size of an array that has a {@link #slot} for each day. */
    public static final int SLOTS = MONTH_STARTS[MONTH_STARTS.length - 1] - FIRST_DAY;

    public static final int FIRST_COVERED = firstOfMonth(FIRST_YEAR * 12);
    public static final int LAST_COVERED = lastOfMonth(LAST_YEAR * 12 + 11);

    private static final @Nullable LocalDate[] DATES = new LocalDate[SLOTS];

    private Days() {}

    private static int[] monthStarts() {
        int[] starts = new int[(LAST_YEAR + MARGIN_YEARS + 1) * 12 - FIRST_MONTH + 1];
        for (int i = 0; i < starts.length; i++) {
            int month = FIRST_MONTH + i;
            starts[i] = (int) LocalDate.of(month / 12, month % 12 + 1, 1).toEpochDay();
        }
        return starts;
    }

    /** Refuses a date that the calendars do not cover. */
    public static LocalDate requireCovered(LocalDate date) {
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw outOfRange(date);
        }
        return date;
    }

    public static int of(LocalDate date) {
        int month = month(date) - FIRST_MONTH;
        return month >= 0 && month < MONTH_STARTS.length
                ? MONTH_STARTS[month] + date.getDayOfMonth() - 1
                : Math.toIntExact(date.toEpochDay());
    }

    public static LocalDate date(int day) {
        int slot = slot(day);
        LocalDate date = DATES[slot];
        if (date == null) {
            date = LocalDate.ofEpochDay(day);
            DATES[slot] = date;
        }
        return date;
    }

    public static int slot(int day) {
        int slot = day - FIRST_DAY;
        if (slot < 0 || slot >= SLOTS) {
            throw outOfRange(LocalDate.ofEpochDay(day));
        }
        return slot;
    }

    public static int inSlot(int slot) {
        return FIRST_DAY + slot;
    }

    static int month(int day) {
        // No month starts more than a few days from where months of the mean length would put it.
        int estimate = (slot(day) + 8) * MONTHS_IN_CYCLE / DAYS_IN_CYCLE;
        return FIRST_MONTH + estimate + ((day - MONTH_STARTS[estimate]) >> 31);
    }

    static int month(LocalDate date) {
        return date.getYear() * 12 + date.getMonthValue() - 1;
    }

    static int dayOfMonth(int day) {
        return day - firstOfMonth(month(day)) + 1;
    }

    static int firstOfMonth(int month) {
        int index = month - FIRST_MONTH;
        return index >= 0 && index < MONTH_STARTS.length
                ? MONTH_STARTS[index]
                : (int) LocalDate.of(month / 12, month % 12 + 1, 1).toEpochDay();
    }

    static int lastOfMonth(int month) {
        return firstOfMonth(month + 1) - 1;
    }

    /** The day with this number in the month, cut to the month's last day. */
    static int inMonth(int month, int dayOfMonth) {
        int index = month - FIRST_MONTH;
        return index >= 0 && index < MONTH_STARTS.length - 1
                ? Math.min(MONTH_STARTS[index] + dayOfMonth, MONTH_STARTS[index + 1]) - 1
                : Math.min(firstOfMonth(month) + dayOfMonth - 1, lastOfMonth(month));
    }

    static int yearLength(int year) {
        return Year.isLeap(year) ? 366 : 365;
    }

    private static Refusal outOfRange(LocalDate date) {
        return new Refusal(
                TradeCode.DATE_OUT_OF_RANGE,
                date + " is outside " + FIRST_YEAR + " to " + LAST_YEAR
                        + ", the years that the calendars cover. Check the date.");
    }
}
