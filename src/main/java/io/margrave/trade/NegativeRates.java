package io.margrave.trade;

/** IR 4(13): what becomes of a negative Floating Amount. */
public enum NegativeRates {
    /** The Negative Interest Rate Method: the other party pays it. */
    NEGATIVE,
    /** The Zero Interest Rate Method: it is zero. */
    ZERO
}
