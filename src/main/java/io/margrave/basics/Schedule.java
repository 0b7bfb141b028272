package io.margrave.basics;

import io.margrave.basics.code.TradeCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The agreed dates of a leg (IR 4(11), 4(12)).
 *
 * @param adjustPeriodEnds whether start, end and Period End Dates are adjusted; payment and reset dates always are
 * @param paymentDates one for each period, or none for payment at each period's end
 * @param paymentLag Business Days after the adjusted period end: Delayed Payment, or, if negative, Early Payment
 */
public record Schedule(
        LocalDate start,
        LocalDate end,
        Recurrence periodEnds,
        Roll roll,
        Stub stub,
        BusinessCalendar calendar,
        Convention convention,
        boolean adjustPeriodEnds,
        List<LocalDate> paymentDates,
        int paymentLag,
        RegularPeriods regular) {

    private static final int[] NO_DAYS = {};

    public Schedule(
            LocalDate start,
            LocalDate end,
            Recurrence periodEnds,
            Roll roll,
            Stub stub,
            BusinessCalendar calendar,
            Convention convention,
            boolean adjustPeriodEnds,
            List<LocalDate> paymentDates,
            int paymentLag) {
        this(
                start,
                end,
                periodEnds,
                roll,
                stub,
                calendar,
                convention,
                adjustPeriodEnds,
                paymentDates,
                paymentLag,
                RegularPeriods.UNSTATED);
    }

    /** The periods in order, without those that adjustment leaves empty. */
    public List<CalculationPeriod> periods() {
        return periodsFrom(Integer.MIN_VALUE);
    }

    /** The periods that an exercise on the day enters: those that start on or after it, before or after adjustment. */
    public List<CalculationPeriod> periodsFrom(LocalDate day) {
        return periodsFrom(Days.of(day));
    }

    public List<CalculationPeriod> periodsFrom(int day) {
        List<CalculationPeriod> found = new ArrayList<>();
        for (CalculationPeriods periods = new CalculationPeriods(this); periods.next(); ) {
            if (periods.startsFrom(day)) {
                found.add(periods.current());
            }
        }
        return found;
    }

    /** The unadjusted dates strictly inside the term, in order. Rolled ones share the periods' anchor. */
    public int[] unadjusted(Recurrence dates) {
        return unadjusted(dates, false);
    }

    /** Whether periods roll by whole months from one anchor, so that a stub can be measured against a regular one. */
    public boolean hasRegularMonths() {
        return periodEnds.frequency().months() > 0 && roll != Roll.EURODOLLAR;
    }

    /** Where, among ordered days, the first one after {@code day} is. */
    public static int indexAfter(int[] days, int day) {
        int found = Arrays.binarySearch(days, day);
        return found < 0 ? -found - 1 : found + 1;
    }

    public int adjusted(int day) {
        return calendar.adjust(day, convention);
    }

    /** Where a period begins or ends, given the unadjusted date. */
    public int boundary(int day) {
        return adjustPeriodEnds ? adjusted(day) : day;
    }

    private int[] unadjusted(Recurrence dates, boolean arePeriodEnds) {
        if (dates.frequency().isTerm()) {
            return dates.listed().isEmpty() ? NO_DAYS : inside(dates.listed());
        }
        if (roll == Roll.EURODOLLAR) {
            return RolledDates.eurodollar(this, dates.frequency());
        }
        RolledDates rolled = new RolledDates(this, dates.frequency());
        return arePeriodEnds ? rolled.periodEnds() : rolled.throughout();
    }

    private int[] inside(List<LocalDate> dates) {
        int[] days = dates.stream()
                .filter(date -> date.isAfter(start) && date.isBefore(end))
                .mapToInt(Days::of)
                .toArray();
        RolledDates.requireWithinLimit(days.length);
        return days;
    }

    int payment(int period, int adjustedEnd) {
        return paymentDates.isEmpty()
                ? calendar.shift(adjustedEnd, paymentLag)
                : adjusted(Days.of(paymentDates.get(period)));
    }

    int[] unadjustedPeriodEnds() {
        int[] ends = unadjusted(periodEnds, true);
        int periods = ends.length + 1;
        if (!paymentDates.isEmpty() && paymentDates.size() != periods) {
            throw new Refusal(
                    TradeCode.BAD_SCHEDULE,
                    "payment_dates",
                    "There are " + paymentDates.size() + " payment dates for " + periods
                            + " periods. List one for each.");
        }
        return ends;
    }
}
