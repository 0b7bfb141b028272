package io.margrave.risk.move;

/** What kind of market data moves. */
public enum RiskKind {
    RATE,
    FX,
    VOLATILITY,
    PRICE,
    /** A quote from which a curve was calibrated. It has sensitivities, and no scenario shifts it. */
    QUOTE
}
