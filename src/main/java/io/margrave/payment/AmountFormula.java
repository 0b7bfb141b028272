package io.margrave.payment;

import io.margrave.trade.Compounding;

/**
 * How a period's rates make its Floating Amount, for a Calculation Amount of one.
 *
 * @param floored each negative amount is zero by itself (IR 4(13))
 * @param discounted it is paid at the period's start, as an FRA's may be
 */
public record AmountFormula(Compounding compounding, double gearing, boolean floored, boolean discounted) {}
