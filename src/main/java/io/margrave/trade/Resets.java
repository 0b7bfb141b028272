package io.margrave.trade;

import io.margrave.basics.Recurrence;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Which fixings make a period's Floating Rate, and how. */
public sealed interface Resets {

    /**
     * A term index resets at each period's start, and on these further Reset Dates.
     *
     * @param inArrears each rate is fixed for the end of the days to which it applies, not for their start
     */
    record Term(Recurrence dates, Averaging averaging, boolean inArrears, StubIndices stubs) implements Resets {
        public static final Term ONCE = new Term(Recurrence.NONE, Averaging.ARITHMETIC);

        public Term(Recurrence dates, Averaging averaging) {
            this(dates, averaging, false, StubIndices.NONE);
        }

        /** Of a rate that applies from one day to another: the one for which it is fixed, before adjustment. */
        public int resetDay(int from, int to) {
            return inArrears ? to : from;
        }
    }

    /**
     * An overnight index resets on each of its business days.
     *
     * @param averaging null for daily compounding
     * @param lookback each day takes the fixing of so many business days before
     * @param observationShift whether the days' weights come from the earlier days too
     * @param lockout from so many business days before the period's end, the fixing stays as on that day
     * @param dailyFloor the least that each day's fixing counts for
     * @param dailyCap the most
     */
    record Overnight(
            @Nullable Averaging averaging,
            int lookback,
            boolean observationShift,
            int lockout,
            @Nullable BigDecimal dailyFloor,
            @Nullable BigDecimal dailyCap)
            implements Resets {
        public Overnight(
                @Nullable Averaging averaging,
                int lookback,
                boolean observationShift,
                int lockout,
                @Nullable BigDecimal dailyFloor) {
            this(averaging, lookback, observationShift, lockout, dailyFloor, null);
        }

        public Overnight(@Nullable Averaging averaging, int lookback, boolean observationShift, int lockout) {
            this(averaging, lookback, observationShift, lockout, null);
        }

        /** The column that bounds each day's fixing, if any does. */
        public @Nullable String dailyBound() {
            return dailyFloor != null ? "daily_floor_rate" : dailyCap != null ? "daily_cap_rate" : null;
        }
    }
}
