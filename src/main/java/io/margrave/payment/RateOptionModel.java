package io.margrave.payment;

import io.margrave.trade.Leg;

/** Values an option on the Floating Rate of a Calculation or Compounding Period that has not fixed. */
public interface RateOptionModel {
    /** What the option is expected to pay beyond what it would at the forecast, as a rate. */
    double timeValue(Leg leg, int start, int end, double forecast, double strike);
}
