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
        begin(period.start(), period.end(), period.unadjustedStart(), period.unadjustedEnd());
    }

    void begin(int from, int to, int unadjustedFrom, int unadjustedTo) {
        periodEnd = to;
        unadjustedPeriodEnd = unadjustedTo;
        end = from;
        unadjustedEnd = unadjustedFrom;
        // Periods mostly come in order, so the place is near where the last one left off.
        while (nextDate > 0 && dates[nextDate - 1] > unadjustedEnd) {
            nextDate--;
        }
        while (nextDate < dates.length && dates[nextDate] <= unadjustedEnd) {
            nextDate++;
        }
    }

    /** Moves on to the next one that adjustment does not leave empty, if there is one. */
    boolean next() {
        start = end;
        while (end == start && start < periodEnd) {
            unadjustedStart = unadjustedEnd;
            boolean last = nextDate == dates.length || dates[nextDate] >= unadjustedPeriodEnd;
            unadjustedEnd = last ? unadjustedPeriodEnd : dates[nextDate++];
            end = last ? periodEnd : Math.max(start, schedule.boundary(unadjustedEnd));
        }
        return end > start;
    }

    /** Its start, which is adjusted even where the periods' ends are not. */
    int resetDay() {
        return schedule.adjustPeriodEnds() ? start : schedule.adjusted(start);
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
