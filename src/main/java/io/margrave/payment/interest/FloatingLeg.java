package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.market.PriceSource;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.RateFormula;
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
            Real fraction = leg.fraction(periods.start(), periods.end());
            working.accrual(periods.start(), periods.end(), leg.dayCount(), fraction);
            Figure rate =
                    rate(period, periods.start(), periods.end(), periods.unadjustedStart(), periods.unadjustedEnd());
            amount.accrue(bounded(geared(rate.value()), spread), fraction);
            known &= rate.known();
        }
        return new Figure(amount.total(), known);
    }

    private Real geared(Real rate) {
        if (!terms.formula().isGeared()) {
            return rate;
        }
        Real gearing = Real.of(terms.formula().gearing());
        Real geared = rate.times(gearing);
        working.figure(Working.MARKET, "Gearing", gearing);
        working.figure(Working.MARKET, "Geared rate", geared);
        return geared;
    }

    /** The rate that, with the spread, lies within the bounds. A forecast is bounded as it is, without time value. */
    private Real bounded(Real rate, Real spread) {
        RateFormula formula = terms.formula();
        if (!formula.isBounded()) {
            return rate;
        }
        Real withSpread = rate.plus(spread);
        working.figure(Working.MARKET, "Rate plus spread", withSpread);
        if (formula.floor() != null) {
            Real floor = rounding.of("Floor rate", Real.of(formula.floor()));
            withSpread = withSpread.minus(floor).signum() < 0 ? floor : withSpread;
        }
        if (formula.cap() != null) {
            Real cap = rounding.of("Cap rate", Real.of(formula.cap()));
            withSpread = withSpread.minus(cap).signum() > 0 ? cap : withSpread;
        }
        working.figure(Working.MARKET, "Rate plus spread, within its bounds", withSpread);
        return withSpread.minus(spread);
    }

    /** The Floating Rate of an FRA, cap or floor, which has no compounding, gearing or bounds. */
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
