package io.margrave.bench;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.io.CsvFile;
import com.opengamma.strata.collect.io.CsvRow;
import com.opengamma.strata.collect.io.ResourceLocator;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.loader.csv.TradeCsvLoader;
import com.opengamma.strata.market.curve.Curve;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.interpolator.CurveExtrapolators;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.RatesProvider;
import com.opengamma.strata.pricer.swap.DiscountingSwapProductPricer;
import com.opengamma.strata.product.swap.ResolvedSwap;
import com.opengamma.strata.product.swap.SwapTrade;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The peer: OpenGamma Strata loads the book with its own loader and prices it, on two threads, writing nothing.
 *
 * <p>Arguments: the book's folder, its {@link StrataBook} folder, the date, and {@code exact} to leave out the
 * payments of that date, as Margrave does. Timed runs are spared that extra work.
 */
public final class StrataRun {
    static final IborIndex PRIBOR = IborIndex.of("CZK-PRIBOR-3M");

    private StrataRun() {}

    public static void main(String[] args) throws IOException {
        RatesProvider market = market(Path.of(args[0]), LocalDate.parse(args[2]));
        boolean exact = args.length > 3;
        try (Stream<Path> files = Files.list(Path.of(args[1]))) {
            double total = files.toList().parallelStream()
                    .mapToDouble(file -> price(file, market, exact))
                    .sum();
            System.out.println(BigDecimal.valueOf(total).setScale(2, RoundingMode.HALF_UP));
        }
    }

    static List<SwapTrade> load(Path file) {
        var loaded = TradeCsvLoader.standard()
                .parse(List.of(ResourceLocator.ofPath(file).getCharSource()), SwapTrade.class);
        if (loaded.hasFailures()) {
            throw new IllegalStateException(loaded.getFailures().get(0).getMessage());
        }
        return loaded.getValue();
    }

    private static double price(Path file, RatesProvider market, boolean exact) {
        DiscountingSwapProductPricer pricer = DiscountingSwapProductPricer.DEFAULT;
        double total = 0;
        for (SwapTrade trade : load(file)) {
            ResolvedSwap swap = trade.getProduct().resolve(ReferenceData.standard());
            total += pricer.presentValue(swap, Currency.CZK, market).getAmount();
            total -= exact
                    ? pricer.currentCash(swap, market)
                            .getAmountOrZero(Currency.CZK)
                            .getAmount()
                    : 0;
        }
        return total;
    }

    static ImmutableRatesProvider market(Path book, LocalDate date) {
        var fixings = LocalDateDoubleTimeSeries.builder();
        for (CsvRow row : rows(book, "fixings.csv")) {
            if (row.getField("index").equals(PRIBOR.getName())) {
                fixings.put(
                        LocalDate.parse(row.getField("date")),
                        Double.parseDouble(row.getField("rate").replace("%", "")) / 100);
            }
        }
        return ImmutableRatesProvider.builder(date)
                .discountCurve(Currency.CZK, curve(book, "CZK", date))
                .iborIndexCurve(PRIBOR, curve(book, PRIBOR.getName(), date), fixings.build())
                .build();
    }

    private static Curve curve(Path book, String name, LocalDate date) {
        List<Double> years = new ArrayList<>(List.of(0d));
        List<Double> factors = new ArrayList<>(List.of(1d));
        for (CsvRow row : rows(book, "curves.csv")) {
            if (row.getField("curve").equals(name)) {
                years.add(DayCounts.ACT_365F.yearFraction(date, LocalDate.parse(row.getField("date"))));
                factors.add(Double.valueOf(row.getField("discount_factor")));
            }
        }
        return InterpolatedNodalCurve.of(
                Curves.discountFactors(name, DayCounts.ACT_365F),
                DoubleArray.copyOf(years),
                DoubleArray.copyOf(factors),
                CurveInterpolators.LOG_LINEAR,
                CurveExtrapolators.INTERPOLATOR,
                CurveExtrapolators.INTERPOLATOR);
    }

    static List<CsvRow> rows(Path book, String file) {
        return CsvFile.of(ResourceLocator.ofPath(book.resolve(file)).getCharSource(), true)
                .rows();
    }
}
