package io.margrave.batch;

import io.margrave.basics.Calendars;
import io.margrave.market.Indices;

/**
 * The first use of Strata, which reads its calendars and indices. It is slow and needs no job, so a second core can do it
 * while the first starts the run. One thread does it all: two that initialise classes from different ends can deadlock.
 */
public final class WarmUp {
    private static final Background<?> STRATA =
            new Background<>("warm-up", () -> new Indices(Calendars.standard()).named("CZK-PRIBOR-3M"));

    private WarmUp() {}

    public static void start() {
        STRATA.start();
    }

    /** Call this before using Strata. It does the work itself if nothing has started it. */
    public static void awaitStrata() {
        STRATA.get();
    }
}
