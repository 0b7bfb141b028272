package io.margrave.basics;

import java.time.DayOfWeek;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;

/** The unadjusted dates that a frequency puts strictly inside a term, in order. */
final class RolledDates {
    /** Weekly for the longest real term is well inside this. */
    private static final int MOST_DATES = 5_000;

    private int[] days = new int[16];
    private int count;
    private boolean leavesOddPeriod;

    private RolledDates() {}

    /** Each date is a whole number of steps from the anchor: the start for a final stub, else the end. */
    static RolledDates fromAnchor(Schedule schedule, Frequency frequency) {
        int start = Days.of(schedule.start());
        int end = Days.of(schedule.end());
        boolean forward = schedule.stub().isFinal();
        int anchor = forward ? start : end;
        int anchorMonth = Days.month(anchor);
        int anchorNumber = Days.dayOfMonth(anchor);
        int direction = forward ? 1 : -1;
        RolledDates rolled = new RolledDates();
        for (int steps = direction; ; steps += direction) {
            int day = frequency.months() == 0
                    ? anchor + steps * frequency.days()
                    : inMonth(anchorMonth + steps * frequency.months(), anchorNumber, schedule.roll());
            if (day <= start || day >= end) {
                rolled.leavesOddPeriod = day != start && day != end;
                return forward ? rolled : rolled.reversed();
            }
            rolled.add(day);
        }
    }

    /** IR 4(11)(b). Each date follows from the previous one as adjusted; one in the end date's month is dropped. */
    static RolledDates eurodollar(Schedule schedule, Frequency frequency) {
        int endMonth = Days.month(Days.of(schedule.end()));
        int previous = schedule.boundary(Days.of(schedule.start()));
        boolean monthEnds = false;
        RolledDates rolled = new RolledDates();
        for (int month = Days.month(previous) + frequency.months();
                month < endMonth;
                month = Days.month(previous) + frequency.months()) {
            int sameNumber = Days.firstOfMonth(month) + Days.dayOfMonth(previous) - 1;
            monthEnds |= sameNumber > Days.lastOfMonth(month);
            int day = monthEnds ? schedule.calendar().previousOrSame(Days.lastOfMonth(month)) : sameNumber;
            rolled.add(day);
            previous = schedule.boundary(day);
        }
        return rolled;
    }

    private static int inMonth(int month, int anchorNumber, Roll roll) {
        return switch (roll) {
            case EOM -> Days.lastOfMonth(month);
            case IMM ->
                Days.of(Days.date(Days.firstOfMonth(month))
                        .with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.WEDNESDAY)));
            case SAME_DAY, EURODOLLAR -> Days.inMonth(month, anchorNumber);
        };
    }

    int[] days() {
        return Arrays.copyOf(days, count);
    }

    boolean leavesOddPeriod() {
        return leavesOddPeriod;
    }

    private void add(int day) {
        if (count == MOST_DATES) {
            throw new Refusal(
                    "TOO_MANY_PERIODS",
                    "frequency",
                    "A schedule has more than " + MOST_DATES
                            + " dates, the limit. Check the frequencies and the term.");
        }
        if (count == days.length) {
            days = Arrays.copyOf(days, 4 * count);
        }
        days[count++] = day;
    }

    private RolledDates reversed() {
        for (int low = 0, high = count - 1; low < high; low++, high--) {
            int swapped = days[low];
            days[low] = days[high];
            days[high] = swapped;
        }
        return this;
    }
}
