package io.margrave.payment.interest;

import io.margrave.market.PriceSource;
import io.margrave.payment.ForecastListener;
import io.margrave.trade.Compounding;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Resets;
import org.jspecify.annotations.Nullable;

/**
 * {@link FloatingAmount} in bare doubles, for the commonest period of all: one whose every rate is a single forecast
 * fixing. It gives the same bits as the long way, which a property test holds, and makes no objects.
 */
final class ForecastShortcut {
    private final Leg leg;
    private final Compounding compounding;
    private final double floor;
    private final PriceSource source;

    private ForecastShortcut(Leg leg, Interest.Floating terms, PriceSource source) {
        this.leg = leg;
        this.compounding = terms.compounding();
        this.floor = terms.negativeRates() == NegativeRates.ZERO ? 0 : Double.NEGATIVE_INFINITY;
        this.source = source;
    }

    /** Null if the leg's terms rule it out. */
    static @Nullable ForecastShortcut of(Leg leg, Interest.Floating terms, PriceSource source) {
        boolean plain = terms.resets() instanceof Resets.Term resets
                && resets.dates().isNone()
                && !resets.inArrears()
                && resets.stubs().isNone()
                && !terms.formula().isGeared()
                && !terms.formula().isBounded()
                && terms.agreedRates().isEmpty()
                && terms.compounding() != Compounding.SPREAD_EXCLUSIVE;
        return plain ? new ForecastShortcut(leg, terms, source) : null;
    }

    /** NaN if one of the rates is not simply a forecast. */
    double amount(CompoundingPeriods periods, double notional, double spread, @Nullable ForecastListener listener) {
        double total = 0;
        while (periods.next()) {
            int resetDay = periods.resetDay();
            double rate = source.plainForecast(resetDay);
            double fraction = leg.fraction(periods.start(), periods.end()).toDouble();
            if (listener != null) {
                listener.accrual(source, resetDay, fraction);
            }
            double principal = compounding == Compounding.COMPOUNDING ? notional + total : notional;
            double amount = Math.max(floor, principal * (rate + spread) * fraction);
            total += compounding == Compounding.FLAT ? amount + Math.max(floor, total * rate * fraction) : amount;
        }
        return total;
    }
}
