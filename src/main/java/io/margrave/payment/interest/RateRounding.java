package io.margrave.payment.interest;

import io.margrave.basics.Real;
import io.margrave.payment.Working;

/** IR 4(6): a rate is rounded to the agreed places of its decimal fraction, half away from zero. */
record RateRounding(int places, Working working) {

    Real of(String name, Real rate) {
        Real rounded = rate.rounded(places);
        working.rounding(name, rate, rounded);
        return rounded;
    }

    /** A forecast, or a rate that is still part forecast, is left as it is. */
    Figure onceKnown(String name, Real rate, boolean known) {
        if (!known) {
            working.figure(Working.MARKET, name, rate);
        }
        return new Figure(known ? of(name, rate) : rate, known);
    }
}
