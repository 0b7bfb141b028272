package io.margrave.margin;

import io.margrave.basics.DayCount;
import io.margrave.basics.Real;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The yearly rate that Cash Margin bears (MA 2(4)).
 *
 * @param index absent where a fixed rate is agreed
 * @param rate the fixed rate, or the spread over the index
 * @param dayCount absent unless one is agreed
 */
public record CashRate(@Nullable RateIndex index, BigDecimal rate, @Nullable DayCount dayCount) {

    public CashRate(@Nullable RateIndex index, BigDecimal rate) {
        this(index, rate, null);
    }

    /** The days in its year, unless that is a leap year. */
    public int basis() {
        if (dayCount != null) {
            return dayCount == DayCount.ACTUAL_360 ? 360 : 365;
        }
        return index == null ? 360 : index.basis();
    }

    /** The part of a year that this day is. */
    Real fractionOf(int day) {
        return dayCount == null ? Real.ratio(1, basis()) : dayCount.fraction(day, day + 1);
    }
}
