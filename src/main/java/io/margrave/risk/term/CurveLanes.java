package io.margrave.risk.term;

import io.margrave.market.Curve;
import java.util.Arrays;
import java.util.List;

/** How one curve moves in each lane. A shift of a log-linear curve is log-linear too, so its nodes say it all. */
final class CurveLanes {
    private final Curve today;
    private final int[] days;

    /** By node and lane: the change in the logarithm of the discount factor. */
    private final double[][] logs;

    /** By the node that ends a segment: the most that the change grows in a day, in any lane. */
    private final double[] steepest;

    /** The curve in each lane, of which the first is today's. */
    CurveLanes(List<Curve> curves) {
        today = curves.get(0);
        days = today.days();
        logs = new double[days.length][curves.size()];
        steepest = new double[days.length];
        for (int node = 1; node < days.length; node++) {
            for (int lane = 0; lane < curves.size(); lane++) {
                logs[node][lane] = curves.get(lane).log(node) - today.log(node);
                double slope = (logs[node][lane] - logs[node - 1][lane]) / (days[node] - days[node - 1]);
                steepest[node] = Math.max(steepest[node], Math.abs(slope));
            }
        }
    }

    double discountFactor(int day) {
        return today.discountFactor(day).toDouble();
    }

    /** In each lane, the relative change in one day's discount factor over another's. */
    void ratio(int above, int below, double[] out) {
        int first = segmentOf(above);
        int second = segmentOf(below);
        int halvings = LaneMath.halvings(largest(Math.min(above, below), Math.max(above, below)));
        double scale = Math.scalb(1d, -halvings);
        double upper = along(above, first) * scale;
        double lower = along(below, second) * scale;
        if (first == second) {
            LaneMath.combine(out, lower - upper, logs[first - 1], upper - lower, logs[first]);
        } else {
            LaneMath.combine(out, scale - upper, logs[first - 1], upper, logs[first]);
            if (below != days[0]) {
                LaneMath.add(out, lower - scale, logs[second - 1], -lower, logs[second]);
            }
        }
        LaneMath.expm1(out, halvings);
    }

    /** A bound on the change in the logarithm between two days. */
    private double largest(int from, int to) {
        int last = segmentOf(to);
        double bound = 0;
        for (int node = segmentOf(from), day = from; node <= last; day = days[node++]) {
            bound += steepest[node] * ((node == last ? to : days[node]) - day);
        }
        return bound;
    }

    private int segmentOf(int day) {
        int found = Arrays.binarySearch(days, day);
        return Math.max(1, Math.min(found < 0 ? -found - 1 : found, days.length - 1));
    }

    private double along(int day, int segment) {
        return (double) (day - days[segment - 1]) / (days[segment] - days[segment - 1]);
    }
}
