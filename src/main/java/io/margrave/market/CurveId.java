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

    /** Forecasts the index of this standard name. */
    record Forecast(String index) implements CurveId {
        @Override
        public String toString() {
            return index;
        }
    }

    /** From a currency's code, or an index's standard name. */
    static CurveId of(String name) {
        return name.matches("[A-Z]{3}") ? new Discount(Currency.of(name)) : new Forecast(name);
    }
}
