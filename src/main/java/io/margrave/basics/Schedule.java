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
        int[] ends = unadjusted(periodEnds, true);
        requireOnePaymentDateEach(ends.length + 1);
        List<CalculationPeriod> periods = new ArrayList<>(ends.length + 1);
        int unadjustedStart = Days.of(start);
        int periodStart = boundary(unadjustedStart);
        for (int i = 0; i <= ends.length; i++) {
            int unadjustedEnd = i < ends.length ? ends[i] : Days.of(end);
            int periodEnd = boundary(unadjustedEnd);
            if (periodEnd > periodStart) {
                periods.add(new CalculationPeriod(
                        periods.size(),
                        unadjustedStart,
                        unadjustedEnd,
                        periodStart,
                        periodEnd,
                        payment(i, unadjustedEnd)));
                periodStart = periodEnd;
            }
            unadjustedStart = unadjustedEnd;
        }
        if (periods.isEmpty()) {
            throw new Refusal(
                    TradeCode.BAD_SCHEDULE,
                    "end_date",
                    "Once adjusted, " + start + " to " + end + " has no days. Check the dates.");
        }
        return periods;
    }

    /** The periods that an exercise on the day enters: those that start on or after it, before or after adjustment. */
    public List<CalculationPeriod> periodsFrom(LocalDate day) {
        return periods().stream()
                .filter(period -> Math.max(period.start(), period.unadjustedStart()) >= Days.of(day))
                .toList();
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

    private int payment(int period, int unadjustedEnd) {
        return paymentDates.isEmpty()
                ? calendar.shift(adjusted(unadjustedEnd), paymentLag)
                : adjusted(Days.of(paymentDates.get(period)));
    }

    private void requireOnePaymentDateEach(int periods) {
        if (!paymentDates.isEmpty() && paymentDates.size() != periods) {
            throw new Refusal(
                    TradeCode.BAD_SCHEDULE,
                    "payment_dates",
                    "There are " + paymentDates.size() + " payment dates for " + periods
                            + " periods. List one for each.");
        }
    }
}
