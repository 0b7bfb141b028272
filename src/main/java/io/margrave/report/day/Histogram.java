package io.margrave.report.day;

import io.margrave.basics.Money;
import io.margrave.risk.TailRisk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How often history changed a Base Currency's own Net Exposure by how much, in equal bins either side of zero. */
public record Histogram(TailRisk tail, Money reach, List<Integer> counts) {
    private static final int BINS_A_SIDE = 15;

    static Histogram of(TailRisk tail, List<Money> changes) {
        Money reach =
                changes.stream().map(Money::abs).max(Comparator.naturalOrder()).orElseThrow();
        Histogram histogram = new Histogram(tail, reach, new ArrayList<>(Collections.nCopies(2 * BINS_A_SIDE, 0)));
        for (Money change : changes) {
            int bin = (int) Math.min(histogram.at(change), histogram.width() - 1);
            histogram.counts.set(bin, histogram.counts.get(bin) + 1);
        }
        return histogram;
    }

    public int width() {
        return counts.size();
    }

    /** In bins from the left. */
    public double at(Money change) {
        return BINS_A_SIDE * (1 + (reach.isZero() ? 0 : change.toDouble() / reach.toDouble()));
    }

    /** The outline of the falls' bins or of the rises', the tallest 100 high. */
    public String bars(boolean rises) {
        StringBuilder path = new StringBuilder();
        for (int bin = rises ? BINS_A_SIDE : 0, end = bin + BINS_A_SIDE; bin < end; bin++) {
            path.append("M" + bin + ".07 100v-" + (int) Math.ceil(100d * counts.get(bin) / Collections.max(counts))
                    + "h.86V100z");
        }
        return path.toString();
    }
}
