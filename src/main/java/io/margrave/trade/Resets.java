package io.margrave.trade;

import io.margrave.basics.Recurrence;
import org.jspecify.annotations.Nullable;

/** Which fixings make a period's Floating Rate, and how. */
public sealed interface Resets {

    /** A term index resets at each period's start, and on these further Reset Dates. */
    record Term(Recurrence dates, Averaging averaging) implements Resets {
        public static final Term ONCE = new Term(Recurrence.NONE, Averaging.ARITHMETIC);
    }

    /**
     * An overnight index resets on each of its business days.
     *
     * @param averaging null for daily compounding
     * @param lookback each day takes the fixing of so many business days before
     * @param observationShift whether the days' weights come from the earlier days too
     * @param lockout from so many business days before the period's end, the fixing stays as on that day
     */
    record Overnight(@Nullable Averaging averaging, int lookback, boolean observationShift, int lockout)
            implements Resets {}
}
