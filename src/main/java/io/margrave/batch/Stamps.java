package io.margrave.batch;

import io.margrave.input.job.InputFile;
import io.margrave.input.job.JobFile;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Each input's size and time of change, taken before anything reads it. Hashes alone would miss a file that is changed
 * and then put back, and a checkpoint made from the passing content would be trusted ever after.
 */
final class Stamps {
    private record Stamp(long size, Instant modified) {
        static Stamp of(Location file) throws IOException {
            try {
                return new Stamp(file.size(), file.lastModified());
            } catch (NoSuchFileException gone) {
                return new Stamp(-1, Instant.EPOCH);
            }
        }
    }

    private final List<InputFile> files;
    private final Map<Location, Stamp> stamps = new HashMap<>();

    Stamps(JobFile job) throws IOException {
        files = Fingerprint.filesOf(job);
        for (InputFile file : files) {
            stamps.put(file.location(), Stamp.of(file.location()));
        }
    }

    void requireUnchanged() throws IOException {
        for (InputFile file : files) {
            requireUnchanged(file);
        }
    }

    void requireUnchanged(InputFile file) throws IOException {
        if (!Stamp.of(file.location()).equals(stamps.get(file.location()))) {
            throw changed(file.name() + " has changed");
        }
    }

    static RunFailure changed(String what) {
        return new RunFailure("The input did not stay the same during the run: " + what + ".");
    }
}
