package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Schedule;
import io.margrave.market.PriceSource;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Resets;
import java.math.BigDecimal;

/** The rates and Floating Amounts of one leg (IR 4(2), 4(5)). */
final class FloatingLeg {
    private final Leg leg;
    private final Interest.Floating terms;
    private final Working working;
    private final RateRounding rounding;
    private final FloatingRate indexRate;
    private final int[] compoundingDates;

    FloatingLeg(Leg leg, Interest.Floating terms, Ledger ledger) {
        this.leg = leg;
        this.terms = terms;
        this.working = ledger.working();
        this.rounding = new RateRounding(leg.rateDecimals(), working);
        this.compoundingDates = leg.schedule().unadjusted(terms.compoundingDates());
        PriceSource source = ledger.market().source(terms.index());
        this.indexRate = terms.resets() instanceof Resets.Term resets
                ? new TermRate(source, leg.schedule(), resets, rounding, ledger)
                : new OvernightRate(source, (Resets.Overnight) terms.resets(), rounding, ledger);
    }

    Figure amount(CalculationPeriod period, Real notional, Real spread) {
        FloatingAmount amount = new FloatingAmount(terms, notional, spread, working);
        boolean known = true;
        int start = period.start();
        int unadjustedStart = period.unadjustedStart();
        for (int i = Schedule.indexAfter(compoundingDates, unadjustedStart); start < period.end(); i++) {
            boolean last = i == compoundingDates.length || compoundingDates[i] >= period.unadjustedEnd();
            int unadjustedEnd = last ? period.unadjustedEnd() : compoundingDates[i];
            int end = last ? period.end() : leg.schedule().boundary(unadjustedEnd);
            if (end > start) {
                Real fraction = leg.dayCount().fraction(start, end);
                working.accrual(start, end, leg.dayCount(), fraction);
                Figure rate = rate(period, start, end, unadjustedStart, unadjustedEnd);
                amount.accrue(rate.value(), fraction);
                known &= rate.known();
                start = end;
            }
            unadjustedStart = unadjustedEnd;
        }
        return new Figure(amount.total(), known);
    }

    /** The Floating Rate of a period without compounding. */
    Figure rate(CalculationPeriod period) {
        return rate(period, period.start(), period.end(), period.unadjustedStart(), period.unadjustedEnd());
    }

    /** 4(5)(b)(i): an agreed rate comes before the index. */
    private Figure rate(CalculationPeriod period, int start, int end, int unadjustedStart, int unadjustedEnd) {
        BigDecimal agreed = period.number() == 0 && start == period.start() ? terms.firstRate() : null;
        if (agreed == null && !terms.agreedRates().isEmpty()) {
            agreed = terms.agreedRates()
                    .getOrDefault(
                            Days.date(unadjustedStart), terms.agreedRates().get(Days.date(start)));
        }
        return agreed != null
                ? new Figure(rounding.of("Agreed rate", Real.of(agreed)), true)
                : indexRate.over(start, end, unadjustedStart, unadjustedEnd);
    }
}
