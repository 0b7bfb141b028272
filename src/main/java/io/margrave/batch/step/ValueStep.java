package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.step.PartitionedStep.Pending;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Values the book. It is split by input and not by agreement, since one dealer often holds half of it. */
public record ValueStep(RunContext run) implements PartitionedStep {
    private static final String NAME = "value";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Pending pending() throws IOException {
        List<Integer> pending = new ArrayList<>();
        for (int index = 0; index < run.pipeline().rangeCount(); index++) {
            if (run.isProved(PartitionedStep.nameOf(DuplicatesStep.NAME, index))
                    || run.isProved(PartitionedStep.nameOf(NAME, index))) {
                run.rejects().count(index, result(index).totals().rejected());
            } else {
                pending.add(index);
            }
        }
        return new Pending(run.pipeline().rangeCount(), pending);
    }

    @Override
    public PartitionWork<?, ?> open(PartitionContext partition) {
        return new ValuePartition(run, NAME, partition.index(), Map.of());
    }

    /** Each partition's checkpoint: the second one, if it had to be valued again without its duplicates. */
    List<Checkpoint> results() throws IOException {
        List<Checkpoint> results = new ArrayList<>();
        for (int index = 0; index < run.pipeline().rangeCount(); index++) {
            results.add(result(index));
        }
        return results;
    }

    private Checkpoint result(int index) throws IOException {
        Checkpoint again = run.checkpoints().find(PartitionedStep.nameOf(DuplicatesStep.NAME, index));
        return again != null ? again : run.checkpoints().get(PartitionedStep.nameOf(NAME, index));
    }
}
