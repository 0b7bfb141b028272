package io.margrave.payment.interest;

/** IR 4(5)(b)(ii): the Floating Rate that an index gives for a Calculation or Compounding Period. */
sealed interface FloatingRate permits TermRate, StubRate, OvernightRate {

    Figure over(int start, int end, int unadjustedStart, int unadjustedEnd);
}
