package io.margrave.output.publish;

import io.margrave.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.util.NavigableSet;

/**
 * An empty file in {@code OUTPUT/_dates} for each date whose calls a later one must carry. It lies outside the date's
 * folder, so that a date which has gone is told from one that was never run.
 */
public record BegunDates(Location output) {
    private Location folder() {
        return output.resolve("_dates");
    }

    /** Says whether the date is new. */
    public boolean add(LocalDate date) throws IOException {
        Location mark = folder().resolve(date.toString());
        if (mark.exists()) {
            return false;
        }
        mark.write(new byte[0]);
        folder().syncFolder();
        return true;
    }

    public void remove(LocalDate date) throws IOException {
        folder().resolve(date.toString()).delete();
    }

    public NavigableSet<LocalDate> all() throws IOException {
        return PublishedDay.datesIn(folder(), "");
    }

    /** Those with work that is not published: a first run's, or a rerun's. */
    public NavigableSet<LocalDate> staged() throws IOException {
        return PublishedDay.datesIn(output, Publication.STAGING);
    }
}
