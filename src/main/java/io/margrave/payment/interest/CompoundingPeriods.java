package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Recurrence;
import io.margrave.basics.Schedule;

/** Steps through the Compounding Periods of a leg's Calculation Periods (IR 4(2)). Without compounding, each is one. */
final class CompoundingPeriods {
    private final Schedule schedule;
    private final int[] dates;
    private int nextDate;
    private int periodEnd;
    private int unadjustedPeriodEnd;
    private int start;
    private int end;
    private int unadjustedStart;
    private int unadjustedEnd;

    CompoundingPeriods(Schedule schedule, Recurrence compoundingDates) {
        this.schedule = schedule;
        this.dates = schedule.unadjusted(compoundingDates);
    }

    void begin(CalculationPeriod period) {
        periodEnd = period.end();
        unadjustedPeriodEnd = period.unadjustedEnd();
        end = period.start();
        unadjustedEnd = period.unadjustedStart();
        firstAfter(unadjustedEnd);
    }

    /** The place of the first Compounding Date after a day. Periods mostly come in order, so it is near the last. */
    int firstAfter(int unadjustedDay) {
        int place = nextDate > 0 && dates[nextDate - 1] > unadjustedDay ? 0 : nextDate;
        while (place < dates.length && dates[place] <= unadjustedDay) {
            place++;
        }
        nextDate = place;
        return place;
    }

    /** Whether a Calculation Period ends before the date in this place can divide it. */
    boolean isLast(int place, int unadjustedPeriodEnd) {
        return place == dates.length || dates[place] >= unadjustedPeriodEnd;
    }

    int boundary(int place) {
        return schedule.boundary(dates[place]);
    }

    /** Moves on to the next one that adjustment does not leave empty, if there is one. */
    boolean next() {
        start = end;
        while (end == start && start < periodEnd) {
            unadjustedStart = unadjustedEnd;
            boolean last = isLast(nextDate, unadjustedPeriodEnd);
            end = last ? periodEnd : Math.max(start, boundary(nextDate));
            unadjustedEnd = last ? unadjustedPeriodEnd : dates[nextDate++];
        }
        return end > start;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    int unadjustedStart() {
        return unadjustedStart;
    }

    int unadjustedEnd() {
        return unadjustedEnd;
    }
}
