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

/** Discount factors: 1 on the valuation date, log-linear in calendar days, with the last segment's slope continued. */
public final class Curve {
    private final String name;
    private final SortedMap<LocalDate, Double> nodes;
    private final int[] days;
    private final double[] logs;

    /** 0 until asked. Threads that race write the same answer. */
    private final double[] byDay = new double[Days.SLOTS];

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

    public CurveId id() {
        return CurveId.of(name);
    }

    public String name() {
        return name;
    }

    public SortedMap<LocalDate, Double> nodes() {
        return nodes;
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
            for (LocalDate date : curve.nodes.keySet()) {
                product.put(date, discountFactor(date) * above.discountFactor(date) / below.discountFactor(date));
            }
        }
        return new Curve(id.toString(), Days.date(days[0]), product);
    }

    double factor(int day) {
        int slot = Days.slot(day);
        if (byDay[slot] == 0) {
            byDay[slot] = interpolated(days, logs, day);
        }
        return byDay[slot];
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
