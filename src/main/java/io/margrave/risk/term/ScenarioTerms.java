package io.margrave.risk.term;

import io.margrave.basics.Currency;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Packs a trade's terms for {@link NettedTerms}. Those that cannot be netted, it evaluates at once. For one thread. */
public final class ScenarioTerms implements TermRecorder.TermSink {
    /** A weight is netted as a whole number of these parts of one. */
    static final double PARTS = 0x1p12;

    private final FactorEvaluator evaluator;
    private final double[] row;

    /** By variant. A leg's periods mostly share their weights, and then only say so. */
    private final long[] lastWeights = new long[Factor.MOST_VARIANTS];

    private final Packer packed = new Packer();
    private final double[] ownChanges;
    private boolean hasOwn;

    public ScenarioTerms(Lanes lanes) {
        evaluator = new FactorEvaluator(lanes);
        row = evaluator.newRow();
        ownChanges = evaluator.newRow();
    }

    /** Adds the recorder's trade to its group's terms, and to its changes by lane. */
    public void add(
            TermRecorder recorder, Currency base, @Nullable Currency collateral, Packer terms, ExactSums changes) {
        Arrays.fill(lastWeights, Long.MIN_VALUE);
        packed.clear();
        recorder.emit(base, collateral, this);
        terms.append(packed);
        if (hasOwn) {
            for (int lane = 1; lane < ownChanges.length; lane++) {
                changes.add(lane, ownChanges[lane]);
            }
            Arrays.fill(ownChanges, 0);
            hasOwn = false;
        }
    }

    @Override
    public void shared(int term, double weight) {
        long parts = (long) Math.rint(weight * PARTS);
        int variant = term & (Factor.MOST_VARIANTS - 1);
        if (parts == lastWeights[variant]) {
            packed.count(2L * term);
        } else {
            packed.count(2L * term + 1).signed(parts);
            lastWeights[variant] = parts;
        }
    }

    @Override
    public void own(Factor factor, double spread, double weight) {
        evaluator.change(factor, spread, row);
        LaneMath.add(ownChanges, weight, row);
        hasOwn = true;
    }
}
