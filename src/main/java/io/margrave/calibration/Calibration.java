package io.margrave.calibration;

import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.math.MathException;
import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Curve;
import io.margrave.market.Fixings;
import io.margrave.market.Market;
import io.margrave.market.PriceSource;
import io.margrave.market.RateIndex;
import io.margrave.trade.TradeDefaults;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calibrates curves one after another, each on those before it, and checks each by valuing its quotes as trades. */
public final class Calibration {
    /** Of notional. */
    private static final double TOLERANCE = 1e-8;

    /** A year. A steeper fall or rise between two nodes is a root of the equations, but no market's curve. */
    private static final double WILDEST_RATE = 3;

    /** The spot rate that forward points add to depends a little on the curve itself. */
    private static final int PASSES_WITH_POINTS = 4;

    /** Far below the tolerance, and above the last bits, in which machines may differ. */
    private static final MathContext DIGITS = new MathContext(13);

    private final Supplier<Market.Builder> markets;
    private final Market given;
    private final Map<String, Curve> curves = new TreeMap<>();

    /** Each builder is a new one, with the day's fixings and exchange rates. */
    public Calibration(Supplier<Market.Builder> markets, List<Curve> givenCurves) {
        this.markets = markets;
        this.given = markets.get().build();
        givenCurves.forEach(curve -> curves.put(curve.name(), curve));
    }

    /** The given curves, and those calibrated so far. */
    public List<Curve> curves() {
        return List.copyOf(curves.values());
    }

    /** The curves that must come before this one, and are not yet here. */
    public Set<String> missingFor(CurveRoles roles, Collection<Instrument> instruments) {
        Stream<Currency> others = instruments.stream().flatMap(instrument -> instrument.otherCurrency().stream());
        Stream<String> discounting = Stream.concat(
                        others, roles.discounts() ? Stream.of() : Stream.of(roles.currency()))
                .map(Currency::code);
        Stream<String> forecasting = instruments.stream()
                .flatMap(instrument -> instrument.otherIndices().stream())
                .map(RateIndex::name);
        return Stream.concat(discounting, forecasting)
                .filter(name -> !curves.containsKey(name))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Adds a curve that reprices the instruments, which have different nodes, or refuses. */
    public void add(CurveRoles roles, Collection<Instrument> quoted) {
        if (quoted.size() < 2) {
            throw new Refusal(
                    MarketCode.BAD_QUOTE,
                    roles + " has a single quote. Give at least two, or put the curve in curves.");
        }
        List<Instrument> instruments =
                quoted.stream().sorted(Comparator.comparing(Instrument::node)).toList();
        int passes = instruments.stream().anyMatch(ForwardPoints.class::isInstance) ? PASSES_WITH_POINTS : 1;
        Map<LocalDate, Double> nodes = Map.of(instruments.get(0).node(), 1d);
        for (int pass = 0; pass < passes; pass++) {
            nodes = solve(roles, instruments, market(curves, roles, instruments, nodes, false));
        }
        Market market = market(curves, roles, instruments, nodes, true);
        Curve curve = new Curve(roles.toString(), given.date(), nodes);
        for (Instrument instrument : instruments) {
            if (!(Math.abs(instrument.value(market, curve)) <= TOLERANCE)) {
                throw noCurve(roles, "reprices the quote that ends on " + instrument.node());
            }
        }
        roles.names().forEach(name -> curves.put(name, new Curve(name, given.date(), curve.nodes())));
    }

    private Map<LocalDate, Double> solve(CurveRoles roles, List<Instrument> instruments, Market market) {
        Map<LocalDate, Double> nodes;
        try {
            nodes = new NodeSolver(roles, instruments, market).solve();
        } catch (MathException | IllegalArgumentException noRoot) {
            throw noCurve(roles, "fits its quotes");
        }
        Map.Entry<LocalDate, Double> previous = Map.entry(given.date(), 1d);
        for (Map.Entry<LocalDate, Double> node : nodes.entrySet()) {
            double years = Math.max(1, ChronoUnit.DAYS.between(previous.getKey(), node.getKey()) / 365d);
            if (!(Math.abs(Math.log(node.getValue() / previous.getValue())) <= WILDEST_RATE * years)) {
                throw noCurve(roles, "fits its quotes");
            }
            previous = node;
        }
        nodes.replaceAll((date, factor) -> new BigDecimal(factor, DIGITS).doubleValue());
        return nodes;
    }

    /** What the instruments, in order of node, are worth on these curves, their own among them. */
    DoubleArray values(CurveRoles roles, List<Instrument> instruments, Map<String, Curve> all) {
        Curve own = Objects.requireNonNull(all.get(roles.names().get(0)));
        return new NodeSolver(roles, instruments, market(all, roles, instruments, own.nodes(), false)).values(own);
    }

    LocalDate date() {
        return given.date();
    }

    private static Refusal noCurve(CurveRoles roles, String finding) {
        return new Refusal(
                MarketCode.NO_CALIBRATION,
                "No curve for " + roles + " " + finding
                        + ". Look for a quote in the wrong unit, or far from its neighbours.");
    }

    /**
     * A market in which the trial curve has all its roles, and no successor or disruption takes an index away from it.
     * On a holiday, a swap from spot has fixed on the Business Day before. Without that fixing the equations forecast
     * it, as they do today's, and the market that checks the {@code solved} curve is given that forecast.
     */
    private Market market(
            Map<String, Curve> others,
            CurveRoles roles,
            List<Instrument> instruments,
            Map<LocalDate, Double> nodes,
            boolean solved) {
        Map<String, Curve> trial = new HashMap<>(others);
        Set<String> names = new HashSet<>(roles.names());
        instruments.forEach(instrument -> instrument.index().ifPresent(index -> names.add(index.name())));
        names.forEach(name -> trial.put(name, new Curve(name, given.date(), nodes)));
        Fixings latest = new Fixings();
        for (RateIndex index : instruments.stream()
                .flatMap(instrument -> Stream.concat(instrument.index().stream(), instrument.otherIndices().stream()))
                .distinct()
                .toList()) {
            PriceSource source = given.source(index);
            int day = index.calendar().previousOrSame(given.today());
            Real rate = null;
            if (source.isPublished(day) && !source.isDisrupted(day)) {
                rate = source.on(day).rate();
            } else if ((solved || !names.contains(index.name())) && day < given.today() && !index.isOvernight()) {
                Curve curve = Objects.requireNonNull(trial.get(index.name()));
                rate = Real.estimate(index.periodFixedOn(day)
                        .forward(each -> curve.discountFactor(each).toDouble()));
            }
            if (rate != null) {
                latest.add(
                        index, Days.date(day), rate.toDecimal(TradeDefaults.MOST_RATE_DECIMALS, RoundingMode.HALF_UP));
            }
        }
        return markets.get().fixings(latest).curves(trial.values()).build().securedIn(roles.collateral());
    }
}
