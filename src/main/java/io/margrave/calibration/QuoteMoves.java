package io.margrave.calibration;

import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.array.DoubleMatrix;
import com.opengamma.strata.math.impl.linearalgebra.LUDecompositionCommons;
import com.opengamma.strata.math.linearalgebra.DecompositionResult;
import io.margrave.basics.Currency;
import io.margrave.market.CalibratedCurves;
import io.margrave.market.Curve;
import io.margrave.market.CurveQuote;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How calibrated curves move with their quotes. A quote is moved a little, and each curve in turn takes the one Newton
 * step that makes its instruments worth what they were. Nothing is calculated until it is asked for.
 */
public final class QuoteMoves implements CalibratedCurves {
    /** Small enough for one step to be right to five digits. Taking it both ways leaves an error of its square. */
    private static final double STEP = 1e-6;

    /** A quote, and its instrument at the quote plus an amount. */
    public record Quoted(CurveQuote quote, Function<BigDecimal, Instrument> instrumentPlus) {}

    private final Calibration calibration;
    private final List<Equations> all = new ArrayList<>();

    public QuoteMoves(Calibration calibration) {
        this.calibration = calibration;
    }

    /** Curves are added in the order in which they were calibrated. */
    public void add(CurveRoles roles, Collection<Quoted> quotes) {
        all.add(new Equations(
                roles,
                quotes.stream()
                        .sorted(Comparator.comparing(each -> each.quote().node()))
                        .toList()));
    }

    @Override
    public List<CurveQuote> quotes() {
        return all.stream()
                .flatMap(curve -> curve.quotes.stream())
                .map(Quoted::quote)
                .toList();
    }

    @Override
    public synchronized Map<String, double[]> zeroRatesBy(CurveQuote quote) {
        Map<String, Curve> up = curvesWith(quote, STEP);
        Map<String, Curve> down = curvesWith(quote, -STEP);
        Map<String, double[]> moves = new TreeMap<>();
        up.forEach((name, above) -> {
            Curve below = Objects.requireNonNull(down.get(name));
            int[] days = above.days();
            if (!above.nodes().equals(below.nodes())) {
                moves.put(
                        name,
                        IntStream.range(1, days.length)
                                .mapToDouble(node ->
                                        (below.log(node) - above.log(node)) * 365 / (days[node] - days[0]) / (2 * STEP))
                                .toArray());
            }
        });
        return moves;
    }

    private Map<String, Curve> solved() {
        Map<String, Curve> curves = new HashMap<>();
        calibration.curves().forEach(curve -> curves.put(curve.name(), curve));
        return curves;
    }

    private Map<String, Curve> curvesWith(CurveQuote quote, double plus) {
        Map<String, Curve> curves = solved();
        Set<Currency> moved = new HashSet<>();
        for (Equations curve : all) {
            if (curve.roles.toString().equals(quote.curve()) || curve.reads(moved)) {
                List<Instrument> instruments = new ArrayList<>(curve.instruments);
                for (int i = 0; i < instruments.size(); i++) {
                    if (curve.quotes.get(i).quote().equals(quote)) {
                        instruments.set(i, curve.quotes.get(i).instrumentPlus().apply(BigDecimal.valueOf(plus)));
                    }
                }
                curve.mend(instruments, curves);
                moved.add(curve.roles.currency());
            }
        }
        return curves;
    }

    /** One curve's equations. */
    private final class Equations {
        final CurveRoles roles;
        final List<Quoted> quotes;
        final List<Instrument> instruments;
        private DoubleArray residuals = DoubleArray.EMPTY;
        private @Nullable DecompositionResult jacobian;

        Equations(CurveRoles roles, List<Quoted> quotes) {
            this.roles = roles;
            this.quotes = quotes;
            this.instruments = quotes.stream()
                    .map(each -> each.instrumentPlus().apply(BigDecimal.ZERO))
                    .toList();
        }

        /** A curve against another currency may be derived through a third. */
        boolean reads(Set<Currency> moved) {
            return moved.contains(roles.currency())
                    || (!moved.isEmpty()
                            && instruments.stream()
                                    .anyMatch(each -> each.otherCurrency().isPresent()));
        }

        void mend(List<Instrument> quoted, Map<String, Curve> curves) {
            DecompositionResult equations = jacobian();
            move(curves, equations.solve(residuals.minus(calibration.values(roles, quoted, curves))));
        }

        private DecompositionResult jacobian() {
            if (jacobian == null) {
                int size = instruments.size();
                residuals = calibration.values(roles, instruments, solved());
                jacobian = new LUDecompositionCommons()
                        .apply(DoubleMatrix.ofArrayObjects(size, size, node -> valuesWith(node, STEP)
                                        .minus(valuesWith(node, -STEP))
                                        .dividedBy(2 * STEP))
                                .transpose());
            }
            return jacobian;
        }

        private DoubleArray valuesWith(int node, double plus) {
            Map<String, Curve> curves = solved();
            move(curves, DoubleArray.filled(instruments.size()).with(node, plus));
            return calibration.values(roles, instruments, curves);
        }

        private void move(Map<String, Curve> curves, DoubleArray logs) {
            Map<LocalDate, Double> nodes = new TreeMap<>(
                    Objects.requireNonNull(curves.get(roles.names().get(0))).nodes());
            logs.forEach((node, log) ->
                    nodes.merge(instruments.get(node).node(), StrictMath.exp(log), (factor, by) -> factor * by));
            roles.names().forEach(name -> curves.put(name, new Curve(name, calibration.date(), nodes)));
        }
    }
}
