package io.margrave.report.day;

import io.margrave.basics.UnusableInput;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import io.margrave.margin.GroupKey;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.Part;
import io.margrave.output.parquet.PartReader;
import io.margrave.output.parquet.PartWriter;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExposuresTable;
import io.margrave.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The last dates of the groups that the report lists. A run reads the previous date alone, so each date hands on, in a
 * file beside its report, what it knew of the dates before it.
 */
public final class RecentHistory {
    /** With the date of the run. */
    public static final int DATES = 20;

    static final String FILE = "report.history";

    /** Up to this many, all groups are handed on. Of more, only those that the page lists. */
    static final int MOST_GROUPS = 10_000;

    private final LocalDate today;
    private final List<GroupLine> shown = new ArrayList<>();
    private final Map<GroupKey, Map<LocalDate, GroupDay>> earlier = new HashMap<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final List<StoredFile> sources = new ArrayList<>();
    private @Nullable PublishedDay previous;
    private @Nullable String fault;

    private RecentHistory(LocalDate today, ExposureSummary groups) {
        this.today = today;
        List<GroupLine> lines = groups.toExplain();
        lines.addAll(groups.exposures());
        for (GroupLine line : lines) {
            if (earlier.put(line.name().key(), new HashMap<>()) == null) {
                shown.add(line);
            }
        }
        for (GroupLine.Name held : groups.held()) {
            earlier.put(held.key(), new HashMap<>());
        }
    }

    /** Takes over the previous date's history, and writes it into this staged date. */
    public static RecentHistory handOn(JobFile job, PublishedDay day, ExposureSummary groups) throws IOException {
        RecentHistory history = new RecentHistory(job.valuationDate(), groups);
        history.findSources(job.output());
        Location draft = day.folder().resolve(FILE + ".tmp");
        // Written even if empty, so that it replaces whatever a killed attempt left.
        try (PartWriter<GroupDay> writer = new PartWriter<>(
                GroupDay.TABLE, job.valuationDate(), job.get(JobKeys.COMPRESSION), draft, day.folder(), FILE)) {
            history.copy(writer, isSmall(day));
            writer.finish();
        }
        return history;
    }

    /** The next date finds a small date's own figures in its {@code exposures}. A large one's take too long to read. */
    private static boolean isSmall(PublishedDay day) {
        return day.manifest().rows(ExposuresTable.TABLE) <= MOST_GROUPS;
    }

    /** No figure of today depends on them, so damage only shortens the history. */
    private void findSources(Location output) {
        try {
            previous = PublishedDay.latestBefore(output, today).orElse(null);
            if (previous == null) {
                return;
            }
            dates.add(previous.manifest().valuationDate());
            for (Part part : isSmall(previous) ? previous.manifest().parts(ExposuresTable.TABLE) : List.<Part>of()) {
                part.file().requireIntactIn(previous.folder());
                sources.add(part.file());
            }
            for (StoredFile file : previous.manifest().otherFiles()) {
                if (file.path().equals(FILE)) {
                    file.requireIntactIn(previous.folder());
                    sources.add(file);
                }
            }
        } catch (IOException | UnusableInput unreadable) {
            fault = String.valueOf(unreadable.getMessage());
        }
    }

    private void copy(PartWriter<GroupDay> writer, boolean all) throws IOException {
        for (StoredFile file : sources) {
            PublishedDay from = Objects.requireNonNull(previous);
            PartReader.read(from.folder().resolve(file.path()), GroupDay.TABLE.columns(), row -> {
                GroupDay day = GroupDay.from(row, from.manifest().valuationDate());
                Map<LocalDate, GroupDay> days = earlier.get(day.key());
                if (day.age() < DATES && days != null) {
                    days.put(day.date(), day);
                    dates.add(day.date());
                }
                if (day.age() < DATES - 1 && (all || days != null)) {
                    writer.write(day);
                }
            });
        }
        for (GroupLine line : all ? List.<GroupLine>of() : shown) {
            writer.write(GroupDay.of(line, today));
        }
    }

    /** Null on a first date. */
    public @Nullable LocalDate previousDate() {
        return dates.isEmpty() ? null : dates.last();
    }

    /** Why the previous date could not be read in full, if it could not. */
    public @Nullable String fault() {
        return fault;
    }

    /** In order, up to today. */
    public List<LocalDate> dates() {
        List<LocalDate> all = new ArrayList<>(dates);
        all.add(today);
        return all;
    }

    /** None on a first date. */
    public List<HistoryChart> charts() {
        List<HistoryChart> charts = new ArrayList<>();
        for (GroupLine line : dates.isEmpty() ? List.<GroupLine>of() : shown) {
            Map<LocalDate, GroupDay> known = earlier.getOrDefault(line.name().key(), Map.of());
            List<@Nullable GroupDay> days = new ArrayList<>();
            for (LocalDate date : dates) {
                GroupDay day = known.get(date);
                days.add(day != null && day.call().currency().equals(line.currency()) ? day : null);
            }
            days.add(GroupDay.of(line, today));
            charts.add(new HistoryChart(line, days));
        }
        return charts;
    }
}
