package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.repository.PartitionContext;
import io.margrave.batch.run.RunContext;
import io.margrave.batch.step.PartitionedStep.Pending;
import io.margrave.engine.ValuedBook;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.output.parquet.Part;
import io.margrave.output.table.LiquidityTable;
import io.margrave.output.table.TailRiskTable;
import io.margrave.risk.Liquidity;
import io.margrave.risk.ShareRisk;
import io.margrave.risk.term.BookFactors;
import io.margrave.risk.term.Unpacker;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scenarios and sensitivities. Each partition takes a share of the groups, by the hash of their key. */
public final class RiskStep implements PartitionedStep {
    static final String NAME = "risk";

    private final RunContext run;
    private @Nullable BookFactors factors;

    public RiskStep(RunContext run) {
        this.run = run;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Pending pending() throws IOException {
        return Pending.of(run, NAME, shares());
    }

    private int shares() throws IOException {
        MarginStep margin = new MarginStep(run);
        return run.inputs().risk().isEmpty()
                ? 0
                : margin.book().riskShares(Totals.of(margin.results()).groups());
    }

    @Override
    public PartitionWork<?, ?> open(PartitionContext partition) throws IOException {
        ValuedBook book = new MarginStep(run).book();
        ShareRisk risk = book.risk(Share.of(partition.index(), partition.count()), key -> true);
        return new RiskPartition(run, PartitionedStep.nameOf(NAME, partition.index()), risk, factors(book));
    }

    private synchronized BookFactors factors(ValuedBook book) throws IOException {
        if (factors == null) {
            factors = book.factors();
        }
        return factors;
    }

    List<Checkpoint> results() throws IOException {
        return PartitionedStep.results(run, NAME, shares());
    }

    /** Writes what only all shares together can say. */
    List<Part> writeTotals(List<Checkpoint> results) throws IOException {
        Liquidity liquidity = new Liquidity(run.inputs().risk().scenarios());
        for (Checkpoint result : results) {
            liquidity.addAll(
                    new Unpacker(run.checkpoints().rangeOf(result).read(Spill.Kind.LIQUIDITY, Share.of(0, 1))));
        }
        try (PartitionParts parts = new PartitionParts(run.staging(), PublishStep.NAME)) {
            parts.of(LiquidityTable.TABLE).writeAll(liquidity.needs());
            parts.of(TailRiskTable.TABLE).writeAll(liquidity.tails());
            return parts.finish();
        }
    }
}
