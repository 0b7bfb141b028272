package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import io.margrave.payment.AmountFormula;
import io.margrave.payment.ForecastListener;
import io.margrave.payment.Ledger;
import io.margrave.payment.RateOptionModel;
import io.margrave.payment.Working;
import io.margrave.trade.Compounding;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.RateFormula;
import io.margrave.trade.Resets;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rates and Floating Amounts of one leg (IR 4(2), 4(5)). */
final class FloatingLeg {
    private final Leg leg;
    private final Interest.Floating terms;
    private final Working working;
    private final RateRounding rounding;
    private final FloatingRate indexRate;
    private final CompoundingPeriods periods;
    private final LegShortcut.@Nullable Floating shortcut;
    private final @Nullable RateOptionModel boundsModel;

    /** Null also where no formula gives the leg's amounts. */
    private final @Nullable ForecastListener listener;

    private @Nullable AmountFormula amountFormula;

    FloatingLeg(Leg leg, Interest.Floating terms, Ledger ledger) {
        this.leg = leg;
        this.terms = terms;
        this.working = ledger.working();
        this.rounding = new RateRounding(leg.rateDecimals(), working);
        this.periods = new CompoundingPeriods(leg.schedule(), terms.compoundingDates());
        PriceSource source = ledger.market().source(terms.index());
        boolean hasBounds =
                terms.negativeRates() == NegativeRates.ZERO || terms.formula().isBounded();
        this.boundsModel = hasBounds ? ledger.boundsModel() : null;
        boolean hasFormula = boundsModel == null
                && !terms.formula().isBounded()
                && !(hasBounds && terms.compounding() == Compounding.SPREAD_EXCLUSIVE);
        this.listener = hasFormula ? working.forecasts() : null;
        this.shortcut = LegShortcut.of(leg, ledger) instanceof LegShortcut.Floating plain ? plain : null;
        if (terms.resets() instanceof Resets.Term resets) {
            FloatingRate usual = new TermRate(source, leg.schedule(), resets, rounding, ledger);
            this.indexRate = resets.stubs().isNone()
                    ? usual
                    : new StubRate(usual, terms.index(), leg.schedule(), resets, rounding, ledger);
        } else {
            this.indexRate = new OvernightRate(source, (Resets.Overnight) terms.resets(), rounding, ledger);
        }
    }

    Figure amount(CalculationPeriod period, Real notional, Real spread) {
        double forecast =
                shortcut == null ? Double.NaN : shortcut.forecast(period, notional.toDouble(), spread.toDouble());
        return Double.isNaN(forecast) ? inFull(period, notional, spread) : new Figure(Real.estimate(forecast), false);
    }

    Figure inFull(CalculationPeriod period, Real notional, Real spread) {
        FloatingAmount amount = new FloatingAmount(terms, notional, spread, working);
        boolean known = true;
        boolean told = true;
        if (listener != null) {
            listener.begin();
        }
        periods.begin(period);
        while (periods.next()) {
            Real fraction = leg.fraction(periods.start(), periods.end());
            working.accrual(periods.start(), periods.end(), leg.dayCount(), fraction);
            Figure rate =
                    rate(period, periods.start(), periods.end(), periods.unadjustedStart(), periods.unadjustedEnd());
            Real bounded = bounded(geared(rate.value()), spread);
            if (boundsModel == null || rate.known()) {
                amount.accrue(bounded, fraction);
            } else {
                amount.accrue(bounded, timeValue(boundsModel, rate.value(), spread), fraction);
            }
            known &= rate.known();
            told = told
                    && listener != null
                    && tell(
                            listener,
                            rate,
                            fraction,
                            periods.start(),
                            periods.end(),
                            periods.unadjustedStart(),
                            periods.unadjustedEnd());
        }
        if (told && !known) {
            tellAmount(notional, spread);
        }
        return new Figure(amount.total(), known);
    }

    private void tellAmount(Real notional, Real spread) {
        if (listener != null) {
            if (amountFormula == null) {
                double gearing =
                        terms.formula().isGeared() ? terms.formula().gearing().doubleValue() : 1;
                amountFormula = new AmountFormula(
                        terms.compounding(), gearing, terms.negativeRates() == NegativeRates.ZERO, false);
            }
            listener.amount(amountFormula, notional.toDouble(), spread.toDouble());
        }
    }

    boolean tellAccrual(CalculationPeriod period, Figure rate, Real fraction, ForecastListener to) {
        return tell(to, rate, fraction, period.start(), period.end(), period.unadjustedStart(), period.unadjustedEnd());
    }

    private boolean tell(
            ForecastListener to,
            Figure rate,
            Real fraction,
            int start,
            int end,
            int unadjustedStart,
            int unadjustedEnd) {
        double value = rate.value().toDouble();
        RateForecast forecast = rate.known()
                ? new RateForecast(value, List.of())
                : indexRate.forecast(value, start, end, unadjustedStart, unadjustedEnd);
        if (forecast != null) {
            to.accrual(forecast, fraction.toDouble());
        }
        return forecast != null;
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

    /** The rate that, with the spread, lies within the bounds. A forecast is bounded as it is. */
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

    /** The leg's receiver holds an option at the lower bound, and has sold one at the upper. ZERO lifts both to zero. */
    private Real timeValue(RateOptionModel model, Real forecast, Real spread) {
        RateFormula formula = terms.formula();
        double least = terms.negativeRates() == NegativeRates.ZERO ? 0 : Double.NEGATIVE_INFINITY;
        double floor = formula.floor() == null ? least : Math.max(least, rounded(formula.floor()));
        double value = Double.isInfinite(floor) ? 0 : timeValueAt(floor, model, forecast, spread);
        if (formula.cap() != null) {
            value -= timeValueAt(Math.max(least, rounded(formula.cap())), model, forecast, spread);
        }
        return Real.estimate(value);
    }

    private double timeValueAt(double bound, RateOptionModel model, Real forecast, Real spread) {
        double gearing = terms.formula().gearing().doubleValue();
        double strike = (bound - spread.toDouble()) / gearing;
        return Math.abs(gearing) * model.timeValue(leg, periods.start(), periods.end(), forecast.toDouble(), strike);
    }

    private double rounded(BigDecimal bound) {
        return Real.of(bound).rounded(leg.rateDecimals()).toDouble();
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
