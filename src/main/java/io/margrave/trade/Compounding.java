package io.margrave.trade;

/** IR 4(2): how the Compounding Periods of one Calculation Period add up. */
public enum Compounding {
    NONE,
    /** 4(2)(b): rate and spread both earn interest at rate and spread. */
    COMPOUNDING,
    /** 4(2)(c), Flat Compounding: earlier amounts earn the rate without the spread. */
    FLAT,
    /** Market practice: the rate compounds, and the spread is simple interest. */
    SPREAD_EXCLUSIVE
}
