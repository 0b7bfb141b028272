package io.margrave.calibration;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.basics.index.ImmutableOvernightIndex;
import com.opengamma.strata.basics.index.Index;
import com.opengamma.strata.basics.index.OvernightIndex;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.data.MarketData;
import com.opengamma.strata.data.MarketDataId;
import com.opengamma.strata.market.ValueType;
import com.opengamma.strata.market.curve.CurveGroupName;
import com.opengamma.strata.market.curve.CurveName;
import com.opengamma.strata.market.curve.CurveNode;
import com.opengamma.strata.market.curve.CurveNodeDateOrder;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.InterpolatedNodalCurveDefinition;
import com.opengamma.strata.market.curve.RatesCurveGroupDefinition;
import com.opengamma.strata.market.curve.RatesCurveGroupEntry;
import com.opengamma.strata.market.curve.interpolator.CurveExtrapolators;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.market.param.DatedParameterMetadata;
import com.opengamma.strata.market.param.LabelDateParameterMetadata;
import com.opengamma.strata.pricer.curve.RatesCurveCalibrator;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.ImmutableRatesProviderBuilder;
import com.opengamma.strata.product.ResolvedTrade;
import com.opengamma.strata.product.Trade;
import io.margrave.basics.Days;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.PriceSource;
import io.margrave.market.RateIndex;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Has Strata solve for one curve. Its zero rates are linear in rate times time, and flat before the first node, which
 * is our log-linear {@link Curve} in other words.
 */
final class StrataCalibrator {
    /** Stands for the curve that is sought, so that a deposit can be priced on it even if it discounts nothing. */
    static final Currency SOUGHT = Currency.XXX;

    private static final CurveName NAME = CurveName.of("sought");
    private static final RatesCurveCalibrator CALIBRATOR = RatesCurveCalibrator.of(1e-13, 1e-13, 200);
    private static final double FIRST_GUESS = 0.03;

    private StrataCalibrator() {}

    static Currency currency(io.margrave.basics.Currency currency) {
        return Currency.of(currency.code());
    }

    /** Published on its own day, so that Strata uses a fixing of the valuation date, as we do. */
    static OvernightIndex overnight(RateIndex index) {
        return ((ImmutableOvernightIndex) OvernightIndex.of(index.name()))
                .toBuilder().publicationDateOffset(0).build();
    }

    /** The discount factor at each instrument's node. They are in order of node, at least two. */
    static Map<LocalDate, Double> solve(CurveRoles roles, List<Instrument> instruments, Market market) {
        ImmutableRatesProviderBuilder known = ImmutableRatesProvider.builder(market.date());
        Currency currency = currency(roles.currency());
        if (!roles.discounts()) {
            known.discountCurve(currency, forStrata(market.curves().discounting(roles.currency()), market));
        }
        Set<Index> indices = new HashSet<>();
        for (RateIndex index : instruments.stream()
                .flatMap(instrument -> instrument.index().stream())
                .toList()) {
            Index theirs = index.isOvernight() ? overnight(index) : IborIndex.of(index.name());
            indices.add(theirs);
            PriceSource source = market.source(index);
            if (source.isPublished(market.today())) {
                known.timeSeries(
                        theirs,
                        LocalDateDoubleTimeSeries.of(
                                market.date(), source.on(market.today()).rate().toDouble()));
            }
        }
        RatesCurveGroupEntry entry = RatesCurveGroupEntry.builder()
                .curveName(NAME)
                .discountCurrencies(roles.discounts() ? Set.of(SOUGHT, currency) : Set.of(SOUGHT))
                .indices(indices)
                .build();
        RatesCurveGroupDefinition group =
                RatesCurveGroupDefinition.of(
                                CurveGroupName.of("sought"), List.of(entry), List.of(definition(instruments, market)))
                        .toBuilder()
                        .computeJacobian(false)
                        .build();
        ImmutableRatesProvider solved = CALIBRATOR.calibrate(
                List.of(group),
                known.build(),
                MarketData.empty(market.date()),
                market.calendars().referenceData());
        return instruments.stream()
                .map(Instrument::node)
                .collect(Collectors.toMap(node -> node, node -> solved.discountFactor(SOUGHT, node)));
    }

    private static InterpolatedNodalCurveDefinition definition(List<Instrument> instruments, Market market) {
        return InterpolatedNodalCurveDefinition.builder()
                .name(NAME)
                .xValueType(ValueType.YEAR_FRACTION)
                .yValueType(ValueType.ZERO_RATE)
                .dayCount(DayCounts.ACT_365F)
                .interpolator(CurveInterpolators.PRODUCT_LINEAR)
                .extrapolatorLeft(CurveExtrapolators.FLAT)
                .extrapolatorRight(CurveExtrapolators.PRODUCT_LINEAR)
                .nodes(instruments.stream()
                        .map(instrument -> new Node(instrument.node(), instrument.forStrata(market)))
                        .toList())
                .build();
    }

    /** With a node past every trade, so that Strata never extrapolates. */
    private static InterpolatedNodalCurve forStrata(Curve curve, Market market) {
        Set<Integer> days = new TreeSet<>(List.of(market.today() + 1, Days.LAST_COVERED + 366));
        curve.nodes().keySet().stream()
                .map(Days::of)
                .filter(day -> day < Days.LAST_COVERED)
                .forEach(days::add);
        DoubleArray years = DoubleArray.copyOf(
                days.stream().map(day -> (day - market.today()) / 365d).toList());
        DoubleArray logs = DoubleArray.copyOf(days.stream()
                .map(day -> -Math.log(curve.discountFactor(day).toDouble()))
                .toList());
        return InterpolatedNodalCurve.of(
                Curves.zeroRates(curve.name(), DayCounts.ACT_365F),
                years,
                logs.combine(years, (log, time) -> log / time),
                CurveInterpolators.PRODUCT_LINEAR);
    }

    /** A node whose trade is already resolved. */
    private record Node(LocalDate date, ResolvedTrade resolved) implements CurveNode {
        @Override
        public String getLabel() {
            return date.toString();
        }

        @Override
        public CurveNodeDateOrder getDateOrder() {
            return CurveNodeDateOrder.DEFAULT;
        }

        @Override
        public Set<? extends MarketDataId<?>> requirements() {
            return Set.of();
        }

        @Override
        public LocalDate date(LocalDate valuationDate, ReferenceData refData) {
            return date;
        }

        @Override
        public DatedParameterMetadata metadata(LocalDate valuationDate, ReferenceData refData) {
            return LabelDateParameterMetadata.of(date, getLabel());
        }

        @Override
        public Trade trade(double quantity, MarketData marketData, ReferenceData refData) {
            throw new UnsupportedOperationException("The calibrator asks only for the resolved trade");
        }

        @Override
        public ResolvedTrade resolvedTrade(double quantity, MarketData marketData, ReferenceData refData) {
            return resolved;
        }

        @Override
        public double initialGuess(MarketData marketData, ValueType valueType) {
            return FIRST_GUESS;
        }
    }
}
