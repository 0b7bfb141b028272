package io.margrave.trade;

import io.margrave.basics.Real;

/**
 * A level, watched continuously, whose touch brings a foreign exchange option to life or ends it.
 *
 * @param level quoted as {@link FxTerms#rate} is, which {@code up} refers to as well
 * @param hit whether the user has recorded a touch
 */
public record Barrier(Real level, boolean up, boolean knocksIn, boolean hit) {
    /** Whether a rate is at the level or beyond it. */
    public boolean isReachedBy(Real rate) {
        return rate.minus(level).signum() != (up ? -1 : 1);
    }

    /** Whether the option can be exercised, if nothing more happens. */
    public boolean leavesOption() {
        return knocksIn == hit;
    }
}
