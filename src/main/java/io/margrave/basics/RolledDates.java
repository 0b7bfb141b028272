package io.margrave.basics;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.stream.IntStream;

/** The unadjusted dates that a frequency puts strictly inside a term, in order. */
final class RolledDates {
    /** Weekly for the longest real term is well inside this. */
    private static final int MOST_DATES = 5_000;

    private final Roll roll;
    private final Frequency frequency;
    private final int start;
    private final int end;
    private final int anchor;
    private final int anchorMonth;
    private final int anchorNumber;
    private final int direction;

    /** The anchor is the start for a final stub, else the end. */
    RolledDates(Schedule schedule, Frequency frequency) {
        this.roll = schedule.roll();
        this.frequency = frequency;
        start = Days.of(schedule.start());
        end = Days.of(schedule.end());
        LocalDate date = schedule.stub().isFinal() ? schedule.start() : schedule.end();
        direction = schedule.stub().isFinal() ? 1 : -1;
        anchor = direction > 0 ? start : end;
        anchorMonth = Days.month(date);
        anchorNumber = date.getDayOfMonth();
    }

    /** Each date is a whole number of steps from the anchor. A long stub leaves out the one next to the odd period. */
    int[] fromAnchor(boolean longStub) {
        int count = (end - start) / (frequency.days() + 31 * frequency.months());
        while (isInside(step(count + 1))) {
            count++;
        }
        while (count > 0 && !isInside(step(count))) {
            count--;
        }
        boolean odd = step(count + 1) != (direction > 0 ? end : start);
        int[] days = new int[requireWithinLimit(longStub && odd ? Math.max(0, count - 1) : count)];
        for (int i = 0; i < days.length; i++) {
            days[i] = step(direction > 0 ? i + 1 : days.length - i);
        }
        return days;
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

    private boolean isInside(int day) {
        return day > start && day < end;
    }

    private int step(int steps) {
        if (frequency.months() == 0) {
            return anchor + direction * steps * frequency.days();
        }
        int month = anchorMonth + direction * steps * frequency.months();
        return roll == Roll.IMM ? thirdWednesday(month) : Days.inMonth(month, roll == Roll.EOM ? 31 : anchorNumber);
    }

    private static int thirdWednesday(int month) {
        return Days.of(LocalDate.of(month / 12, month % 12 + 1, 1)
                .with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.WEDNESDAY)));
    }

    private static int requireWithinLimit(int count) {
        if (count > MOST_DATES) {
            throw new Refusal(
                    "TOO_MANY_PERIODS",
                    "frequency",
                    "A schedule has more than " + MOST_DATES
                            + " dates, the limit. Check the frequencies and the term.");
        }
        return count;
    }
}
