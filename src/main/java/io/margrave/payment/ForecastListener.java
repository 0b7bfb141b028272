package io.margrave.payment;

import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import java.util.function.Supplier;

/**
 * Hears how a forecast amount depends on the curves, just before its payment is entered. Of an amount that cannot be
 * told in these terms it hears nothing, or no {@link #amount}.
 */
public interface ForecastListener {

    /** Forgets the accruals that no amount has claimed. */
    void begin();

    /** A Calculation or Compounding Period whose rate is the plain forecast for a Reset Date. */
    void accrual(PriceSource source, int resetDay, double fraction);

    /** One with any other rate. */
    void accrual(RateForecast rate, double fraction);

    /** The same forecast as for an equal key before, if one is kept. */
    RateForecast remembered(Object key, Supplier<RateForecast> forecast);

    /** The accruals make this amount. For a swap the payment's leg gives the sign, and else the notional has it. */
    void amount(AmountFormula formula, double notional, double spread);
}
