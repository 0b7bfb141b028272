package io.margrave.control;

import java.util.Locale;

/** The figures at which the controls fire. A job changes them under {@code control-limits}. */
public enum Limit {
    TRADE_FACTOR(10),
    TRADE_YEARS(5),
    TRADE_VALUE_MOVE(0.1),
    TRADE_VALUE_FACTOR(2),
    NEW_TRADE_FACTOR(100),
    TERMS_FACTOR(10),
    EXCHANGE_RATE_MOVE(0.15),
    BOND_MOVE(0.2),
    SHARE_MOVE(0.5),
    INTEREST_RATE_MOVE(0.015),
    VOLATILITY_FACTOR(5),
    QUOTATION_FACTOR(100),
    QUOTATION_NEARNESS(0.1),
    CURVE_LENGTH_FACTOR(2),
    STALE_FIGURES(4),
    TRANSFER_FACTOR(5),
    LOWEST_BOND_PRICE(5),
    HIGHEST_BOND_PRICE(300),
    REPO_FACTOR(2),
    FX_RATE_FACTOR(3),
    FIXED_RATE_FACTOR(20),
    FIXED_RATE_DAYS(7),
    LOWEST_FORECAST(0.01),
    THEIR_FIGURE_NEARNESS(0.1),
    THEIR_FIGURE_FACTOR(100);

    final double usual;

    Limit(double usual) {
        this.usual = usual;
    }

    /** As the job file spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
