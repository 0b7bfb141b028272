package io.margrave.bench;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.io.CsvRow;
import com.opengamma.strata.market.curve.Curve;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.interpolator.CurveExtrapolators;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.market.param.CurrencyParameterSensitivities;
import com.opengamma.strata.market.param.CurrencyParameterSensitivity;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.RatesProvider;
import com.opengamma.strata.pricer.swap.DiscountingSwapProductPricer;
import com.opengamma.strata.product.swap.ResolvedSwap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The peer's risk, on two threads and writing nothing. It leaves out groups and calls.
 *
 * <p>Arguments: as {@link StrataRun}'s, and then {@code sensitivities} or {@code scenarios}. The first prints the book's
 * sensitivity to each node. The second prints each scenario's change in value, and then the seconds that those took.
 */
public final class StrataRisk {
    private static final DiscountingSwapProductPricer PRICER = DiscountingSwapProductPricer.DEFAULT;

    private StrataRisk() {}

    public static void main(String[] args) throws IOException {
        ImmutableRatesProvider market = StrataRun.market(Path.of(args[0]), LocalDate.parse(args[2]));
        try (Stream<Path> listed = Files.list(Path.of(args[1]))) {
            List<Path> files = listed.toList();
            if (args[3].equals("sensitivities")) {
                printSensitivities(files, market);
            } else {
                printScenarios(files, market, StrataRun.rows(Path.of(args[0]), "scenarios.csv"));
            }
        }
    }

    private static Stream<ResolvedSwap> swaps(Path file) {
        return StrataRun.load(file).stream().map(trade -> trade.getProduct().resolve(ReferenceData.standard()));
    }

    /** Strata's are to discount factors, each of which falls by its time for a rise of one in its zero rate. */
    private static void printSensitivities(List<Path> files, ImmutableRatesProvider market) {
        CurrencyParameterSensitivities total = files.parallelStream()
                .map(file -> swaps(file)
                        .map(swap -> market.parameterSensitivity(
                                PRICER.presentValueSensitivity(swap, market).build()))
                        .reduce(CurrencyParameterSensitivities.empty(), CurrencyParameterSensitivities::combinedWith))
                .reduce(CurrencyParameterSensitivities.empty(), CurrencyParameterSensitivities::combinedWith);
        for (CurrencyParameterSensitivity byNode : total.getSensitivities()) {
            InterpolatedNodalCurve curve = (InterpolatedNodalCurve)
                    market.findData(byNode.getMarketDataName()).orElseThrow();
            for (int node = 1; node < curve.getParameterCount(); node++) {
                double years = curve.getXValues().get(node);
                System.out.println(
                        curve.getName() + " " + market.getValuationDate().plusDays(Math.round(years * 365)) + "="
                                + -1e-4
                                        * years
                                        * curve.getYValues().get(node)
                                        * byNode.getSensitivity().get(node));
            }
        }
    }

    private static void printScenarios(List<Path> files, ImmutableRatesProvider market, List<CsvRow> rows) {
        Map<String, RatesProvider> scenarios = new LinkedHashMap<>();
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.getField("scenario")))
                .forEach((name, own) -> scenarios.put(
                        name,
                        market.toBuilder()
                                .discountCurve(
                                        Currency.CZK,
                                        shifted(
                                                market.getDiscountCurves().get(Currency.CZK),
                                                own,
                                                market.getValuationDate()))
                                .iborIndexCurve(
                                        StrataRun.PRIBOR,
                                        shifted(
                                                market.getIndexCurves().get(StrataRun.PRIBOR),
                                                own,
                                                market.getValuationDate()))
                                .build()));
        List<RatesProvider> markets = List.copyOf(scenarios.values());
        List<ResolvedSwap> swaps = files.stream().flatMap(StrataRisk::swaps).toList();
        changes(swaps.subList(0, swaps.size() / 10), market, markets); // for the compiler
        long start = System.nanoTime();
        double[] changes = changes(swaps, market, markets);
        double seconds = (System.nanoTime() - start) / 1e9;
        int lane = 0;
        for (String name : scenarios.keySet()) {
            System.out.println(name + "=" + changes[lane++]);
        }
        System.out.println(seconds);
    }

    private static double[] changes(List<ResolvedSwap> swaps, RatesProvider today, List<RatesProvider> markets) {
        return swaps.parallelStream()
                .collect(
                        () -> new double[markets.size()],
                        (sums, swap) -> {
                            double value = PRICER.presentValue(swap, Currency.CZK, today)
                                    .getAmount();
                            Arrays.setAll(
                                    sums,
                                    i -> sums[i]
                                            + PRICER.presentValue(swap, Currency.CZK, markets.get(i))
                                                    .getAmount()
                                            - value);
                        },
                        (sums, others) -> Arrays.setAll(sums, i -> sums[i] + others[i]));
    }

    private static Curve shifted(Curve given, List<CsvRow> rows, LocalDate date) {
        InterpolatedNodalCurve curve = (InterpolatedNodalCurve) given;
        List<CsvRow> own = rows.stream()
                .filter(row -> row.getField("name").equals(curve.getName().getName()))
                .toList();
        var shift = CurveInterpolators.LINEAR.bind(
                DoubleArray.of(
                        own.size(),
                        i -> DayCounts.ACT_365F.yearFraction(
                                date, date.plus(Period.parse("P" + own.get(i).getField("tenor"))))),
                DoubleArray.of(own.size(), i -> Double.parseDouble(own.get(i).getField("shift"))),
                CurveExtrapolators.FLAT,
                CurveExtrapolators.FLAT);
        return curve.withYValues(curve.getYValues()
                .combine(curve.getXValues(), (factor, years) -> factor * Math.exp(-shift.interpolate(years) * years)));
    }
}
