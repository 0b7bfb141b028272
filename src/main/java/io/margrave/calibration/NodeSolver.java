package io.margrave.calibration;

import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.math.rootfind.NewtonVectorRootFinder;
import io.margrave.basics.Days;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One curve as a system of equations: one for each quote, in the logarithms of the nodes' discount factors. */
final class NodeSolver {
    private static final NewtonVectorRootFinder ROOT_FINDER = NewtonVectorRootFinder.broyden(1e-13, 1e-13, 200);
    private static final double FIRST_GUESS = 0.03;

    /** Today, then the nodes. */
    private final int[] days;

    private final List<Instrument.Equation> equations;

    /** The instruments are in order of node. */
    NodeSolver(CurveRoles roles, List<Instrument> instruments, Market market) {
        days = IntStream.concat(
                        IntStream.of(market.today()),
                        instruments.stream().mapToInt(instrument -> Days.of(instrument.node())))
                .toArray();
        equations = instruments.stream()
                .map(instrument -> instrument.equation(roles, market))
                .toList();
    }

    /** The discount factor at each node. */
    Map<LocalDate, Double> solve() {
        DoubleArray guess = DoubleArray.of(equations.size(), i -> -FIRST_GUESS * (days[i + 1] - days[0]) / 365);
        DoubleArray logs = ROOT_FINDER.findRoot(this::values, guess);
        Map<LocalDate, Double> nodes = new TreeMap<>();
        logs.forEach((i, log) -> nodes.put(Days.date(days[i + 1]), StrictMath.exp(log)));
        return nodes;
    }

    /** What each quoted trade is worth on a curve that has a node for each. */
    DoubleArray values(Curve curve) {
        return values(DoubleArray.of(equations.size(), i -> curve.log(i + 1)));
    }

    /** What each quoted trade is worth on the curve with these nodes. */
    private DoubleArray values(DoubleArray nodeLogs) {
        double[] logs = DoubleArray.of(0).concat(nodeLogs).toArray();
        IntToDoubleFunction trial = day -> Curve.interpolated(days, logs, day);
        return DoubleArray.of(equations.size(), i -> equations.get(i).value(trial));
    }
}
