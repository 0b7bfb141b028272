package io.margrave.trade;

import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Real;
import io.margrave.basics.Schedule;

/**
 * What one party pays, period by period.
 *
 * @param notional the Calculation Amount (IR 4(3))
 * @param rateDecimals the places to which its rates are rounded (IR 4(6))
 */
public record Leg(
        Currency currency, Steps notional, Schedule schedule, DayCount dayCount, int rateDecimals, Interest interest) {

    /** The day count fraction of one of its Calculation or Compounding Periods (IR 4(7)). */
    public Real fraction(int start, int end) {
        return dayCount.fraction(start, end, schedule);
    }
}
