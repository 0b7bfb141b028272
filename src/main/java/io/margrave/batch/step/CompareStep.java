package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.step.PartitionedStep.Pending;
import io.margrave.engine.PaymentsDue;
import io.margrave.engine.compare.ShareComparison;
import io.margrave.engine.compare.ShareComparison.Match;
import io.margrave.margin.Holds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.StepExecution;

/** Compares the book with the previous date's. Each partition takes a share of the trades, by the hash of their id. */
public record CompareStep(RunContext run) implements PartitionedStep {
    private static final String NAME = "compare";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Pending pending() throws IOException {
        return Pending.of(run, NAME, run.bookOf(new ValueStep(run).results()).tradeShares());
    }

    @Override
    public PartitionWork<?, ?> open(PartitionContext partition) throws IOException {
        return new ShareWork(
                PartitionedStep.nameOf(NAME, partition.index()),
                run,
                run.bookOf(new ValueStep(run).results()).comparison(partition.index()));
    }

    /** The valuation's checkpoints, and this step's after them. */
    List<Checkpoint> after(List<Checkpoint> valued) throws IOException {
        List<Checkpoint> all = new ArrayList<>(valued);
        all.addAll(PartitionedStep.results(run, NAME, run.bookOf(valued).tradeShares()));
        return all;
    }

    private record ShareWork(String name, RunContext run, ShareComparison comparison)
            implements PartitionWork<Collection<Match>, Collection<Match>> {
        @Override
        public @Nullable Collection<Match> read() {
            return comparison.read();
        }

        @Override
        public Collection<Match> process(Collection<Match> chunk) {
            return chunk;
        }

        @Override
        public void write(Collection<Match> chunk) {
            comparison.compare(chunk);
        }

        @Override
        public double done() {
            return comparison.done();
        }

        @Override
        public void count(StepExecution step) {
            step.setReadCount(comparison.compared());
            step.setWriteCount(comparison.compared());
        }

        @Override
        public Checkpoint finish() throws IOException {
            return new Checkpoint(
                    List.of(),
                    run.checkpoints().spill(name, comparison.spills()),
                    Totals.ofRows(0, 0, comparison.weight()),
                    new Holds(),
                    new PaymentsDue(),
                    List.of());
        }

        @Override
        public void close() {}
    }
}
