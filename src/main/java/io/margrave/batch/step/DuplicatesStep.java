package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.checkpoint.DuplicateLists;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.step.PartitionedStep.Pending;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Rejects every row whose trade id is not unique. No partition can know that by itself, so those that hold such a row
 * are valued a second time. Usually there are none.
 */
public record DuplicatesStep(RunContext run) implements PartitionedStep {
    static final String NAME = "duplicates";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Pending pending() throws IOException {
        List<Checkpoint> valued = new ValueStep(run).results();
        run.rejects().check(Totals.of(valued).rejected());
        List<Integer> pending = new ArrayList<>();
        for (int index : new DuplicateLists(run.checkpoints()).write(run.bookOf(valued))) {
            if (run.checkpoints().find(PartitionedStep.nameOf(NAME, index)) == null) {
                pending.add(index);
            }
        }
        return new Pending(valued.size(), pending);
    }

    @Override
    public PartitionWork<?, ?> open(PartitionContext partition) throws IOException {
        return new ValuePartition(
                run, NAME, partition.index(), new DuplicateLists(run.checkpoints()).read(partition.index()));
    }
}
