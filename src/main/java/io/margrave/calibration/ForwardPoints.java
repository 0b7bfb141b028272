package io.margrave.calibration;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.trade.FxForward;
import io.margrave.trade.FxTerms;
import io.margrave.trade.ProductType;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** The forward rate for the end is that for the start plus the points. Given one currency's curve, that fixes the other's. */
final class ForwardPoints extends Instrument {
    /** Points that imply a wider gap between the two interest rates are in another unit. */
    private static final double WIDEST_RATE_GAP = 0.6;

    private final Period term;
    private final CurrencyPair pair;
    private final Currency sought;
    private final LocalDate start;
    private final LocalDate end;
    private final double points;

    ForwardPoints(CurrencyPair pair, Currency sought, Period term, LocalDate start, LocalDate end, double points) {
        this.term = term;
        this.pair = pair;
        this.sought = sought;
        this.start = start;
        this.end = end;
        this.points = points;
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
    Optional<Currency> otherCurrency() {
        return Optional.of(other());
    }

    private Currency other() {
        return sought.equals(pair.unit()) ? pair.counter() : pair.unit();
    }

    /** As the deposit that it amounts to. */
    @Override
    Equation equation(CurveRoles roles, Market market) {
        double ratio = 1 + points / nearRate(market);
        if (ratio <= 0 || Math.abs(Math.log(ratio)) > WIDEST_RATE_GAP * ChronoUnit.DAYS.between(start, end) / 365) {
            throw new Refusal(
                    MarketCode.IMPLAUSIBLE_VALUE,
                    "quote",
                    "The " + pair + " points to " + end + " put the two interest rates over 60% apart. Give them in "
                            + pair.counter() + " per " + pair.unit() + ", or give their point_size, such as 0.001.");
        }
        Curve known = market.curves().discounting(other());
        double knownGrowth = known.discountFactor(start) / known.discountFactor(end);
        return new Deposit(
                        term(), start, end, sought.equals(pair.counter()) ? knownGrowth * ratio : knownGrowth / ratio)
                .equation(roles, market);
    }

    @Override
    double value(Market market, Curve curve) {
        Real quoted = Real.estimate(nearRate(market) + points);
        Real rate = sought.equals(pair.counter()) ? quoted : quoted.inverse();
        Real amount = Real.of(NOTIONAL);
        FxTerms outright = new FxTerms(sought, other(), amount, amount.dividedBy(rate), rate, true, end);
        return value(new FxForward(ProductType.FX_FORWARD, Party.US, outright), sought, market);
    }

    private double nearRate(Market market) {
        return market.fxRates()
                .forward(pair.unit(), pair.counter(), Days.of(start))
                .toDouble();
    }
}
