package io.margrave.engine;

import io.margrave.input.job.JobFile;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.PublishedDay;
import io.margrave.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which dates were built before an earlier one was published as it now stands. A run that publishes behind later dates
 * first leaves a note in {@code OUTPUT/_reruns}, so that a run finds this out without reading every date.
 */
public final class StaleDates {
    private static final String FOLDER = "_reruns";
    private static final Pattern NOTE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)_(\\d{4}-\\d\\d-\\d\\d)");

    private StaleDates() {}

    /** The dates after the job's that have a folder, earliest first. */
    public static List<String> after(JobFile job) throws IOException {
        String today = job.valuationDate().toString();
        return job.output().list().stream()
                .map(Location::name)
                .filter(name -> name.matches("\\d{4}-\\d\\d-\\d\\d") && name.compareTo(today) > 0)
                .sorted()
                .toList();
    }

    /** To be called before the job's date is published. The note alone makes nothing stale, so a kill does no harm. */
    public static void note(JobFile job) throws IOException {
        List<String> later = after(job);
        if (!later.isEmpty()) {
            Location folder = job.output().resolve(FOLDER);
            folder.resolve(job.valuationDate() + "_" + later.get(later.size() - 1))
                    .write(new byte[0]);
            folder.syncFolder();
        }
    }

    /** Drops the notes of dates before this one, which are no longer published. */
    public static void forgetBefore(LocalDate date, Location output) throws IOException {
        for (Location file : output.resolve(FOLDER).list()) {
            Matcher note = NOTE.matcher(file.name());
            if (note.matches() && LocalDate.parse(note.group(1)).isBefore(date)) {
                file.delete();
            }
        }
    }

    /** The earliest date that was published after this later one; null if there is none. */
    static @Nullable LocalDate causeOf(Manifest day, Location output) throws IOException {
        TreeSet<LocalDate> suspects = new TreeSet<>();
        for (Location file : output.resolve(FOLDER).list()) {
            Matcher note = NOTE.matcher(file.name());
            if (note.matches() && !LocalDate.parse(note.group(2)).isBefore(day.valuationDate())) {
                suspects.add(LocalDate.parse(note.group(1)));
            }
        }
        for (LocalDate date : suspects.headSet(day.valuationDate())) {
            if (PublishedDay.find(output, date)
                    .filter(rerun -> rerun.manifest().publishedAt().isAfter(day.publishedAt()))
                    .isPresent()) {
                return date;
            }
        }
        return null;
    }
}
