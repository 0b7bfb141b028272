package io.margrave.batch;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.checkpoint.Spill.Share;
import io.margrave.batch.repository.PartitionContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Applies the Margin Maintenance Annex. Each partition takes a share of the groups, by the hash of their key. */
record MarginStep(Run run) implements PartitionedStep {
    static final String NAME = "margin";
    private static final int GROUPS_EACH = 50_000;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Pending pending() throws IOException {
        List<Checkpoint> valued = new ValueStep(run).results();
        run.rejects().check(Totals.of(valued).rejected());
        int count = count(valued);
        List<Integer> pending = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            if (!run.isProved(PartitionedStep.nameOf(NAME, index))) {
                pending.add(index);
            }
        }
        return new Pending(count, pending);
    }

    /** A book of several partitions has at least two here too. */
    private int count(List<Checkpoint> valued) {
        long groups = Totals.of(valued).groups() + run.inputs().book().groups().size();
        return Math.max(Share.countFor(groups, GROUPS_EACH), Math.min(2, valued.size()));
    }

    @Override
    public PartitionWork<?, ?> open(PartitionContext partition) throws IOException {
        return new MarginWork(run, partition, new ValueStep(run).results());
    }

    List<Checkpoint> results(List<Checkpoint> valued) throws IOException {
        List<Checkpoint> results = new ArrayList<>();
        for (int index = 0, count = count(valued); index < count; index++) {
            results.add(run.checkpoints().get(PartitionedStep.nameOf(NAME, index)));
        }
        return results;
    }
}
