package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.step.PartitionedStep.Pending;
import io.margrave.engine.ValuedBook;
import java.io.IOException;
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
        run.rejects().check(Totals.of(new ValueStep(run).results()).rejected());
        return Pending.of(run, NAME, book().groupShares());
    }

    @Override
    public PartitionWork<?, ?> open(PartitionContext partition) throws IOException {
        return new MarginPartition(run, partition.index(), book());
    }

    /** Valued and compared. */
    ValuedBook book() throws IOException {
        return run.bookOf(new CompareStep(run).after(new ValueStep(run).results()));
    }

    List<Checkpoint> results() throws IOException {
        return PartitionedStep.results(run, NAME, book().groupShares());
    }
}
