package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.KIND;
import static io.margrave.input.market.MarketColumns.TENOR;

import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.market.Indices;
import io.margrave.market.Surface;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code volatilities}: the rows of one name and kind are the points of a surface. */
final class VolatilityTable {
    private static final Column NAME = Column.of("name");
    private static final Column MODEL = Column.of("model");
    private static final Column VOLATILITY = Column.of("volatility");
    private static final Column EXPIRY = Column.of("expiry");
    private static final Column STRIKE = Column.of("strike");

    static final Schema SCHEMA =
            Schema.of("volatilities").required(NAME, KIND, MODEL, VOLATILITY).optional(EXPIRY, TENOR, STRIKE);

    private static final double LOWEST_NORMAL = 0.0001;
    private static final double HIGHEST_NORMAL = 0.05;
    private static final double LOWEST_LOGNORMAL = 0.02;
    private static final double HIGHEST_LOGNORMAL = 5;

    /** Pegged currencies hardly move. */
    private static final double LOWEST_FX = 0.0005;

    private static final double HIGHEST_FX = 1.5;

    private record Key(String name, Surface.Kind kind) {}

    /** What the rows of a surface share. */
    private record Shape(Surface.Model model, boolean byExpiry, boolean byTenor, boolean byStrike) {}

    private record Place(double expiry, double tenor, double strike) {}

    private record Points(Shape shape, RowPlace first, Distinct<Place, Surface.Point> byPlace) {}

    private final LocalDate today;
    private final Indices indices;
    private final Map<Key, Points> surfaces = new HashMap<>();

    private VolatilityTable(LocalDate today, Indices indices) {
        this.today = today;
        this.indices = indices;
    }

    static List<Surface> read(Loading loading, Indices indices) {
        VolatilityTable table = new VolatilityTable(loading.today(), indices);
        loading.read(InputKind.VOLATILITIES, SCHEMA, table::add);
        List<Surface> all = new ArrayList<>();
        table.surfaces.forEach((key, points) -> all.add(new Surface(
                key.name(), key.kind(), points.shape().model(), points.byPlace().values())));
        return all;
    }

    private void add(Row row) {
        Surface.Kind kind = row.keyword(KIND, Surface.Kind.class);
        Key key = new Key(
                kind == Surface.Kind.FX
                        ? pair(row)
                        : MarketColumns.index(row, NAME, indices).name(),
                kind);
        boolean byStrike = row.has(STRIKE) && !row.text(STRIKE).equalsIgnoreCase("ATM");
        Shape shape = new Shape(row.keyword(MODEL, Surface.Model.class), row.has(EXPIRY), row.has(TENOR), byStrike);
        Place place = new Place(
                shape.byExpiry() ? expiry(row) : 0,
                shape.byTenor() ? tenor(row, kind) : 0,
                byStrike ? strike(row, kind) : 0);
        double volatility = volatility(row, kind, shape.model());
        Points points = surfaces.computeIfAbsent(
                key, unused -> new Points(shape, RowPlace.of(row), new Distinct<>("the same point of a surface")));
        if (!points.shape().equals(shape)) {
            throw new Refusal(
                    MarketCode.MIXED_SURFACE,
                    "This row and " + points.first() + " are of one surface, " + key.name() + " " + kind
                            + ". Give them the same model, and fill the same ones of expiry, tenor and strike.");
        }
        points.byPlace().put(place, new Surface.Point(place.expiry(), place.tenor(), place.strike(), volatility), row);
    }

    private String pair(Row row) {
        CurrencyPair pair = row.pair(NAME);
        if (surfaces.containsKey(new Key(pair.inverse().toString(), Surface.Kind.FX))) {
            throw row.refusal(
                    NAME,
                    MarketCode.MIXED_SURFACE,
                    "also has volatilities as " + pair.inverse() + ". Name the pair one way.");
        }
        return pair.toString();
    }

    /** Years, Actual/Fixed 365. */
    private double expiry(Row row) {
        Period tenor = MarketColumns.tenor(row.text(EXPIRY));
        LocalDate date = tenor == null ? row.date(EXPIRY) : today.plus(tenor);
        if (date.isBefore(today)) {
            throw row.refusal(
                    EXPIRY,
                    FileCode.BAD_DATE,
                    "is before the valuation date. Give that day's surface, with dates or tenors such as 6M.");
        }
        return (date.toEpochDay() - today.toEpochDay()) / 365d;
    }

    private static double tenor(Row row, Surface.Kind kind) {
        if (kind != Surface.Kind.SWAPTION) {
            throw row.refusal(
                    TENOR,
                    FileCode.NOT_APPLICABLE,
                    "is the length of a swaption's swap, which " + kind
                            + " has not. For the option's own term, use expiry.");
        }
        Period tenor = MarketColumns.tenor(row);
        return tenor.toTotalMonths() / 12d + tenor.get(ChronoUnit.DAYS) / 365d;
    }

    private static double strike(Row row, Surface.Kind kind) {
        return (kind == Surface.Kind.FX ? MarketColumns.positive(row, STRIKE) : row.rate(STRIKE)).doubleValue();
    }

    private static double volatility(Row row, Surface.Kind kind, Surface.Model model) {
        if (kind == Surface.Kind.FX) {
            if (model != Surface.Model.LOGNORMAL) {
                throw row.refusal(
                        MODEL,
                        FileCode.NOT_APPLICABLE,
                        "is not for FX options, which use Black's model. Give a LOGNORMAL volatility.");
            }
            return within(row, LOWEST_FX, HIGHEST_FX, "0.05% to 150%, the range for FX. Write it like 8.1%.");
        }
        return model == Surface.Model.NORMAL
                ? within(
                        row,
                        LOWEST_NORMAL,
                        HIGHEST_NORMAL,
                        "1bp to 500bp, the range for NORMAL. Write it like 80bp, or, if it is Black's, set model to LOGNORMAL.")
                : within(
                        row,
                        LOWEST_LOGNORMAL,
                        HIGHEST_LOGNORMAL,
                        "2% to 500%, the range for LOGNORMAL. Write it like 24%, or, if it is Bachelier's, set model to NORMAL.");
    }

    private static double within(Row row, double lowest, double highest, String rangeAndRemedy) {
        double volatility = row.volatility(VOLATILITY).doubleValue();
        if (volatility < lowest || volatility > highest) {
            throw row.refusal(VOLATILITY, MarketCode.IMPLAUSIBLE_VALUE, "is outside " + rangeAndRemedy);
        }
        return volatility;
    }
}
