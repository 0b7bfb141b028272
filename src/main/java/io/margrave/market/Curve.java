package io.margrave.market;

import io.margrave.basics.Days;
import io.margrave.basics.Real;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Discount factors: 1 on the valuation date, log-linear in calendar days, with the last segment's slope continued. */
public final class Curve {
    private final String name;

    /** Null in a shifted curve. */
    private final @Nullable SortedMap<LocalDate, Double> nodes;

    private final int[] days;
    private final double[] logs;

    private final DayCache byDay = new DayCache();

    /**
     * Makes a curve from its nodes.
     *
     * @param name the text of its {@link CurveId}
     * @param nodes at least one; positive discount factors, dated after the valuation date
     */
    public Curve(String name, LocalDate valuationDate, Map<LocalDate, Double> nodes) {
        this.name = name;
        this.nodes = Collections.unmodifiableSortedMap(new TreeMap<>(nodes));
        if (nodes.isEmpty() || !this.nodes.firstKey().isAfter(valuationDate)) {
            throw new IllegalArgumentException("Curve " + name + " needs nodes, all after " + valuationDate);
        }
        this.days = new int[nodes.size() + 1];
        this.logs = new double[nodes.size() + 1];
        days[0] = Days.of(valuationDate);
        int next = 1;
        for (Map.Entry<LocalDate, Double> node : this.nodes.entrySet()) {
            days[next] = Days.of(node.getKey());
            logs[next++] = StrictMath.log(node.getValue());
        }
    }

    private Curve(Curve base, double[] logs) {
        this.name = base.name;
        this.nodes = null;
        this.days = base.days;
        this.logs = logs;
    }

    /** This curve itself if none of its nodes moves. */
    Curve shifted(MarketShift shift) {
        double[] moved = logs.clone();
        for (int node = 1; node < days.length; node++) {
            int term = days[node] - days[0];
            moved[node] -= shift.zeroRate(name, term) * term / 365;
        }
        return Arrays.equals(moved, logs) ? this : new Curve(this, moved);
    }

    public CurveId id() {
        return CurveId.of(name);
    }

    public String name() {
        return name;
    }

    public SortedMap<LocalDate, Double> nodes() {
        if (nodes != null) {
            return nodes;
        }
        SortedMap<LocalDate, Double> shifted = new TreeMap<>();
        for (int node = 1; node < days.length; node++) {
            shifted.put(Days.date(days[node]), StrictMath.exp(logs[node]));
        }
        return Collections.unmodifiableSortedMap(shifted);
    }

    /** The valuation date, and then the day of each node. */
    public int[] days() {
        return days.clone();
    }

    /** The logarithm of the discount factor on one of {@link #days}, by its position. */
    public double log(int node) {
        return logs[node];
    }

    /** Continuous, Actual/Fixed 365, for a positive number of days from the valuation date. */
    public double zeroRate(int term) {
        return -StrictMath.log(uncached(days[0] + term)) * 365 / term;
    }

    public double discountFactor(LocalDate date) {
        return factor(Days.of(date));
    }

    public Real discountFactor(int day) {
        return Real.estimate(factor(day));
    }

    /** This curve times one and over another. That is log-linear between all their nodes, so nothing is lost. */
    Curve timesRatio(CurveId id, Curve above, Curve below) {
        Map<LocalDate, Double> product = new TreeMap<>();
        for (Curve curve : List.of(this, above, below)) {
            for (LocalDate date : curve.nodes().keySet()) {
                product.put(date, discountFactor(date) * above.discountFactor(date) / below.discountFactor(date));
            }
        }
        return new Curve(id.toString(), Days.date(days[0]), product);
    }

    /** As {@link #discountFactor(int)}, without an object. */
    public double factor(int day) {
        double known = byDay.get(day);
        return known != 0 ? known : byDay.put(day, uncached(day));
    }

    double uncached(int day) {
        return interpolated(days, logs, day);
    }

    /**
     * The discount factor of a day, from the logarithms of those of two or more days in order. It uses StrictMath, so
     * that a resumed run and a remote worker get the same bits.
     */
    public static double interpolated(int[] days, double[] logs, int day) {
        int found = Arrays.binarySearch(days, day);
        int upper = Math.max(1, Math.min(found < 0 ? -found - 1 : found, days.length - 1));
        double slope = (logs[upper] - logs[upper - 1]) / (days[upper] - days[upper - 1]);
        return StrictMath.exp(logs[upper - 1] + slope * (day - days[upper - 1]));
    }
}
