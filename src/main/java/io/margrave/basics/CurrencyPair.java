package io.margrave.basics;

import io.margrave.basics.code.MarketCode;

/** A way of quoting: {@code EUR/CZK} is CZK, the counter currency, per one EUR, the unit. */
public record CurrencyPair(Currency unit, Currency counter) {

    public CurrencyPair {
        if (unit.equals(counter)) {
            throw new Refusal(
                    MarketCode.BAD_PAIR, unit + "/" + counter + " names one currency twice. Give two currencies.");
        }
    }

    public CurrencyPair inverse() {
        return new CurrencyPair(counter, unit);
    }

    @Override
    public String toString() {
        return unit + "/" + counter;
    }
}
