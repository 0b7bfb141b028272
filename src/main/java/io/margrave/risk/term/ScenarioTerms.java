package io.margrave.risk.term;

import io.margrave.basics.Currency;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Packs a trade's terms for {@link NettedTerms}. Those that cannot be netted, it evaluates at once. For one thread. */
public final class ScenarioTerms implements TermRecorder.TermSink {
    /** A weight is netted as a whole number of these parts of one. */
    static final double PARTS = 0x1p12;

    /** About what a factor takes once it is netted. */
    private static final int BYTES_A_FACTOR = 20;

    /** The limit on any amount. */
    private static final double LARGEST_CHANGE = 1e15;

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
            TermRecorder recorder,
            Currency base,
            @Nullable Currency collateral,
            Packer terms,
            ExactSums changes,
            BitSet tooLarge) {
        Arrays.fill(lastWeights, Long.MIN_VALUE);
        packed.clear();
        recorder.emit(base, collateral, this);
        terms.append(packed);
        if (hasOwn) {
            for (int lane = 1; lane < ownChanges.length; lane++) {
                if (Math.abs(ownChanges[lane]) < LARGEST_CHANGE) {
                    changes.add(lane, ownChanges[lane]);
                } else {
                    tooLarge.set(lane);
                }
            }
            Arrays.fill(ownChanges, 0);
            hasOwn = false;
        }
    }

    /**
     * A group's terms with like ones added up, if it has so many that most must be alike. So a dealer that holds most of
     * the book takes no more room than its distinct terms do.
     */
    public Packer netted(Packer terms, TermRecorder recorder) {
        int factors = recorder.factors.keys.size();
        if (terms.size() < BYTES_A_FACTOR * (long) factors) {
            return terms;
        }
        long[] sums = new long[factors << Factor.VARIANT_BITS];
        Packer netted = new Packer();
        read(new Unpacker(terms.toBytes()), (term, parts) -> {
            if (Math.abs(sums[term]) > Long.MAX_VALUE / 2) {
                netted.count(2L * term + 1).signed(sums[term]);
                sums[term] = 0;
            }
            sums[term] += parts;
        });
        for (int term = 0; term < sums.length; term++) {
            if (sums[term] != 0) {
                netted.count(2L * term + 1).signed(sums[term]);
            }
        }
        return netted;
    }

    /** Hears a packed term: a factor's number shifted left to make room for the variant, and its weight. */
    interface Reader {
        void term(int term, long parts);
    }

    static void read(Unpacker packed, Reader reader) {
        long[] weights = new long[Factor.MOST_VARIANTS];
        while (packed.hasMore()) {
            int code = packed.count();
            int variant = (code >> 1) & (Factor.MOST_VARIANTS - 1);
            if ((code & 1) != 0) {
                weights[variant] = packed.signed();
            }
            reader.term(code >>> 1, weights[variant]);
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
