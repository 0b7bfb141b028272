package io.margrave.engine;

import io.margrave.basics.Calendars;
import io.margrave.market.Indices;
import java.util.concurrent.Executors;

/**
 * The first use of Strata, which reads its calendars and indices. It is slow and needs no job, so a second core can do it
 * while the first starts the run. One thread does it all: two that initialise classes from different ends can deadlock.
 */
public final class WarmUp {
    private static boolean done;

    private WarmUp() {}

    /** A failure here is not reported: the next caller of {@link #awaitStrata} meets it for itself. */
    public static void start() {
        new Background<>("warm-up", Executors.callable(WarmUp::awaitStrata)).start();
    }

    /** Call this before using Strata. It does the work itself if nothing has started it. */
    public static synchronized void awaitStrata() {
        if (!done) {
            new Indices(Calendars.standard()).named("CZK-PRIBOR-3M");
            done = true;
        }
    }
}
