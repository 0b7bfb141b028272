package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.CURVE;
import static io.margrave.input.market.MarketColumns.DATE;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.market.Curve;
import io.margrave.market.CurveId;
import io.margrave.market.Indices;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** {@code curves}: discount factors or zero rates, all as of the valuation date. */
final class CurveTable {
    private static final Column DISCOUNT_FACTOR = Column.of("discount_factor");
    private static final Column ZERO_RATE = Column.of("zero_rate");

    static final Schema SCHEMA =
            Schema.of("curves").required(CURVE, DATE).optional(DISCOUNT_FACTOR, ZERO_RATE, AsOf.COLUMN);

    // A factor that implies a zero rate outside these bounds is some other number.
    private static final double LOWEST_RATE = -0.2;
    private static final double HIGHEST_RATE = 3;

    private static final double BASIS_POINT = 1e-4;

    private final LocalDate today;
    private final Map<String, Distinct<LocalDate, Double>> nodesByCurve = new TreeMap<>();

    private CurveTable(LocalDate today) {
        this.today = today;
    }

    static List<Curve> read(Loading loading, Indices indices) {
        CurveTable table = new CurveTable(loading.today());
        AsOf asOf = new AsOf(loading);
        loading.read(InputKind.CURVES, SCHEMA, row -> {
            String name = name(row, indices);
            if (asOf.isToday(name, row)) {
                table.add(name, row);
            }
        });
        asOf.refuseOtherDays();
        return table.curves();
    }

    static Map<LocalDate, List<Curve>> readEarlier(Loading loading, Indices indices) {
        Map<LocalDate, CurveTable> tables = new HashMap<>();
        loading.read(InputKind.CURVES, SCHEMA, row -> {
            if (row.has(AsOf.COLUMN) && row.date(AsOf.COLUMN).isBefore(loading.today())) {
                tables.computeIfAbsent(row.date(AsOf.COLUMN), CurveTable::new).add(name(row, indices), row);
            }
        });
        Map<LocalDate, List<Curve>> curves = new TreeMap<>();
        tables.forEach((date, table) -> curves.put(date, table.curves()));
        return curves;
    }

    private List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        nodesByCurve.forEach((name, nodes) -> {
            Map<LocalDate, Double> factors = new HashMap<>();
            nodes.entries().forEach((date, node) -> factors.put(date, node.value()));
            curves.add(new Curve(name, today, factors));
        });
        return curves;
    }

    /** The text of a {@link CurveId}. */
    static String name(Row row, Indices indices) {
        if (row.text(CURVE).contains("@")) {
            return row.parsed(CURVE, CurveTable::secured).toString();
        }
        return row.text(CURVE).length() == 3
                ? row.currency(CURVE).code()
                : MarketColumns.index(row, CURVE, indices).name();
    }

    private static CurveId secured(String name) {
        String[] codes = name.toUpperCase(Locale.ROOT).split("@", 2);
        return CurveId.discounting(Currency.of(codes[0].strip()), Currency.of(codes[1].strip()));
    }

    private void add(String name, Row row) {
        LocalDate date = row.date(DATE);
        if (date.isBefore(today)) {
            throw row.refusal(
                    DATE,
                    MarketCode.STALE_CURVE,
                    "is before the valuation date, " + today + ". Give that day's curve.");
        }
        double factor = factor(row, (date.toEpochDay() - today.toEpochDay()) / 365d);
        if (date.isAfter(today)) {
            nodesByCurve
                    .computeIfAbsent(name, unused -> new Distinct<>("the same curve and date"))
                    .put(date, factor, row);
        }
    }

    private double factor(Row row, double years) {
        if (!row.has(DISCOUNT_FACTOR) && !row.has(ZERO_RATE)) {
            throw new Refusal(FileCode.MISSING_VALUE, DISCOUNT_FACTOR.name(), "Give discount_factor or zero_rate.");
        }
        Column given = row.has(DISCOUNT_FACTOR) ? DISCOUNT_FACTOR : ZERO_RATE;
        double factor =
                row.has(DISCOUNT_FACTOR) ? MarketColumns.positive(row, given).doubleValue() : ofZeroRate(row, years);
        if (years == 0 && factor != 1) {
            throw row.refusal(
                    given,
                    MarketCode.STALE_CURVE,
                    "is the factor of the valuation date itself, which must be 1. Give the curve of " + today + ".");
        }
        if (factor > Math.exp(-LOWEST_RATE * years) || factor < Math.exp(-HIGHEST_RATE * years)) {
            throw row.refusal(
                    given,
                    MarketCode.IMPLAUSIBLE_VALUE,
                    "implies a zero rate below -20% or above 300%. A discount_factor is"
                            + " written like 0.9876, and a zero_rate like 3.5%.");
        }
        if (row.has(ZERO_RATE)
                && Math.abs(Math.log(factor / ofZeroRate(row, years))) > BASIS_POINT * Math.max(1, years)) {
            throw row.refusal(
                    ZERO_RATE,
                    FileCode.CONFLICTING_VALUES,
                    "does not give this discount_factor when continuously"
                            + " compounded, Actual/Fixed 365. Leave one of the two out.");
        }
        return factor;
    }

    private static double ofZeroRate(Row row, double years) {
        return StrictMath.exp(-row.rate(ZERO_RATE).doubleValue() * years);
    }
}
