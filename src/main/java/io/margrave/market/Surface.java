package io.margrave.market;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Volatilities by expiry, tenor and strike. Between points it is linear in strike and tenor, and linear in total
 * variance over expiry. Beyond them it is flat. The grid need not be full.
 */
public final class Surface {

    /** What a volatility is of. */
    public enum Kind {
        CAPLET,
        SWAPTION,
        FX
    }

    /** Bachelier's model or Black's. */
    public enum Model {
        NORMAL,
        LOGNORMAL
    }

    /**
     * One volatility. On an axis that the surface does not have, every point has 0.
     *
     * @param expiry years from the valuation date, Actual/Fixed 365
     * @param tenor years of the underlying swap
     */
    public record Point(double expiry, double tenor, double strike, double volatility) {}

    private static final List<ToDoubleFunction<Point>> AXES = List.of(Point::expiry, Point::tenor, Point::strike);

    /** The points that share their first coordinates: slices along the next axis, or one volatility. */
    private static final class Slice {
        final double[] positions;
        final Slice[] slices;
        final double volatility;

        Slice(List<Point> points, int axis) {
            TreeMap<Double, List<Point>> along = axis == AXES.size()
                    ? new TreeMap<>()
                    : points.stream()
                            .collect(Collectors.groupingBy(
                                    AXES.get(axis)::applyAsDouble, TreeMap::new, Collectors.toList()));
            positions = along.keySet().stream().mapToDouble(Double::doubleValue).toArray();
            slices = along.values().stream()
                    .map(slice -> new Slice(slice, axis + 1))
                    .toArray(Slice[]::new);
            volatility = points.get(0).volatility();
        }

        double highest() {
            return Arrays.stream(slices).mapToDouble(Slice::highest).max().orElse(volatility);
        }

        double at(double[] coordinates, int axis) {
            if (axis == coordinates.length) {
                return volatility;
            }
            double x = coordinates[axis];
            int found = positions.length == 1 ? 0 : Arrays.binarySearch(positions, x);
            int upper = found < 0 ? -found - 1 : found;
            if (found >= 0 || upper == 0 || upper == positions.length) {
                return slices[Math.min(upper, positions.length - 1)].at(coordinates, axis + 1);
            }
            double low = slices[upper - 1].at(coordinates, axis + 1);
            double high = slices[upper].at(coordinates, axis + 1);
            double weight = (x - positions[upper - 1]) / (positions[upper] - positions[upper - 1]);
            if (axis > 0) {
                return low + weight * (high - low);
            }
            double lowVariance = low * low * positions[upper - 1];
            return Math.sqrt((lowVariance + weight * (high * high * positions[upper] - lowVariance)) / x);
        }
    }

    private final String name;
    private final Kind kind;
    private final Model model;
    private final Slice points;
    private final double scale;

    /**
     * Makes a surface from its points.
     *
     * @param name an index's standard name, or a pair such as {@code EUR/CZK}, which says how strikes are quoted
     * @param points at least one, no two at the same place, no expiry negative
     */
    public Surface(String name, Kind kind, Model model, List<Point> points) {
        this.name = name;
        this.kind = kind;
        this.model = model;
        this.points = new Slice(points, 0);
        this.scale = 1;
    }

    private Surface(Surface base, double scale) {
        this.name = base.name;
        this.kind = base.kind;
        this.model = base.model;
        this.points = base.points;
        this.scale = scale;
    }

    Surface times(double factor) {
        return factor == 1 ? this : new Surface(this, scale * factor);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public double highest() {
        return points.highest();
    }

    public Model model() {
        return model;
    }

    public double volatility(double expiry, double tenor, double strike) {
        return scale * points.at(new double[] {expiry, tenor, strike}, 0);
    }
}
