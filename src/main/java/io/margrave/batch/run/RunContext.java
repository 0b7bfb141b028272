package io.margrave.batch.run;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoints;
import io.margrave.engine.Inputs;
import io.margrave.engine.Pipeline;
import io.margrave.engine.RejectLimit;
import io.margrave.engine.ValuedBook;
import io.margrave.input.job.JobFile;
import io.margrave.output.publish.Staging;
import java.io.IOException;
import java.util.List;

/** What the steps of one date share. A remote worker makes its own from the same job file, and gets the same. */
public final class RunContext {

    private final PinnedInputs sources;
    private final Staging staging;
    private final Checkpoints checkpoints;
    private final RejectLimit rejects;
    private final StepProgress progress;

    public RunContext(PinnedInputs sources, Staging staging, RunListener listener) throws IOException {
        this.sources = sources;
        this.staging = staging;
        this.checkpoints = new Checkpoints(staging);
        this.rejects = new RejectLimit(sources.job());
        this.progress = new StepProgress(listener, staging.work().exists());
    }

    public JobFile job() {
        return sources.job();
    }

    public PinnedInputs sources() {
        return sources;
    }

    public Inputs inputs() {
        return sources.inputs();
    }

    public Pipeline pipeline() {
        return sources.pipeline();
    }

    /** The book that these checkpoints of the valuation step prove. */
    public ValuedBook bookOf(List<Checkpoint> valued) {
        return new ValuedBook(
                inputs(), valued.stream().map(checkpoints::rangeOf).toList());
    }

    public Staging staging() {
        return staging;
    }

    public Checkpoints checkpoints() {
        return checkpoints;
    }

    public RejectLimit rejects() {
        return rejects;
    }

    public StepProgress progress() {
        return progress;
    }

    /** Whether a partition's files prove it finished. If they are damaged, this says so and forgets them. */
    public boolean isProved(String name) throws IOException {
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
