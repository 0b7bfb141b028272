package io.margrave.output.table;

import io.margrave.market.Curve;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The {@code curves} table: a row for each node of the curves that the run was given or has calibrated. */
public final class CurvesTable {
    private static final double DAYS_IN_YEAR = 365;

    /** One node. */
    public record Row(String curve, LocalDate date, double discountFactor, double zeroRate) {}

    private static final OutputTable.Builder<Row> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Row, String> CURVE =
            DEFINE.text("curve", "The currency that it discounts, or the index that it forecasts.", Row::curve);
    public static final OutputColumn<Row, LocalDate> DATE = DEFINE.date("date", "The node's date.", Row::date);
    public static final OutputColumn<Row, Double> DISCOUNT_FACTOR =
            DEFINE.number("discount_factor", "From the node's date back to the valuation date.", Row::discountFactor);
    public static final OutputColumn<Row, Double> ZERO_RATE = DEFINE.number(
            "zero_rate", "The same as a fraction a year, continuously compounded, Actual/Fixed 365.", Row::zeroRate);

    public static final OutputTable<Row> TABLE = DEFINE.build("curves", null);

    private CurvesTable() {}

    /** In order of curve and date. */
    public static List<Row> rowsOf(Collection<Curve> curves, LocalDate valuationDate) {
        return curves.stream()
                .sorted(Comparator.comparing(Curve::name))
                .flatMap(curve -> curve.nodes().entrySet().stream()
                        .map(node -> row(curve, valuationDate, node.getKey(), node.getValue())))
                .toList();
    }

    private static Row row(Curve curve, LocalDate valuationDate, LocalDate date, double factor) {
        double years = ChronoUnit.DAYS.between(valuationDate, date) / DAYS_IN_YEAR;
        return new Row(curve.name(), date, factor, (0 - StrictMath.log(factor)) / years);
    }
}
