package io.margrave.batch.desk;

import io.margrave.batch.repository.RunLock;
import io.margrave.batch.repository.StateFolder;
import io.margrave.engine.PublishedHistory;
import io.margrave.engine.StaleDates;
import io.margrave.input.job.JobFile;
import io.margrave.output.publish.BegunDates;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.PublishedDay;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Removes old dates, oldest first, so that what is left has no gap. */
public final class Retention {
    private final JobFile job;
    private final NavigableSet<LocalDate> published;

    public Retention(JobFile job) throws IOException {
        this.job = job;
        this.published = new TreeSet<>(PublishedDay.datesBefore(job.output(), LocalDate.MAX));
    }

    /** The first of the latest so many dates. */
    public LocalDate firstOfLatest(int dates) {
        return published.descendingSet().stream().skip(dates - 1L).findFirst().orElse(LocalDate.MIN);
    }

    /** The earliest date that the next run, a rerun of the latest date, or an unfinished run reads. */
    public LocalDate firstNeeded() throws IOException {
        if (published.isEmpty()) {
            return LocalDate.MIN;
        }
        NavigableSet<LocalDate> runs = new BegunDates(job.output()).staged();
        runs.addAll(List.of(published.last(), published.last().plusDays(1)));
        LocalDate first = published.last();
        for (LocalDate run : runs) {
            LocalDate read = PublishedHistory.earliestRead(job.on(run), published);
            first = read.isBefore(first) ? read : first;
        }
        return first;
    }

    public List<LocalDate> before(LocalDate date) {
        return List.copyOf(published.headSet(date));
    }

    /** The caller has made sure that the date is not after {@link #firstNeeded}. */
    @SuppressWarnings("try") // the lock is held, and not otherwise used
    public void removeBefore(LocalDate first, Consumer<LocalDate> removed) throws IOException {
        StateFolder state = StateFolder.of(job);
        BegunDates begun = new BegunDates(job.output());
        NavigableSet<LocalDate> all = begun.all();
        all.addAll(PublishedDay.dates(job.output()));
        RunLock.requireIdle(state, all);
        for (LocalDate date : all.headSet(first)) {
            try (RunLock lock = RunLock.acquire(state, date)) {
                new Publication(job.output(), date).remove();
            }
            if (published.contains(date)) {
                removed.accept(date);
            }
        }
        // The last mark stays, so that a rerun of the earliest date left is not taken for a first day.
        for (LocalDate date : begun.all().headSet(first, false).descendingSet().stream()
                .skip(1)
                .toList()) {
            begun.remove(date);
        }
        StaleDates.forgetBefore(first, job.output());
        state.deleteBefore(first);
    }
}
