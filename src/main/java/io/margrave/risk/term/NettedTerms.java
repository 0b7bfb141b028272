package io.margrave.risk.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The terms of some groups, netted in integers, and what they come to in each lane. Each group's terms are added in the
 * book's fixed order, so its bits depend on neither the cutting of the book nor the groups beside it. For one thread.
 */
public final class NettedTerms {
    /** The rows of so many factors stay in the processor's cache while every group passes over them. */
    private static final int TILE_BYTES = 1 << 19;

    /** One group's terms in order, and how many of them have been added to its changes. */
    private static final class Group {
        final int[] terms;
        final double[] weights;
        final double[] changes;
        int added;

        Group(int count, double[] changes) {
            this.terms = new int[count];
            this.weights = new double[count];
            this.changes = changes;
        }
    }

    private final BookFactors factors;
    private final Lanes lanes;
    private final List<Group> groups = new ArrayList<>();
    private final BitSet used = new BitSet();

    /** For the open group, by term: the sum of its weights' high halves, and that of their low ones. Neither overflows. */
    private final long[] sums;

    private final long[] open;

    public NettedTerms(BookFactors factors, Lanes lanes) {
        this.factors = factors;
        this.lanes = lanes;
        this.sums = new long[2 * factors.termCount()];
        this.open = new long[factors.termCount() / Long.SIZE + 1];
    }

    /** Nets into the open group what {@link ScenarioTerms} packed in a range. */
    public void add(int range, Unpacker packed) {
        int[] firstTerms = factors.firstTermsOf(range);
        ScenarioTerms.read(packed, (own, parts) -> {
            int term = firstTerms[own >> Factor.VARIANT_BITS] + (own & (Factor.MOST_VARIANTS - 1));
            sums[2 * term] += parts >> 32;
            sums[2 * term + 1] += parts & 0xFFFFFFFFL;
            open[term / Long.SIZE] |= 1L << term;
        });
    }

    /** Closes the open group. {@link #evaluate} will add to these changes, one for each lane. */
    public void close(double[] changes) {
        BitSet terms = BitSet.valueOf(open);
        Arrays.fill(open, 0);
        Group group = new Group(terms.cardinality(), changes);
        for (int term = terms.nextSetBit(0), i = 0; term >= 0; term = terms.nextSetBit(term + 1), i++) {
            long low = sums[2 * term + 1];
            group.terms[i] = term;
            group.weights[i] = ((double) (sums[2 * term] + (low >> 32)) * 0x1p32 + (double) (low & 0xFFFFFFFFL))
                    / ScenarioTerms.PARTS;
            sums[2 * term] = 0;
            sums[2 * term + 1] = 0;
        }
        used.or(terms);
        groups.add(group);
    }

    /** Evaluates each factor once, a tile at a time, and makes one pass over the netted terms. */
    public void evaluate() {
        FactorEvaluator evaluator = new FactorEvaluator(lanes);
        double[][] tile = new double[Math.max(16, TILE_BYTES / Double.BYTES / lanes.width())][];
        Arrays.setAll(tile, unused -> evaluator.newRow());
        int[] rowOf = new int[factors.termCount()];
        int term = used.nextSetBit(0);
        while (term >= 0) {
            Factor factor = null;
            for (int row = 0, owner = -1; row < tile.length && term >= 0; row++, term = used.nextSetBit(term + 1)) {
                int variant = factors.variantOf(term);
                if (factor == null || term - variant != owner) {
                    factor = factors.factorOf(term);
                    owner = term - variant;
                }
                evaluator.change(factor, factor.spreadOf(variant), tile[row]);
                rowOf[term] = row;
            }
            for (Group group : groups) {
                addTile(group, term < 0 ? Integer.MAX_VALUE : term, tile, rowOf);
            }
        }
    }

    private static void addTile(Group group, int endTerm, double[][] tile, int[] rowOf) {
        int[] terms = group.terms;
        double[] weights = group.weights;
        int i = group.added;
        for (; i + 3 < terms.length && terms[i + 3] < endTerm; i += 4) {
            LaneMath.add(
                    group.changes,
                    weights[i],
                    tile[rowOf[terms[i]]],
                    weights[i + 1],
                    tile[rowOf[terms[i + 1]]],
                    weights[i + 2],
                    tile[rowOf[terms[i + 2]]],
                    weights[i + 3],
                    tile[rowOf[terms[i + 3]]]);
        }
        if (i + 1 < terms.length && terms[i + 1] < endTerm) {
            LaneMath.add(group.changes, weights[i], tile[rowOf[terms[i]]], weights[i + 1], tile[rowOf[terms[i + 1]]]);
            i += 2;
        }
        if (i < terms.length && terms[i] < endTerm) {
            LaneMath.add(group.changes, weights[i], tile[rowOf[terms[i]]]);
            i++;
        }
        group.added = i;
    }
}
