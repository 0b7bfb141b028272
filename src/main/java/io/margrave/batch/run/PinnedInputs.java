package io.margrave.batch.run;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.batch.repository.RunParameters;
import io.margrave.engine.Background;
import io.margrave.engine.Fingerprint;
import io.margrave.engine.Inputs;
import io.margrave.engine.Pipeline;
import io.margrave.engine.PublishedHistory;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.output.ProgramVersion;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** A job's inputs as they stood when the run began. Hashing and loading go on beside the start of Spring and H2. */
public final class PinnedInputs {

    private final JobFile job;
    private final Background<PublishedHistory> earlier;
    private final Background<Fingerprint> fingerprint;
    private final Background<Pipeline> loaded;

    public PinnedInputs(JobFile job) {
        this.job = job;
        this.earlier = new Background<>("earlier", () -> PublishedHistory.of(job));
        this.fingerprint = new Background<>("hash", () -> Fingerprint.of(job, earlier.get()));
        this.loaded = new Background<>("load", () -> Pipeline.of(Inputs.load(job, earlier.get())));
    }

    public void startLoading() {
        fingerprint.start();
        loaded.start();
    }

    public JobFile job() {
        return job;
    }

    public Fingerprint fingerprint() {
        return fingerprint.get();
    }

    public String key() {
        return fingerprint().key(job);
    }

    public RunParameters parameters() {
        return new RunParameters(job.valuationDate(), job.output().toString(), ProgramVersion.current(), key());
    }

    Inputs inputs() {
        return loaded.get().inputs();
    }

    /** One for all partitions, so that they share what it has worked out. */
    Pipeline pipeline() {
        return loaded.get();
    }

    /** Reads the job file and every input again, so that a file which has newly come to match a pattern counts too. */
    public void requireUnchanged() throws IOException {
        requireSameBytes();
        List<Problem> changes;
        try {
            JobFile again = JobFile.load(
                    job.path(), new Overrides(job.valuationDate(), job.output().toString(), null));
            changes = fingerprint().changesOfJob(again);
        } catch (UnusableInput unusable) {
            changes = unusable.problems();
        }
        if (!changes.isEmpty()) {
            throw changed(changes.stream()
                    .map(change -> change.file() + " " + change.message())
                    .collect(Collectors.joining("; ")));
        }
    }

    /** Reads every input again. */
    public void requireSameBytes() throws IOException {
        for (InputFile file : job.files()) {
            if (file.bytes().hasChanged()) {
                throw changed(file.name() + " has changed");
            }
        }
    }

    private static RunFailure changed(String what) {
        return new RunFailure("The input did not stay the same during the run: " + what + ".");
    }
}
