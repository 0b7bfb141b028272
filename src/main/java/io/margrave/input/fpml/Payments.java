package io.margrave.input.fpml;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A stream's {@code paymentDates}, worked out.
 *
 * @param ends for each payment, the number of periods that are paid by then
 */
record Payments(List<Integer> ends, List<LocalDate> dates, Dates.Adjustment adjustment) {

    static Payments of(Term term, Periods periods, Dates dates) {
        term.get("calculationPeriodDatesReference").requirePointsInto(periods.term());
        term.get("payRelativeTo").require("CalculationPeriodEndDate");
        Dates.Adjustment adjustment = dates.adjustment(term.get("paymentDatesAdjustments"));
        UnaryOperator<LocalDate> fromEnd = term.find("paymentDaysOffset")
                .map(offset -> dates.offset(offset, adjustment))
                .orElse(adjustment::adjust);
        List<Integer> ends = ends(term, periods);
        return new Payments(
                ends,
                ends.stream().map(end -> fromEnd.apply(periods.end(end - 1))).toList(),
                adjustment);
    }

    private static List<Integer> ends(Term term, Periods periods) {
        int each = periods.periodsIn(term.get("paymentFrequency"));
        int count = periods.count();
        boolean stubInDoubt = each > 1 && each != count && !periods.isRegular(0);
        int first = (stubInDoubt ? Optional.of(term.get("firstPaymentDate")) : term.find("firstPaymentDate"))
                .map(periods::before)
                .orElse(Math.min(each, count));
        int lastRegular =
                term.find("lastRegularPaymentDate").map(periods::before).orElse(count);
        boolean finalStubInDoubt = each > 1 && first < count && lastRegular == count && !periods.isRegular(count - 1);
        if (first < 1 || lastRegular < first || (lastRegular - first) % each != 0 || finalStubInDoubt) {
            throw term.invalid(
                    "does not divide the periods into payments. Its firstPaymentDate or lastRegularPaymentDate is missing or wrong");
        }
        List<Integer> ends = new ArrayList<>();
        for (int end = first; end <= lastRegular; end += each) {
            ends.add(end);
        }
        if (lastRegular < count) {
            ends.add(count);
        }
        return ends;
    }

    /** The day on which a period is paid. */
    LocalDate dateOf(int period) {
        int found = Collections.binarySearch(ends, period + 1);
        return dates.get(found < 0 ? -found - 1 : found);
    }

    /** Whether a payment's first period is this one. */
    boolean beginsWith(int period) {
        return period == 0 || ends.contains(period);
    }
}
