package io.margrave.report.day;

import io.margrave.basics.UnusableInput;
import io.margrave.input.job.Compression;
import io.margrave.input.job.JobFile;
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
import java.util.Optional;
import java.util.TreeMap;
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

    private final LocalDate today;
    private final List<GroupLine> shown = new ArrayList<>();
    private final Map<GroupKey, Map<LocalDate, GroupDay>> earlier = new TreeMap<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private @Nullable String fault;

    private RecentHistory(LocalDate today, ExposureSummary groups) {
        this.today = today;
        List<GroupLine> lines = groups.toExplain();
        lines.addAll(groups.exposures());
        for (GroupLine line : lines) {
            if (earlier.put(line.name().key(), new TreeMap<>()) == null) {
                shown.add(line);
            }
        }
        for (GroupLine.Name held : groups.held()) {
            earlier.put(held.key(), new TreeMap<>());
        }
    }

    /** No figure of today depends on it, so damage to the previous date only shortens it. */
    static RecentHistory of(JobFile job, ExposureSummary groups) {
        RecentHistory history = new RecentHistory(job.valuationDate(), groups);
        try {
            Optional<PublishedDay> previous = PublishedDay.latestBefore(job.output(), job.valuationDate());
            if (previous.isPresent()) {
                history.takeOver(previous.get());
            }
        } catch (IOException | UnusableInput unreadable) {
            history.fault = String.valueOf(unreadable.getMessage());
        }
        while (history.dates.size() >= DATES) {
            history.dates.pollFirst();
        }
        return history;
    }

    private void takeOver(PublishedDay previous) throws IOException {
        dates.add(previous.manifest().valuationDate());
        for (Part part : previous.manifest().parts(ExposuresTable.TABLE)) {
            read(previous, part.file());
        }
        for (StoredFile file : previous.manifest().otherFiles()) {
            if (file.path().equals(FILE)) {
                read(previous, file);
            }
        }
    }

    private void read(PublishedDay previous, StoredFile file) throws IOException {
        file.requireIntactIn(previous.folder());
        Map<GroupKey, Map<LocalDate, GroupDay>> followed = new HashMap<>(earlier);
        PartReader.read(previous.folder().resolve(file.path()), GroupDay.TABLE.columns(), row -> {
            GroupKey key = new GroupKey(row.get(GroupDay.AGREEMENT_ID), row.get(GroupDay.GROUP_ID));
            Map<LocalDate, GroupDay> days = followed.get(key);
            if (days != null) {
                GroupDay day = GroupDay.from(row, key, previous.manifest().valuationDate());
                days.put(day.date(), day);
                dates.add(day.date());
            }
        });
    }

    /** The date's own figures are in its {@code exposures}, so a first date has nothing to hand on. */
    public void writeIn(PublishedDay day) throws IOException {
        Location file = day.folder().resolve(FILE);
        Location draft = day.folder().resolve(FILE + ".tmp");
        if (dates.isEmpty()) {
            // A killed attempt may have had a previous date that has gone since.
            file.delete();
            draft.delete();
            return;
        }
        try (PartWriter<GroupDay> writer =
                new PartWriter<>(GroupDay.TABLE, today, Compression.NONE, draft, day.folder(), FILE)) {
            for (Map<LocalDate, GroupDay> days : earlier.values()) {
                for (GroupDay each : days.values()) {
                    if (dates.contains(each.date())) {
                        writer.write(each);
                    }
                }
            }
            writer.finish();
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
