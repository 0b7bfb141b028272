package io.margrave.risk.move;

import io.margrave.basics.Currency;
import io.margrave.market.MarketShift;

/** A shift that answers for every kind of risk in one way. Only a rate has days. */
public interface ShiftByKind extends MarketShift {
    double of(RiskKind kind, String name, int days);

    @Override
    default double zeroRate(String curve, int days) {
        return of(RiskKind.RATE, curve, days);
    }

    @Override
    default double worth(Currency currency) {
        return of(RiskKind.FX, currency.code(), 0);
    }

    @Override
    default double volatility(String name) {
        return of(RiskKind.VOLATILITY, name, 0);
    }

    @Override
    default double price(String securityId) {
        return of(RiskKind.PRICE, securityId, 0);
    }
}
