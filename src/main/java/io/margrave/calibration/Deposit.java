package io.margrave.calibration;

import io.margrave.basics.Days;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import java.time.LocalDate;
import java.time.Period;

/** One unit at the start grows to so much at the end, on the curve that is sought. */
final class Deposit extends Instrument {
    private final Period term;
    private final LocalDate start;
    private final LocalDate end;
    private final double growth;

    Deposit(Period term, LocalDate start, LocalDate end, double growth) {
        this.term = term;
        this.start = start;
        this.end = end;
        this.growth = growth;
    }

    @Override
    public Period term() {
        return term;
    }

    @Override
    public LocalDate node() {
        return end;
    }

    @Override
    Equation equation(CurveRoles roles, Market market) {
        return trial -> growth * trial.applyAsDouble(Days.of(end)) - trial.applyAsDouble(Days.of(start));
    }

    @Override
    double value(Market market, Curve curve) {
        return growth * curve.discountFactor(end) - curve.discountFactor(start);
    }
}
