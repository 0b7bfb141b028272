package io.margrave.batch;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.batch.repository.RunParameters;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.output.ProgramVersion;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** A job's inputs as they stood when the run began. Hashing and loading go on beside the start of Spring and H2. */
final class Sources {
    private record Loaded(Inputs inputs, List<Partition> partitions, TradeValuer valuer) {}

    private final JobFile job;
    private final Stamps stamps;
    private final Background<Fingerprint> fingerprint;
    private final Background<Loaded> loaded;

    Sources(JobFile job) throws IOException {
        this.job = job;
        this.stamps = new Stamps(job);
        this.fingerprint = new Background<>("hash", () -> Fingerprint.of(job));
        this.loaded = new Background<>("load", () -> {
            Inputs inputs = Inputs.load(job);
            return new Loaded(inputs, Partition.of(inputs), new TradeValuer(inputs));
        });
    }

    void startLoading() {
        fingerprint.start();
        loaded.start();
    }

    JobFile job() {
        return job;
    }

    Stamps stamps() {
        return stamps;
    }

    Fingerprint fingerprint() {
        return fingerprint.get();
    }

    String key() {
        return fingerprint().key(job);
    }

    RunParameters parameters() {
        return new RunParameters(job.valuationDate(), job.output().toString(), ProgramVersion.current(), key());
    }

    Inputs inputs() {
        return loaded.get().inputs();
    }

    List<Partition> partitions() {
        return loaded.get().partitions();
    }

    /** One for all partitions, so that they share what it has worked out. */
    TradeValuer valuer() {
        return loaded.get().valuer();
    }

    /** Reads the job file and every input again, so that a file which has newly come to match a pattern counts too. */
    void requireUnchanged() throws IOException {
        stamps.requireUnchanged();
        List<Problem> changes;
        try {
            JobFile again = JobFile.load(
                    job.path(), new Overrides(job.valuationDate(), job.output().toString(), null));
            changes = Fingerprint.of(again).changesSince(fingerprint());
        } catch (UnusableInput unusable) {
            changes = unusable.problems();
        }
        if (!changes.isEmpty()) {
            throw Stamps.changed(changes.stream()
                    .map(change -> change.file() + " " + change.message())
                    .collect(Collectors.joining("; ")));
        }
    }
}
