package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.market.PriceSource;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Resets;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The rates and Floating Amounts of one leg (IR 4(2), 4(5)). */
final class FloatingLeg {
    private final Leg leg;
    private final Interest.Floating terms;
    private final Working working;
    private final RateRounding rounding;
    private final FloatingRate indexRate;
    private final CompoundingPeriods periods;
    private final @Nullable ForecastShortcut shortcut;
    private final int today;

    FloatingLeg(Leg leg, Interest.Floating terms, Ledger ledger) {
        this.leg = leg;
        this.terms = terms;
        this.working = ledger.working();
        this.rounding = new RateRounding(leg.rateDecimals(), working);
        this.periods = new CompoundingPeriods(leg.schedule(), terms.compoundingDates());
        this.today = ledger.market().today();
        PriceSource source = ledger.market().source(terms.index());
        this.shortcut = working.isHeard() ? null : ForecastShortcut.of(leg, terms, source);
        this.indexRate = terms.resets() instanceof Resets.Term resets
                ? new TermRate(source, leg.schedule(), resets, rounding, ledger)
                : new OvernightRate(source, (Resets.Overnight) terms.resets(), rounding, ledger);
    }

    Figure amount(CalculationPeriod period, Real notional, Real spread) {
        if (shortcut != null && period.start() > today && (period.number() > 0 || terms.firstRate() == null)) {
            periods.begin(period);
            double forecast = shortcut.amount(periods, notional.toDouble(), spread.toDouble());
            if (!Double.isNaN(forecast)) {
                return new Figure(Real.estimate(forecast), false);
            }
        }
        return inFull(period, notional, spread);
    }

    private Figure inFull(CalculationPeriod period, Real notional, Real spread) {
        FloatingAmount amount = new FloatingAmount(terms, notional, spread, working);
        boolean known = true;
        periods.begin(period);
        while (periods.next()) {
            Real fraction = leg.dayCount().fraction(periods.start(), periods.end());
            working.accrual(periods.start(), periods.end(), leg.dayCount(), fraction);
            Figure rate =
                    rate(period, periods.start(), periods.end(), periods.unadjustedStart(), periods.unadjustedEnd());
            amount.accrue(rate.value(), fraction);
            known &= rate.known();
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
