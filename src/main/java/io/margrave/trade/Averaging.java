package io.margrave.trade;

/** IR 4(5)(b): how several fixings make one Floating Rate. */
public enum Averaging {
    ARITHMETIC,
    /** By the days for which each was in force. */
    WEIGHTED
}
