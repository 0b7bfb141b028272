package io.margrave.basics;

import com.opengamma.strata.basics.date.HolidayCalendar;
import java.time.LocalDate;

/** The Business Days of one or more centres. Days are those of {@link Days}. */
public final class BusinessCalendar {
    private static final byte UNKNOWN = 0;
    private static final byte OPEN = 1;
    private static final byte CLOSED = 2;

    private static final int NO_MOVE = 1 << 15;

    private final String name;
    private final HolidayCalendar holidays;

    /** Filled as asked. Threads that race write the same answer. */
    private final byte[] byDay = new byte[Days.SLOTS];

    /** For each convention, how far each day moves, plus {@link #NO_MOVE}; 0 until asked. Holidays defeat branch prediction. */
    private final char[] moves = new char[Convention.values().length * Days.SLOTS];

    BusinessCalendar(String name, HolidayCalendar holidays) {
        this.name = name;
        this.holidays = holidays;
    }

    public boolean isBusinessDay(int day) {
        int slot = Days.slot(day);
        byte state = byDay[slot];
        if (state == UNKNOWN) {
            state = holidays.isBusinessDay(Days.date(day)) ? OPEN : CLOSED;
            byDay[slot] = state;
        }
        return state == OPEN;
    }

    public boolean isBusinessDay(LocalDate date) {
        return isBusinessDay(Days.of(date));
    }

    @SuppressWarnings("EnumOrdinal") // as an array's index
    public int adjust(int day, Convention convention) {
        int slot = convention.ordinal() * Days.SLOTS + Days.slot(day);
        char move = moves[slot];
        if (move == 0) {
            move = (char) (convention.adjust(day, this) - day + NO_MOVE);
            moves[slot] = move;
        }
        return day + move - NO_MOVE;
    }

    /** So many Business Days later, or earlier if negative. Zero leaves even a holiday where it is. */
    public int shift(int day, int businessDays) {
        int shifted = day;
        for (int left = businessDays; left > 0; left--) {
            shifted = nextOrSame(shifted + 1);
        }
        for (int left = businessDays; left < 0; left++) {
            shifted = previousOrSame(shifted - 1);
        }
        return shifted;
    }

    public LocalDate shift(LocalDate date, int businessDays) {
        return Days.date(shift(Days.of(date), businessDays));
    }

    public int nextOrSame(int day) {
        int next = day;
        while (!isBusinessDay(next)) {
            next++;
        }
        return next;
    }

    public int previousOrSame(int day) {
        int previous = day;
        while (!isBusinessDay(previous)) {
            previous--;
        }
        return previous;
    }

    public LocalDate previousOrSame(LocalDate date) {
        return Days.date(previousOrSame(Days.of(date)));
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
