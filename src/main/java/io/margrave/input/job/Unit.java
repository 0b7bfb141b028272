package io.margrave.input.job;

import java.math.BigDecimal;

/** How a rate is written. */
public enum Unit {
    FRACTION(0),
    PERCENT(2),
    BP(4);

    private final int places;

    Unit(int places) {
        this.places = places;
    }

    public BigDecimal toFraction(BigDecimal written) {
        return written.scaleByPowerOfTen(-places);
    }
}
