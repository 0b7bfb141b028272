package io.margrave.risk.move;

import io.margrave.basics.Days;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.MarketShift;
import io.margrave.market.Surface;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The risk factors of a market, numbered: the curves' nodes, then currencies, volatilities and securities. */
public final class RiskFactors {
    /** The factors of one curve, currency or volatility: from {@code first} up to but not including {@code end}. */
    public record Run(RiskKind kind, String name, int first, int end) {}

    private final int today;
    private final List<RiskFactor> all = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final Map<RiskKind, Map<String, Integer>> firsts = new EnumMap<>(RiskKind.class);
    private final int nodeCount;

    public RiskFactors(Market market) {
        today = market.today();
        for (Curve curve : market.curves().all()) {
            add(RiskKind.RATE, curve.name(), new ArrayList<>(curve.nodes().keySet()));
        }
        nodeCount = all.size();
        List<@Nullable LocalDate> single = Collections.singletonList(null);
        market.fxRates().currencies().forEach(currency -> add(RiskKind.FX, currency.code(), single));
        market.volatilities().all().stream()
                .map(Surface::name)
                .distinct()
                .forEach(name -> add(RiskKind.VOLATILITY, name, single));
        market.securities().all().forEach(security -> add(RiskKind.PRICE, security.id(), single));
    }

    private void add(RiskKind kind, String name, List<@Nullable LocalDate> nodes) {
        firsts.computeIfAbsent(kind, unused -> new LinkedHashMap<>()).put(name, all.size());
        runs.add(new Run(kind, name, all.size(), all.size() + nodes.size()));
        for (LocalDate node : nodes) {
            all.add(new RiskFactor(kind, name, node, null));
        }
    }

    public int size() {
        return all.size();
    }

    public int nodeCount() {
        return nodeCount;
    }

    public RiskFactor get(int number) {
        return all.get(number);
    }

    public List<Run> runs() {
        return runs;
    }

    public Set<String> names(RiskKind kind) {
        return firsts.getOrDefault(kind, Map.of()).keySet();
    }

    /** For a curve, the number of its first node. */
    public int numberOf(RiskKind kind, String name) {
        return Objects.requireNonNull(firsts.getOrDefault(kind, Map.of()).get(name), name);
    }

    /** One factor moves by so many of its {@linkplain RiskFactor#unit units}. */
    public MarketShift bump(int number, double units) {
        RiskFactor factor = all.get(number);
        int term = factor.node() == null ? 0 : Days.of(factor.node()) - today;
        return new Bump(factor.kind(), factor.name(), days -> days == term ? units * factor.unit() : 0);
    }

    /** Moves all of a run, each node differently, so that no value which depends on it stays the same. */
    public MarketShift probe(Run run) {
        return new Bump(run.kind(), run.name(), days -> 1e-4 * (1 + StrictMath.sin(days) / 2));
    }

    private record Bump(RiskKind kind, String name, IntToDoubleFunction byDays) implements ShiftByKind {
        @Override
        public double of(RiskKind asked, String named, int days) {
            return asked == kind && named.equals(name) ? byDays.applyAsDouble(days) : 0;
        }
    }
}
