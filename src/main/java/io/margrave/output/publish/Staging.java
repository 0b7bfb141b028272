package io.margrave.output.publish;

import io.margrave.input.job.Compression;
import io.margrave.output.DamagedOutput;
import io.margrave.output.ProgramVersion;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.parquet.PartReader;
import io.margrave.output.parquet.PartWriter;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.table.OutputTables;
import io.margrave.storage.Draft;
import io.margrave.storage.Location;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Where a revision is put together, out of its readers' sight. Threads and processes may share it. */
public final class Staging {
    private final Location folder;
    private final LocalDate date;
    private final int revision;
    private final Compression compression;
    private final Map<String, StoredFile> checked = new ConcurrentHashMap<>();

    Staging(Location folder, LocalDate date, int revision, Compression compression) {
        this.compression = compression;
        this.folder = folder;
        this.date = date;
        this.revision = revision;
    }

    /** The same place, for writing parts in this way. */
    public Staging with(Compression chosen) {
        return new Staging(folder, date, revision, chosen);
    }

    public int revision() {
        return revision;
    }

    /** The folder that becomes {@code OUTPUT/DATE}. Files put beside the tables are published with them. */
    public Location day() {
        return folder.resolve("day");
    }

    /** A folder for the run's own files, which is deleted on publishing. */
    public Location work() {
        return folder.resolve("work");
    }

    public Location folder() {
        return folder;
    }

    /**
     * Starts a part. Its file's name holds the revision, so a reader that listed one revision's files finds them gone
     * after a rerun, and never reads a mixture.
     */
    public <R> PartWriter<R> open(OutputTable<R> table, String name) throws IOException {
        return new PartWriter<>(
                table,
                date,
                compression,
                temporary(),
                day(),
                table.name() + "/part-r" + revision + "-" + name + ".parquet");
    }

    /** Writes a small file so that it appears whole or not at all, and syncs it. */
    public void writeWhole(Location file, byte[] content) throws IOException {
        try (Draft draft = Draft.of(file, temporary())) {
            draft.write(content);
            draft.commit();
        }
    }

    /** Lies outside {@link #day}, so that a worker that wakes late cannot write into what was published. */
    private Location temporary() {
        return folder.resolve(
                "open/" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /** Frees the space of parts that a kill left open. */
    void discardOpenParts() throws IOException {
        folder.resolve("open").delete();
    }

    /** Whether the part's file is there, with the size and SHA-256 on record. */
    public boolean isIntact(Part part) throws IOException {
        return part.file().isIntactIn(day());
    }

    /** Throws {@link DamagedOutput} unless the part is intact and yields the rows and control total on record. */
    public void check(Part part) throws IOException {
        part.checkIn(day(), OutputTables.of(part));
    }

    /** The same for a file beside the tables, which sealing then need not read again. */
    public void check(StoredFile file) throws IOException {
        file.requireIntactIn(day());
        checked.put(file.path(), file);
    }

    public <R> void read(Part part, List<? extends OutputColumn<R, ?>> columns, StoredRow.Visitor<R> visitor)
            throws IOException {
        PartReader.read(day().resolve(part.file().path()), columns, visitor);
    }

    /** Leaves exactly these parts in the tables, and writes the manifest. */
    Manifest seal(Provenance provenance, List<Part> written) throws IOException {
        day().resolve(Manifest.FILE).delete();
        List<Part> parts = withEveryTable(written);
        Manifest manifest = new Manifest(
                date,
                revision,
                ProgramVersion.current(),
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                provenance,
                parts,
                sweep(parts));
        writeWhole(day().resolve(Manifest.FILE), ManifestWriter.toJson(manifest));
        if (day().localPath().isPresent()) {
            syncFolders(day());
        }
        return manifest;
    }

    private List<Part> withEveryTable(List<Part> written) throws IOException {
        List<Part> parts = new ArrayList<>();
        for (OutputTable<?> table : OutputTables.all()) {
            List<Part> own = written.stream()
                    .filter(part -> part.belongsTo(table))
                    .sorted(Comparator.comparing(part -> part.file().path()))
                    .toList();
            parts.addAll(own.isEmpty() ? List.of(emptyPart(table)) : own);
        }
        return List.copyOf(parts);
    }

    private Part emptyPart(OutputTable<?> table) throws IOException {
        try (PartWriter<?> writer = open(table, "empty")) {
            return writer.finish();
        }
    }

    /** Deletes parts that earlier attempts left, and returns the files outside the tables. */
    private List<StoredFile> sweep(List<Part> parts) throws IOException {
        Map<String, StoredFile> awaited = new HashMap<>();
        for (Part part : parts) {
            if (awaited.put(part.file().path(), part.file()) != null) {
                throw new IllegalArgumentException(part.file().path() + " is listed twice");
            }
        }
        List<StoredFile> others = new ArrayList<>();
        for (Location file : day().filesBelow()) {
            String path = file.relativeTo(day());
            StoredFile part = awaited.remove(path);
            if (part != null) {
                if (file.size() != part.bytes()) {
                    part.requireIntactIn(day());
                }
            } else if (OutputTables.all().stream().anyMatch(table -> path.startsWith(table.name() + "/"))) {
                file.delete();
            } else {
                others.add(checked.containsKey(path) ? checked.get(path) : StoredFile.of(file, path));
            }
        }
        for (StoredFile missing : awaited.values()) {
            missing.requireIntactIn(day());
        }
        return List.copyOf(others);
    }

    private static void syncFolders(Location top) throws IOException {
        for (Location entry : top.list()) {
            if (entry.isFolder()) {
                syncFolders(entry);
            }
        }
        top.syncFolder();
    }
}
