package io.margrave.output.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.margrave.input.job.Compression;
import io.margrave.output.parquet.Part;
import io.margrave.storage.Location;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * Publishes the revisions of one date. Only the holder of the run's lock may change anything.
 *
 * <pre>
 * OUTPUT/DATE/                    the current revision
 * OUTPUT/_superseded/DATE/r1/     the earlier ones
 * OUTPUT/_staging-DATE/r2-KEY/    the one being made
 * </pre>
 */
public final class Publication {
    static final String STAGING = "_staging-";

    /** Says that a commit of several steps has begun, and holds the name under which the old revision is kept. */
    private static final String INTENT = "committing";

    private final LocalDate date;
    private final Location day;
    private final Location superseded;
    private final Location stagings;
    private final Runnable betweenRenames;

    public Publication(Location output, LocalDate date) {
        this(output, date, () -> {});
    }

    /** With a seam for kill tests, reached when the old revision has gone and the new one has not yet come. */
    public Publication(Location output, LocalDate date, Runnable betweenRenames) {
        this.date = date;
        this.day = output.resolve(date.toString());
        this.superseded = output.resolve("_superseded/" + date);
        this.stagings = output.resolve(STAGING + date);
        this.betweenRenames = betweenRenames;
    }

    /** {@code OUTPUT/DATE}. */
    public Location day() {
        return day;
    }

    /** The published manifest. A folder whose manifest is lost or damaged is refused, never overwritten. */
    public Optional<Manifest> current() throws IOException {
        return hasManifest() ? Optional.of(ManifestReader.read(day.resolve(Manifest.FILE))) : Optional.empty();
    }

    /** For the run of another date, which must not mistake the gap between two revisions for a date never run. */
    boolean isPublished() throws IOException {
        if (hasManifest()) {
            return true;
        }
        if (stagings.exists() && superseded.exists()) {
            throw new IOException(day + " is being replaced. Wait for its run, or give that run's command again.");
        }
        // The replacing may have ended since the first look.
        return hasManifest();
    }

    /** Looks at the folder before and after the manifest, so that a rename in between is not taken for damage. */
    private boolean hasManifest() throws IOException {
        boolean occupied = day.renamesAtomically() && !day.list().isEmpty();
        Location manifest = day.resolve(Manifest.FILE);
        if (manifest.exists()) {
            return true;
        }
        if (occupied && day.exists()) {
            throw ManifestReader.damaged(manifest, "it is missing");
        }
        return false;
    }

    /** Where the next revision is made. The key stands for all that decides its content, and is fit for a file name. */
    public Staging staging(String key) throws IOException {
        int latest = currentRevision();
        for (Location earlier : superseded.list()) {
            latest = Math.max(latest, revisionOf(earlier));
        }
        return stagingIn(stagings.resolve("r" + (latest + 1) + "-" + key));
    }

    /** Deletes what unfinished runs with other keys have left, and says whether there was any. */
    public boolean discardStagingExcept(String key) throws IOException {
        Location kept = staging(key).folder();
        boolean discarded = false;
        for (Location folder : stagings.list()) {
            if (!folder.equals(kept)) {
                folder.delete();
                discarded = true;
            }
        }
        return discarded;
    }

    /** Deletes all unfinished work, and says whether there was any. Call {@link #recover} first. */
    public boolean discardStaging() throws IOException {
        boolean any = stagings.exists();
        stagings.delete();
        return any;
    }

    /** Deletes every revision. The date is absent from the first step on, and a second call finishes the first. */
    public void remove() throws IOException {
        stagings.delete();
        Location bin = day.parent().resolve("_removed");
        bin.delete();
        superseded.delete();
        if (!day.renamesAtomically()) {
            day.resolve(Manifest.FILE).delete();
            day.delete();
        } else if (day.exists()) {
            day.renameTo(bin);
            bin.delete();
        }
    }

    /** Publishes exactly these parts, which the caller has checked, and what else is in the staged day. */
    public Manifest publish(Staging staging, Provenance provenance, List<Part> parts) throws IOException {
        Manifest manifest = staging.seal(provenance, parts);
        // Looked at first, so that what a rival publishes meanwhile is never taken for a leftover.
        boolean occupied = day.exists();
        Optional<Manifest> old = current();
        if (old.isPresent() && old.get().revision() >= staging.revision()) {
            throw new IOException(
                    "Another run has published revision " + old.get().revision() + " of " + day + " meanwhile.");
        }
        String keptAs = old.isPresent() ? freeName(old.get().revision()) : "";
        if (old.isEmpty() && occupied) {
            day.delete();
        }
        if (old.isPresent() || !day.renamesAtomically()) {
            staging.writeWhole(staging.folder().resolve(INTENT), keptAs.getBytes(UTF_8));
        }
        commit(staging, keptAs);
        return manifest;
    }

    /** Finishes a commit that a kill interrupted, saying whether there was one, and clears what is of no more use. */
    public boolean recover() throws IOException {
        if (!stagings.exists()) {
            return false;
        }
        for (Location folder : stagings.list()) {
            if (resume(stagingIn(folder))) {
                return true;
            }
        }
        int published = currentRevision();
        for (Location folder : stagings.list()) {
            if (revisionOf(folder) <= published) {
                folder.delete();
            } else {
                stagingIn(folder).discardOpenParts();
            }
        }
        if (stagings.list().isEmpty()) {
            stagings.delete();
        }
        return false;
    }

    private boolean resume(Staging staging) throws IOException {
        Location intent = staging.folder().resolve(INTENT);
        if (!intent.exists()) {
            return false;
        }
        if (day.renamesAtomically() && staging.day().exists() && !PublishedDay.isSound(staging.day())) {
            // Damaged since the kill: the run rebuilds what is lost, and publishes anew.
            intent.delete();
            return false;
        }
        commit(staging, new String(intent.readAllBytes(), UTF_8));
        return true;
    }

    /** May be repeated from any point at which it stopped. */
    private void commit(Staging staging, String keptAs) throws IOException {
        if (!keptAs.isEmpty()) {
            move(day, superseded.resolve(keptAs), staging.folder().resolve("old-manifest"));
            betweenRenames.run();
        }
        move(staging.day(), day, staging.folder().resolve("new-manifest"));
        staging.folder().resolve(INTENT).delete();
        stagings.delete();
    }

    /**
     * Moves a revision, unless it has arrived already. On an object store a folder counts only while it has a manifest,
     * so that leaves first, waits at {@code parked}, and arrives last.
     */
    private static void move(Location from, Location to, Location parked) throws IOException {
        if (to.resolve(Manifest.FILE).exists()) {
            return;
        }
        if (from.renamesAtomically()) {
            from.renameTo(to);
            to.parent().syncFolder();
            from.parent().syncFolder();
            return;
        }
        if (from.resolve(Manifest.FILE).exists()) {
            from.resolve(Manifest.FILE).renameTo(parked);
        }
        if (to.exists() || !from.exists()) {
            // An interrupted move goes on file by file, which takes many more requests.
            for (Location file : from.filesBelow()) {
                file.renameTo(to.resolve(file.relativeTo(from)));
            }
            from.delete();
        } else {
            from.renameTo(to);
        }
        parked.renameTo(to.resolve(Manifest.FILE));
    }

    /** The usual name is taken if someone has copied a superseded revision back. */
    private String freeName(int revision) throws IOException {
        String name = "r" + revision;
        for (int copy = 2; superseded.resolve(name).exists(); copy++) {
            name = "r" + revision + "-" + copy;
        }
        return name;
    }

    private int currentRevision() throws IOException {
        return current().map(Manifest::revision).orElse(0);
    }

    private Staging stagingIn(Location folder) {
        return new Staging(folder, date, revisionOf(folder), Compression.NONE);
    }

    /** The 2 of "r2" or "r2-…"; 0 for a name that is not ours. */
    private static int revisionOf(Location folder) {
        String head = folder.name().split("-", 2)[0];
        return head.matches("r\\d{1,9}") ? Integer.parseInt(head.substring(1)) : 0;
    }
}
