package io.margrave.payment.interest;

import io.margrave.market.RateForecast;
import org.jspecify.annotations.Nullable;

/** IR 4(5)(b)(ii): the Floating Rate that an index gives for a Calculation or Compounding Period. */
sealed interface FloatingRate permits TermRate, StubRate, OvernightRate {

    Figure over(int start, int end, int unadjustedStart, int unadjustedEnd);

    /** How a rate that {@link #over} gave as a forecast moves with the curves; null if that cannot be told. */
    @Nullable
    RateForecast forecast(double rate, int start, int end, int unadjustedStart, int unadjustedEnd);
}
