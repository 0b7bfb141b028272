package io.margrave.basics;

import io.margrave.basics.code.TradeCode;

/** Steps through a schedule's Calculation Periods (IR 4(11)), and makes an object only of those that are asked for. */
public final class CalculationPeriods {
    private final Schedule schedule;
    private final int[] ends;
    private int endsPassed;

    private int number = -1;
    private int unadjustedStart;
    private int unadjustedEnd;
    private int start;
    private int end;
    private int payment;

    public CalculationPeriods(Schedule schedule) {
        this.schedule = schedule;
        this.ends = schedule.unadjustedPeriodEnds();
        this.unadjustedEnd = Days.of(schedule.start());
        this.end = schedule.boundary(unadjustedEnd);
    }

    /** Moves on to the next one that adjustment does not leave empty, if there is one. Refuses a term with none. */
    public boolean next() {
        start = end;
        while (endsPassed <= ends.length) {
            unadjustedStart = unadjustedEnd;
            unadjustedEnd = endsPassed < ends.length ? ends[endsPassed] : Days.of(schedule.end());
            int adjustedEnd = schedule.adjusted(unadjustedEnd);
            int boundary = schedule.adjustPeriodEnds() ? adjustedEnd : unadjustedEnd;
            if (boundary > start) {
                number++;
                end = boundary;
                payment = schedule.payment(endsPassed++, adjustedEnd);
                return true;
            }
            endsPassed++;
        }
        if (number < 0) {
            throw new Refusal(
                    TradeCode.BAD_SCHEDULE,
                    "end_date",
                    "Once adjusted, " + schedule.start() + " to " + schedule.end() + " has no days. Check the dates.");
        }
        return false;
    }

    public CalculationPeriod current() {
        return new CalculationPeriod(number, unadjustedStart, unadjustedEnd, start, end, payment);
    }

    /** Whether it starts on or after the day, before or after adjustment. */
    public boolean startsFrom(int day) {
        return Math.max(start, unadjustedStart) >= day;
    }

    public int number() {
        return number;
    }

    public int unadjustedStart() {
        return unadjustedStart;
    }

    public int unadjustedEnd() {
        return unadjustedEnd;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public int payment() {
        return payment;
    }
}
