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
