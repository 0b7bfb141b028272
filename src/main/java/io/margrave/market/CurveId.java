package io.margrave.market;

import io.margrave.basics.Currency;

/** What a curve is for. Its text is the curve's name in the tables. */
public sealed interface CurveId {
    /** Discounts payments in a currency. */
    record Discount(Currency currency) implements CurveId {
        @Override
        public String toString() {
            return currency.code();
        }
    }

    /** Discounts payments in a currency that are secured by cash in another. */
    record Secured(Currency currency, Currency collateral) implements CurveId {
        @Override
        public String toString() {
            return currency + "@" + collateral;
        }
    }

    /** Forecasts the index of this standard name. */
    record Forecast(String index) implements CurveId {
        @Override
        public String toString() {
            return index;
        }
    }

    /** A currency that is secured in itself has its own curve. */
    static CurveId discounting(Currency currency, Currency collateral) {
        return currency.equals(collateral) ? new Discount(currency) : new Secured(currency, collateral);
    }

    /** From a currency's code, two of them as in {@code CZK@EUR}, or an index's standard name. */
    static CurveId of(String name) {
        if (name.matches("[A-Z]{3}@[A-Z]{3}")) {
            return discounting(Currency.of(name.substring(0, 3)), Currency.of(name.substring(4)));
        }
        return name.matches("[A-Z]{3}") ? new Discount(Currency.of(name)) : new Forecast(name);
    }
}
