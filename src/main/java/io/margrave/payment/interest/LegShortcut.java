package io.margrave.payment.interest;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.CalculationPeriods;
import io.margrave.basics.DayCount;
import io.margrave.basics.Real;
import io.margrave.basics.Schedule;
import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import io.margrave.payment.AmountFormula;
import io.margrave.payment.ForecastListener;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Direction;
import io.margrave.trade.Compounding;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Resets;
import io.margrave.trade.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@link LegAmounts} in bare doubles, for the two commonest legs: one at a fixed rate, and one at a single fixing for each
 * Compounding Period. It makes no objects. It gives the bits of the long way, and leaves to that any amount whose rounding
 * is in doubt. A property test holds both.
 */
abstract sealed class LegShortcut {
    /** Twice as many as the inputs and the operations of one Compounding Period can take. */
    private static final int ROUNDINGS_A_PERIOD = 24;

    final Leg leg;
    final Ledger ledger;
    private final Payment.Kind kind;
    private final Steps rates;
    private final boolean hasSteps;
    private final int daysInYear;

    double notional;
    /** The Fixed Rate or the Spread. */
    double agreedRate;

    // Of the amount last worked out.
    double error;
    boolean known;

    private LegShortcut(Leg leg, Ledger ledger, Payment.Kind kind, Steps rates) {
        this.leg = leg;
        this.ledger = ledger;
        this.kind = kind;
        this.rates = rates;
        this.hasSteps = !leg.notional().changes().isEmpty() || !rates.changes().isEmpty();
        this.daysInYear = leg.dayCount().daysInYear();
        this.notional = leg.notional().initial().doubleValue();
        this.agreedRate = rates.initial().doubleValue();
    }

    /** Null if the leg's terms rule it out, or its steps are to be heard. */
    static @Nullable LegShortcut of(Leg leg, Ledger ledger) {
        // Every other day count is one ratio, and so has one rounding.
        if (ledger.working().isHeard() || leg.dayCount() == DayCount.ACTUAL_ACTUAL_ICMA) {
            return null;
        }
        if (leg.interest() instanceof Interest.FixedRate fixed) {
            return fixed.rate().mostPlaces() <= leg.rateDecimals() ? new Fixed(leg, ledger, fixed.rate()) : null;
        }
        return leg.interest() instanceof Interest.Floating terms && isPlain(terms, ledger)
                ? new Floating(leg, ledger, terms)
                : null;
    }

    private static boolean isPlain(Interest.Floating terms, Ledger ledger) {
        return terms.resets() instanceof Resets.Term resets
                && resets.dates().isNone()
                && !resets.inArrears()
                && resets.stubs().isNone()
                && !terms.formula().isGeared()
                && !terms.formula().isBounded()
                && terms.agreedRates().isEmpty()
                && terms.compounding() != Compounding.SPREAD_EXCLUSIVE
                && (terms.negativeRates() == NegativeRates.NEGATIVE || ledger.boundsModel() == null);
    }

    /** False, with nothing entered, if the period must go the long way. */
    final boolean enters(Direction direction, CalculationPeriods period) {
        if (hasSteps) {
            notional = leg.notional().on(period.unadjustedStart()).doubleValue();
            agreedRate = rates.on(period.unadjustedStart()).doubleValue();
        }
        double amount = direction.sign() * amount(period);
        long units = Real.unitsIfSure(amount, error, leg.currency().minorDigits());
        if (units == Real.IN_DOUBT) {
            return false;
        }
        if (!known) {
            tellAmount();
        }
        ledger.add(direction, kind, period, leg.currency(), units, known ? Double.NaN : amount);
        return true;
    }

    /** Also sets {@link #error} and {@link #known}. NaN if the period must go the long way. */
    abstract double amount(CalculationPeriods period);

    void tellAmount() {}

    final double fraction(int start, int end) {
        return daysInYear > 0
                ? (double) (end - start) / daysInYear
                : leg.fraction(start, end).toDouble();
    }

    /** IR 4(1)(b). */
    private static final class Fixed extends LegShortcut {
        Fixed(Leg leg, Ledger ledger, Steps rates) {
            super(leg, ledger, Payment.Kind.FIXED, rates);
            known = true;
        }

        @Override
        double amount(CalculationPeriods period) {
            double amount = notional * agreedRate * fraction(period.start(), period.end());
            error = Math.abs(amount) * (ROUNDINGS_A_PERIOD * Real.EPSILON / 2);
            return amount;
        }
    }

    /** IR 4(2), as in {@link FloatingAmount}. */
    static final class Floating extends LegShortcut {
        private final Interest.Floating terms;
        private final Compounding compounding;
        private final boolean floored;
        private final CompoundingPeriods periods;
        private final PriceSource source;
        private final @Nullable ForecastListener listener;
        private @Nullable AmountFormula formula;

        private Floating(Leg leg, Ledger ledger, Interest.Floating terms) {
            super(leg, ledger, Payment.Kind.FLOATING, terms.spread());
            this.terms = terms;
            this.compounding = terms.compounding();
            this.floored = terms.negativeRates() == NegativeRates.ZERO;
            this.periods = new CompoundingPeriods(leg.schedule(), terms.compoundingDates());
            this.source = ledger.market().source(terms.index());
            this.listener = ledger.working().forecasts();
        }

        /** Unrounded, on any Calculation Amount. NaN unless each of its rates is yet to be fixed. */
        double forecast(CalculationPeriod period, double calculationAmount, double spread) {
            int start = period.start();
            if (source.index().fixingDay(leg.schedule().adjusted(start))
                    <= ledger.market().today()) {
                return Double.NaN;
            }
            notional = calculationAmount;
            agreedRate = spread;
            double amount =
                    amount(period.number(), start, period.end(), period.unadjustedStart(), period.unadjustedEnd());
            if (!Double.isNaN(amount)) {
                tellAmount();
            }
            return amount;
        }

        @Override
        double amount(CalculationPeriods period) {
            return amount(
                    period.number(), period.start(), period.end(), period.unadjustedStart(), period.unadjustedEnd());
        }

        private double amount(int number, int periodStart, int periodEnd, int unadjustedStart, int unadjustedEnd) {
            if (number == 0 && terms.firstRate() != null) {
                return Double.NaN;
            }
            Schedule schedule = leg.schedule();
            double total = 0;
            double size = 0;
            int count = 0;
            known = true;
            int start = periodStart;
            for (int date = periods.firstAfter(unadjustedStart); start < periodEnd; date++) {
                int end = periods.isLast(date, unadjustedEnd) ? periodEnd : periods.boundary(date);
                if (end > start) {
                    double fraction = fraction(start, end);
                    double rate = rate(schedule.adjustPeriodEnds() ? start : schedule.adjusted(start), fraction);
                    double principal = compounding == Compounding.COMPOUNDING ? notional + total : notional;
                    double amount = owed(principal * (rate + agreedRate) * fraction);
                    total += compounding == Compounding.FLAT ? amount + owed(total * rate * fraction) : amount;
                    size += (Math.abs(notional) + size) * (Math.abs(rate) + Math.abs(agreedRate)) * Math.abs(fraction);
                    count++;
                    start = end;
                }
            }
            error = size * count * (ROUNDINGS_A_PERIOD * Real.EPSILON / 2);
            return total;
        }

        /** IR 4(13). */
        private double owed(double amount) {
            return floored && amount < 0 ? 0 : amount;
        }

        private double rate(int resetDay, double fraction) {
            double forecast = source.plainForecast(resetDay);
            if (Double.isNaN(forecast)) {
                return fixing(resetDay, fraction);
            }
            known = false;
            if (listener != null) {
                listener.accrual(source, resetDay, fraction);
            }
            return forecast;
        }

        /** NaN if it is disrupted or missing. */
        private double fixing(int resetDay, double fraction) {
            double rate = source.plainFixing(resetDay, leg.rateDecimals());
            if (listener != null) {
                listener.accrual(new RateForecast(rate, List.of()), fraction);
            }
            return rate;
        }

        @Override
        void tellAmount() {
            if (listener != null) {
                formula = formula != null ? formula : new AmountFormula(compounding, 1, floored, false);
                listener.amount(formula, notional, agreedRate);
            }
        }
    }
}
