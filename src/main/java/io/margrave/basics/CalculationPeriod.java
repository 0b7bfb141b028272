package io.margrave.basics;

/**
 * A Calculation Period (IR 4(11)) and its Settlement Date (IR 4(12)), as {@link Days}.
 *
 * @param number counted from 0
 */
public record CalculationPeriod(int number, int unadjustedStart, int unadjustedEnd, int start, int end, int payment) {}
