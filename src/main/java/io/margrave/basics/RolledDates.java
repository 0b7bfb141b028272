package io.margrave.basics;

import io.margrave.basics.code.TradeCode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.stream.IntStream;

/** The unadjusted dates that a frequency puts strictly inside a term, in order. */
final class RolledDates {
    /** Weekly for the longest real term is well inside this. */
    private static final int MOST_PERIODS = 5_000;

    private final Schedule schedule;
    private final Frequency frequency;
    private final int start;
    private final int end;
    private final int regularStart;
    private final int regularEnd;
    private final boolean forward;
    private final int anchor;
    private final int anchorMonth;
    private final int dayNumber;

    /** The anchor is the first regular date, else the last. Without them it is the start for a final stub, else the end. */
    RolledDates(Schedule schedule, Frequency frequency) {
        this.schedule = schedule;
        this.frequency = frequency;
        RegularPeriods regular = schedule.regular();
        start = Days.of(schedule.start());
        end = Days.of(schedule.end());
        regularStart = regular.first() == null ? start : Days.of(regular.first());
        regularEnd = regular.last() == null ? end : Days.of(regular.last());
        forward = regular.isDated() ? regular.first() != null : schedule.stub().isFinal();
        anchor = forward ? regularStart : regularEnd;
        anchorMonth = Days.month(anchor);
        dayNumber = schedule.roll() == Roll.EOM ? 31 : regular.rollDay() > 0 ? regular.rollDay() : impliedDayNumber();
    }

    /** A regular date may have been cut to its month's last day. The far end then shows the day, if it is on the cycle. */
    private int impliedDayNumber() {
        int far = forward ? regularEnd : regularStart;
        boolean mayBeCut = schedule.regular().isDated()
                && anchor == Days.lastOfMonth(anchorMonth)
                && (Days.month(far) - anchorMonth)
                                % Math.max(1, schedule.periodEnds().frequency().months())
                        == 0;
        return Math.max(Days.dayOfMonth(anchor), mayBeCut ? Days.dayOfMonth(far) : 0);
    }

    /** Each is a whole number of steps from the anchor. A long stub leaves out the one next to the odd period. */
    int[] periodEnds() {
        requireRegularDatesOnCycle();
        int first = forward ? 1 : lastStepUpTo(regularStart) + 1;
        int last = forward ? lastStepUpTo(regularEnd - 1) : -1;
        if (schedule.stub().isLong() && schedule.stub().isFinal() == forward) {
            first += !forward && step(first - 1) != regularStart ? 1 : 0;
            last -= forward && step(last + 1) != regularEnd ? 1 : 0;
        }
        int[] days = steps(first, last);
        if (schedule.regular().isDated()) {
            days = IntStream.concat(IntStream.of(days), IntStream.of(regularStart, regularEnd))
                    .filter(day -> day > start && day < end)
                    .distinct()
                    .sorted()
                    .toArray();
            requireWithinLimit(days.length);
        }
        return days;
    }

    /** Compounding and reset dates run on through the stubs. */
    int[] throughout() {
        return steps(anchor == start ? 1 : lastStepUpTo(start) + 1, anchor == end ? -1 : lastStepUpTo(end - 1));
    }

    /** ACT/ACT ICMA: each regular period, real or notional, counts for its months, in the share that the days cover. */
    Real yearsOfRegularPeriods(int from, int to) {
        Real years = Real.ZERO;
        for (int i = lastStepUpTo(from) - 1; schedule.boundary(step(i)) < to; i++) {
            int periodStart = schedule.boundary(step(i));
            int periodEnd = schedule.boundary(step(i + 1));
            int covered = Math.min(to, periodEnd) - Math.max(from, periodStart);
            if (covered > 0) {
                years = years.plus(Real.ratio((long) covered * frequency.months(), 12L * (periodEnd - periodStart)));
            }
        }
        return years;
    }

    /** IR 4(11)(b). Each date follows from the previous one as adjusted; one in the end date's month is dropped. */
    static int[] eurodollar(Schedule schedule, Frequency frequency) {
        IntStream.Builder days = IntStream.builder();
        int previous = schedule.boundary(Days.of(schedule.start()));
        int month = Days.month(previous);
        boolean monthEnds = false;
        for (int count = 1; (month += frequency.months()) < Days.month(schedule.end()); count++) {
            requireWithinLimit(count);
            int sameNumber = Days.firstOfMonth(month) + Days.dayOfMonth(previous) - 1;
            monthEnds |= sameNumber > Days.lastOfMonth(month);
            int day = monthEnds ? schedule.calendar().previousOrSame(Days.lastOfMonth(month)) : sameNumber;
            days.add(day);
            previous = schedule.boundary(day);
            month = Days.month(previous);
        }
        return days.build().toArray();
    }

    private void requireRegularDatesOnCycle() {
        if (schedule.regular().first() != null) {
            requireOnCycle(regularStart, "first_regular_date");
        }
        if (schedule.regular().last() != null) {
            requireOnCycle(regularEnd, "last_regular_date");
        }
    }

    private void requireOnCycle(int day, String column) {
        int nearest = step(day == anchor ? 0 : lastStepUpTo(day));
        if (nearest != day) {
            throw new Refusal(
                    TradeCode.BAD_SCHEDULE,
                    column,
                    "Regular periods of " + frequency + " reach " + Days.date(nearest) + ", but not " + Days.date(day)
                            + ". Give the regular dates before adjustment, and check frequency and roll.");
        }
    }

    private int[] steps(int first, int last) {
        int[] days = new int[requireWithinLimit(Math.max(0, last - first + 1))];
        for (int i = 0; i < days.length; i++) {
            days[i] = step(first + i);
        }
        return days;
    }

    /** The most steps from the anchor, negative before it, that do not pass the day. */
    private int lastStepUpTo(int day) {
        if (frequency.months() == 0) {
            return Math.floorDiv(day - anchor, frequency.days());
        }
        int steps = Math.floorDiv(Days.month(day) - anchorMonth, frequency.months());
        return step(steps) > day ? steps - 1 : steps;
    }

    private int step(int steps) {
        if (frequency.months() == 0) {
            return anchor + steps * frequency.days();
        }
        int month = anchorMonth + steps * frequency.months();
        return schedule.roll() == Roll.IMM ? thirdWednesday(month) : Days.inMonth(month, dayNumber);
    }

    private static int thirdWednesday(int month) {
        return Days.of(LocalDate.of(month / 12, month % 12 + 1, 1)
                .with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.WEDNESDAY)));
    }

    /** So many dates inside a term make one period more. */
    static int requireWithinLimit(int count) {
        if (count >= MOST_PERIODS) {
            throw new Refusal(
                    TradeCode.TOO_MANY_PERIODS,
                    "frequency",
                    "A schedule has more than " + MOST_PERIODS
                            + " periods, the limit. Check the frequencies and the term.");
        }
        return count;
    }
}
