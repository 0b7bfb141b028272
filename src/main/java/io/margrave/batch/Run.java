package io.margrave.batch;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoints;
import io.margrave.input.job.JobFile;
import io.margrave.output.Staging;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** What the steps of one date share. A remote worker makes its own from the same job file, and gets the same. */
final class Run {
    private static final int DEFAULT_CHUNK_SIZE = 200;

    private final Sources sources;
    private final Staging staging;
    private final Checkpoints checkpoints;
    private final RejectLimit rejects;
    private final Progress progress;

    Run(Sources sources, Staging staging, RunListener listener) throws IOException {
        this.sources = sources;
        this.staging = staging;
        this.checkpoints = new Checkpoints(staging);
        this.rejects = new RejectLimit(sources.job());
        this.progress = new Progress(listener, staging.work().exists());
    }

    JobFile job() {
        return sources.job();
    }

    Sources sources() {
        return sources;
    }

    Inputs inputs() {
        return sources.inputs();
    }

    List<Partition> partitions() {
        return sources.partitions();
    }

    Staging staging() {
        return staging;
    }

    Checkpoints checkpoints() {
        return checkpoints;
    }

    RejectLimit rejects() {
        return rejects;
    }

    Progress progress() {
        return progress;
    }

    static int threads(JobFile job) {
        return Objects.requireNonNullElse(job.threads(), Runtime.getRuntime().availableProcessors());
    }

    int chunkSize() {
        return Objects.requireNonNullElse(job().chunkSize(), DEFAULT_CHUNK_SIZE);
    }

    /** Whether a partition's files prove it finished. If they are damaged, this says so and forgets them. */
    boolean isProved(String name) throws IOException {
        Checkpoint checkpoint = checkpoints.find(name);
        if (checkpoint == null) {
            return false;
        }
        if (checkpoints.isIntact(checkpoint)) {
            return true;
        }
        progress.listener().note("A file of " + name + " is missing or damaged, and will be rebuilt.");
        checkpoints.discard(name);
        return false;
    }
}
