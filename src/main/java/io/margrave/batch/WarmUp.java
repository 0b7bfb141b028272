package io.margrave.batch;

import io.margrave.basics.Calendars;
import io.margrave.market.Indices;
import jdk.jfr.FlightRecorder;
import org.springframework.batch.core.observability.jfr.events.job.JobLaunchEvent;

/** Slow first uses that every run has, and that need no job: a second core can do them while the first reads it. */
public final class WarmUp {
    private static final Background<?> STRATA =
            new Background<>("warm-up", () -> new Indices(Calendars.standard()).named("CZK-PRIBOR-3M"));

    private WarmUp() {}

    public static void start() {
        STRATA.start();
        // Spring Batch's events set up the flight recorder's metadata, whether or not anything is recorded.
        new Background<>("warm-up", () -> {
                    awaitStrata();
                    FlightRecorder.register(JobLaunchEvent.class);
                    return true;
                })
                .start();
    }

    /** Call this before using Strata: two threads that initialise its classes from different ends could deadlock. */
    public static void awaitStrata() {
        STRATA.succeeded();
    }
}
