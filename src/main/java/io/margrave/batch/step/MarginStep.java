package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.step.PartitionedStep.Pending;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Applies the Margin Maintenance Annex. Each partition takes a share of the groups, by the hash of their key. */
public record MarginStep(RunContext run) implements PartitionedStep {
    static final String NAME = "margin";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Pending pending() throws IOException {
        List<Checkpoint> valued = new ValueStep(run).results();
        run.rejects().check(Totals.of(valued).rejected());
        int count = run.bookOf(valued).groupShares();
        List<Integer> pending = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            if (!run.isProved(PartitionedStep.nameOf(NAME, index))) {
                pending.add(index);
            }
        }
        return new Pending(count, pending);
    }

    @Override
    public PartitionWork<?, ?> open(PartitionContext partition) throws IOException {
        return new MarginPartition(run, partition.index(), run.bookOf(new ValueStep(run).results()));
    }

    List<Checkpoint> results(List<Checkpoint> valued) throws IOException {
        List<Checkpoint> results = new ArrayList<>();
        for (int index = 0, count = run.bookOf(valued).groupShares(); index < count; index++) {
            results.add(run.checkpoints().get(PartitionedStep.nameOf(NAME, index)));
        }
        return results;
    }
}
