package io.margrave.calibration;

import io.margrave.basics.Currency;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Product;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A quoted trade, which a calibrated curve makes worth nothing. {@link Instruments} makes them. */
public abstract sealed class Instrument permits BasisSwap, Deposit, ForwardPoints, ParSwap {

    /** Large, so that rounding to the minor unit does not show. */
    static final BigDecimal NOTIONAL = new BigDecimal("100000000000");

    /** Its value per unit of notional, given the discount factor of each day on the curve that is sought. */
    interface Equation {
        double value(IntToDoubleFunction trial);
    }

    /** From spot to its end, as quoted, before holidays move either. */
    public abstract Period term();

    /** The last date that its quote says anything of. The curve has a node there. */
    public abstract LocalDate node();

    /** The market has the curves that are known, and the best so far of the one sought. */
    abstract Equation equation(CurveRoles roles, Market market);

    /** Per unit of notional, valued as any trade is. This checks the equation. */
    abstract double value(Market market, Curve curve);

    /** The index that it needs a forecast of. */
    Optional<RateIndex> index() {
        return Optional.empty();
    }

    /** The indices that it forecasts on other curves, which it needs first. */
    List<RateIndex> otherIndices() {
        return List.of();
    }

    /** The other currency, whose curve it needs first. */
    Optional<Currency> otherCurrency() {
        return Optional.empty();
    }

    static double value(Product product, Currency currency, Market market) {
        TradeDefaults defaults = new TradeDefaults(
                market.calendars().named(TradeDefaults.CALENDAR),
                TradeDefaults.CONVENTION,
                TradeDefaults.MOST_RATE_DECIMALS,
                NegativeRates.NEGATIVE,
                null,
                null);
        Trade trade = new Trade("quote", "", null, null, defaults, product);
        return new Valuer(market, CashflowScope.NONE)
                        .value(trade, currency)
                        .value()
                        .toReal()
                        .toDouble()
                / NOTIONAL.doubleValue();
    }
}
