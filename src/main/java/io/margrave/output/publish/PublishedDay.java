package io.margrave.output.publish;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.output.DamagedOutput;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.parquet.PartReader;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** One revision of a published date. It reads only the files that its manifest lists, and only if they are intact. */
public final class PublishedDay {
    private final Location folder;
    private final Manifest manifest;
    private final Set<Part> hashed = ConcurrentHashMap.newKeySet();

    public PublishedDay(Location folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    /** Refuses a folder without a readable manifest. */
    public static PublishedDay open(Location folder) throws IOException {
        Location manifest = folder.resolve(Manifest.FILE);
        if (!manifest.exists()) {
            throw new UnusableInput(Problem.inFile(
                    folder.toString(),
                    RunCode.NOT_PUBLISHED,
                    "There is no " + Manifest.FILE + " here. Name a published date's folder, such as out/2026-04-09."));
        }
        return new PublishedDay(folder, ManifestReader.read(manifest));
    }

    /** Empty if the date was never published. Fails if it is damaged or being replaced. */
    public static Optional<PublishedDay> find(Location output, LocalDate date) throws IOException {
        Publication publication = new Publication(output, date);
        return publication.isPublished() ? Optional.of(open(publication.day())) : Optional.empty();
    }

    /** The earlier published dates, in order. Fails as {@link #find} does. */
    public static List<LocalDate> datesBefore(Location output, LocalDate end) throws IOException {
        List<LocalDate> dates = new ArrayList<>();
        for (LocalDate date : candidates(output).headSet(end, false)) {
            if (new Publication(output, date).isPublished()) {
                dates.add(date);
            }
        }
        return dates;
    }

    public static Optional<PublishedDay> latestBefore(Location output, LocalDate date) throws IOException {
        for (LocalDate earlier : candidates(output).headSet(date, false).descendingSet()) {
            Optional<PublishedDay> day = find(output, earlier);
            if (day.isPresent()) {
                return day;
            }
        }
        return Optional.empty();
    }

    /** The dates that have a folder, whatever is in it, latest first. */
    public static NavigableSet<LocalDate> dates(Location output) throws IOException {
        return candidates(output).descendingSet();
    }

    private static NavigableSet<LocalDate> candidates(Location output) throws IOException {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        for (Location folder : output.list()) {
            dateOf(folder.name().replace(Publication.STAGING, "")).ifPresent(dates::add);
        }
        return dates;
    }

    /** The dates that follow the prefix in the names of a folder's entries. */
    static NavigableSet<LocalDate> datesIn(Location folder, String prefix) throws IOException {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        for (Location entry : folder.list()) {
            if (entry.name().startsWith(prefix)) {
                dateOf(entry.name().substring(prefix.length())).ifPresent(dates::add);
            }
        }
        return dates;
    }

    private static Optional<LocalDate> dateOf(String name) {
        try {
            return Optional.of(LocalDate.parse(name));
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    public Location folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    public <R> void read(OutputTable<R> table, List<? extends OutputColumn<R, ?>> columns, StoredRow.Visitor<R> visitor)
            throws IOException {
        read(table, part -> true, columns, visitor);
    }

    public <R> void read(
            OutputTable<R> table,
            Predicate<Part> wanted,
            List<? extends OutputColumn<R, ?>> columns,
            StoredRow.Visitor<R> visitor)
            throws IOException {
        for (Part part : manifest.parts(table)) {
            if (part.rows() > 0 && wanted.test(part)) {
                requireIntact(part);
                PartReader.read(folder.resolve(part.file().path()), columns, visitor);
            }
        }
    }

    public void requireIntact(OutputTable<?> table) throws IOException {
        for (Part part : manifest.parts(table)) {
            requireIntact(part);
        }
    }

    private void requireIntact(Part part) throws IOException {
        if (!hashed.contains(part)) {
            part.file().requireIntactIn(folder);
            hashed.add(part);
        }
    }

    /** A whole table, in memory. */
    public <R, T> List<T> rows(OutputTable<R> table, Function<StoredRow<R>, T> reader) throws IOException {
        List<T> rows = new ArrayList<>();
        read(table, table.columns(), row -> rows.add(reader.apply(row)));
        return rows;
    }

    /** Every way in which the folder differs from its manifest, each as a sentence. */
    public List<String> differences() throws IOException {
        List<String> differences = new ArrayList<>();
        if (!dateOf(folder.name()).orElse(manifest.valuationDate()).equals(manifest.valuationDate())) {
            differences.add(folder + " holds the results of " + manifest.valuationDate());
        }
        Set<String> listed = new HashSet<>(Set.of(Manifest.FILE));
        for (Part part : manifest.parts()) {
            listed.add(part.file().path());
            note(() -> part.checkIn(folder, OutputTables.of(part)), differences);
        }
        for (StoredFile file : manifest.otherFiles()) {
            listed.add(file.path());
            note(() -> file.requireIntactIn(folder), differences);
        }
        for (Location file : folder.filesBelow()) {
            if (!listed.contains(file.relativeTo(folder))) {
                differences.add(file + " is not in the manifest");
            }
        }
        return differences;
    }

    static boolean isSound(Location folder) throws IOException {
        try {
            return open(folder).differences().isEmpty();
        } catch (UnusableInput noManifest) {
            return false;
        }
    }

    private interface Check {
        void run() throws IOException;
    }

    private static void note(Check check, List<String> differences) throws IOException {
        try {
            check.run();
        } catch (DamagedOutput damaged) {
            differences.add(String.valueOf(damaged.getMessage()));
        }
    }
}
