package io.margrave.market;

import io.margrave.basics.Real;
import org.jspecify.annotations.Nullable;

/**
 * An index's rate for one day, before any rounding.
 *
 * @param successor the Successor Price Source that it came from (IR 4(9)), whose spread it includes
 */
public record Fixing(int day, Real rate, Origin origin, @Nullable RateIndex successor) {

    /** Where the rate comes from. */
    public enum Origin {
        PUBLISHED,
        /** IR 4(10). */
        CORRECTED,
        /** IR 4(8)(a): set by the Calculation Agent. */
        AGENT,
        FORECAST
    }

    public boolean isKnown() {
        return origin != Origin.FORECAST;
    }
}
