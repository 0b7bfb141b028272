package io.margrave.risk;

import static io.margrave.risk.RiskBook.TODAY;
import static java.lang.Double.parseDouble;
import static java.time.temporal.ChronoUnit.DAYS;

import io.margrave.risk.move.RiskKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The oracle: a move of the market, made by rewriting a book's files with arithmetic of its own. */
final class FileShift {
    private static final List<Integer> TENOR_YEARS = List.of(1, 3, 10);

    /** By curve: its shift at each of the tenors. */
    private final Map<String, List<Double>> rates = new TreeMap<>();

    /** By kind and name. */
    private final Map<String, Double> relative = new TreeMap<>();

    private FileShift() {}

    /** Each name of these kinds gets a shift of its own. At a size of 1, that is up to 200 bp, 10%, 40% or 10%. */
    static FileShift random(RiskBook book, long seed, double size, RiskKind... kinds) throws IOException {
        Random random = new Random(seed);
        DoubleSupplier next = () -> size * (2 * random.nextDouble() - 1);
        FileShift shift = new FileShift();
        for (RiskKind kind : kinds) {
            for (String name : names(book, kind)) {
                if (kind == RiskKind.RATE) {
                    shift.rates.put(
                            name,
                            TENOR_YEARS.stream()
                                    .map(years -> 0.02 * next.getAsDouble())
                                    .toList());
                } else {
                    shift.relative.put(
                            kind + "," + name, (kind == RiskKind.VOLATILITY ? 0.4 : 0.1) * next.getAsDouble());
                }
            }
        }
        return shift;
    }

    private static List<String> names(RiskBook book, RiskKind kind) throws IOException {
        Stream<String> names =
                switch (kind) {
                    case RATE, QUOTE -> book.read("curves.csv").stream().map(row -> row.get("curve"));
                    case FX ->
                        book.read("fx-rates.csv").stream()
                                .flatMap(row -> Stream.of(row.get("pair").split("/", -1)));
                    case VOLATILITY -> book.read("volatilities.csv").stream().map(row -> row.get("name"));
                    case PRICE -> book.read("prices.csv").stream().map(row -> row.get("security_id"));
                };
        return names.distinct().toList();
    }

    /** As rows of {@code scenario,kind,name,shift,tenor}. */
    String asScenario(String name) {
        StringBuilder rows = new StringBuilder();
        rates.forEach((curve, shifts) -> IntStream.range(0, shifts.size())
                .forEach(i -> rows.append(
                        name + ",RATE," + curve + "," + plain(shifts.get(i)) + "," + TENOR_YEARS.get(i) + "Y\n")));
        relative.forEach((key, shift) -> rows.append(name + "," + key + "," + plain(shift) + ",\n"));
        return rows.toString();
    }

    private static String plain(double number) {
        return String.format(Locale.ROOT, "%.14f", number);
    }

    double of(String kind, String name) {
        return relative.getOrDefault(kind + "," + name, 0d);
    }

    double rate(String curve, LocalDate node) {
        List<Double> shifts = rates.getOrDefault(curve, List.of(0d, 0d, 0d));
        int after = node.isAfter(TODAY.plusYears(TENOR_YEARS.get(1))) ? 2 : 1;
        LocalDate from = TODAY.plusYears(TENOR_YEARS.get(after - 1));
        double along = (double) DAYS.between(from, node) / DAYS.between(from, TODAY.plusYears(TENOR_YEARS.get(after)));
        return shifts.get(after - 1) + Math.max(0, Math.min(1, along)) * (shifts.get(after) - shifts.get(after - 1));
    }

    RiskBook applyTo(RiskBook original, Path folder) throws IOException {
        RiskBook book = original.copyTo(folder);
        book.edit("curves.csv", row -> {
            LocalDate node = LocalDate.parse(row.get("date"));
            scale(
                    row,
                    "discount_factor",
                    Math.exp(-rate(row.get("curve"), node) * (double) DAYS.between(TODAY, node) / 365));
        });
        book.edit("fx-rates.csv", row -> {
            String pair = row.get("pair");
            if (row.get("date").equals(TODAY.toString())) {
                scale(row, "rate", (1 + of("FX", pair.substring(0, 3))) / (1 + of("FX", pair.substring(4))));
            }
        });
        book.edit("volatilities.csv", row -> scale(row, "volatility", 1 + of("VOLATILITY", row.get("name"))));
        Map<String, Double> byCurve = new HashMap<>();
        for (Map<String, String> security : book.read("securities.csv")) {
            byCurve.put(
                    security.get("security_id"),
                    security.get("kind").equals("BOND")
                            ? presentValue(security, book) / presentValue(security, original)
                            : 1);
        }
        book.edit("prices.csv", row -> {
            double ratio = byCurve.get(row.get("security_id"));
            scale(row, "bid", ratio * (1 + of("PRICE", row.get("security_id"))));
            scale(row, "ask", ratio * (1 + of("PRICE", row.get("security_id"))));
            scale(row, "accrued", ratio);
        });
        return book;
    }

    private static void scale(Map<String, String> row, String column, double factor) {
        String cell = row.get(column);
        if (!cell.isEmpty()) {
            row.put(column, plain(parseDouble(cell.replace("%", "")) * factor) + (cell.endsWith("%") ? "%" : ""));
        }
    }

    private static double presentValue(Map<String, String> bond, RiskBook book) throws IOException {
        NavigableMap<Long, Double> logs = new TreeMap<>(Map.of(0L, 0d));
        book.read("curves.csv").stream()
                .filter(row -> row.get("curve").equals(bond.get("currency")))
                .forEach(row -> logs.put(
                        DAYS.between(TODAY, LocalDate.parse(row.get("date"))),
                        Math.log(parseDouble(row.get("discount_factor")))));
        int months = (int) Period.parse("P" + bond.get("coupon_frequency")).toTotalMonths();
        double coupon = parseDouble(bond.get("coupon").replace("%", "")) * months / 12;
        LocalDate maturity = LocalDate.parse(bond.get("maturity_date"));
        double value = 0;
        for (long back = 0; maturity.minusMonths(back).isAfter(TODAY); back += months) {
            long day = DAYS.between(TODAY, maturity.minusMonths(back));
            long above = logs.ceilingKey(day);
            long below = logs.lowerKey(above);
            double log = logs.get(below)
                    + (logs.get(above) - logs.get(below)) * (double) (day - below) / (double) (above - below);
            value += (coupon + (back == 0 ? 100 : 0)) * Math.exp(log);
        }
        return value;
    }
}
