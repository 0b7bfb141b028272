package io.margrave.market;

import io.margrave.basics.Currency;

/** A move of today's market. What is published as a fixing never moves, and that includes an exchange rate of today. */
public interface MarketShift {
    MarketShift NONE = new MarketShift() {};

    /** What is added to the zero rate (continuous, Actual/Fixed 365) of a curve's node, so many days from today. */
    default double zeroRate(String curve, int days) {
        return 0;
    }

    /** The relative change in a currency's worth against all others. */
    default double worth(Currency currency) {
        return 0;
    }

    /** The relative change in every volatility of an index or pair, named as its surfaces are. */
    default double volatility(String name) {
        return 0;
    }

    /** The relative change in a security's price. A bond's accrued interest stays, and its currency's curve moves it too. */
    default double price(String securityId) {
        return 0;
    }
}
