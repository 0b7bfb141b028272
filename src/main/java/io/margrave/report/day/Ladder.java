package io.margrave.report.day;

import static io.margrave.output.table.SensitivitiesTable.AMOUNT;
import static io.margrave.output.table.SensitivitiesTable.BASE_CURRENCY;
import static io.margrave.output.table.SensitivitiesTable.KIND;
import static io.margrave.output.table.SensitivitiesTable.NAME;
import static io.margrave.output.table.SensitivitiesTable.NODE_DATE;

import io.margrave.basics.Currency;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.SensitivitiesTable;
import io.margrave.risk.move.RiskKind;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One Base Currency's sensitivities, of all its groups together: to rates by curve and term, and to the rest by name. */
public final class Ladder {
    /** A node counts on the rung that is nearest to it. */
    public static final List<String> RUNGS =
            List.of("3M", "6M", "1Y", "2Y", "3Y", "5Y", "7Y", "10Y", "15Y", "20Y", "30Y");

    private static final List<Double> YEARS = RUNGS.stream()
            .map(rung -> Period.parse("P" + rung).toTotalMonths() / 12d)
            .toList();
    private static final int OTHERS_SHOWN = 20;

    /** What 1% on a currency, a volatility or a price does. */
    public record Other(String kind, String name, BigDecimal amount) {}

    private final Currency currency;
    private final Map<String, List<Sum>> byCurve = new TreeMap<>();
    private final Map<String, Map<String, Sum>> others = new TreeMap<>();

    private Ladder(Currency currency) {
        this.currency = currency;
    }

    static List<Ladder> of(PublishedDay day) throws IOException {
        Map<String, Ladder> ladders = new TreeMap<>();
        Map<LocalDate, Integer> rungs = new HashMap<>();
        LocalDate today = day.manifest().valuationDate();
        day.read(SensitivitiesTable.TABLE, List.of(KIND, NAME, NODE_DATE, BASE_CURRENCY, AMOUNT), row -> {
            Ladder ladder = ladders.computeIfAbsent(row.get(BASE_CURRENCY), code -> new Ladder(Currency.of(code)));
            if (row.isEmpty(NODE_DATE)) {
                ladder.others
                        .computeIfAbsent(row.get(KIND), unused -> new TreeMap<>())
                        .computeIfAbsent(row.get(NAME), unused -> new Sum())
                        .add(row.thousandths(AMOUNT));
            } else if (row.get(KIND).equals(RiskKind.RATE.name())) {
                ladder.byCurve
                        .computeIfAbsent(row.get(NAME), unused -> Stream.generate(Sum::new)
                                .limit(RUNGS.size())
                                .toList())
                        .get(rungs.computeIfAbsent(
                                row.get(NODE_DATE), node -> nearest(ChronoUnit.DAYS.between(today, node) / 365d)))
                        .add(row.thousandths(AMOUNT));
            }
        });
        return List.copyOf(ladders.values());
    }

    private static int nearest(double years) {
        return YEARS.indexOf(Collections.min(YEARS, Comparator.comparingDouble(rung -> Math.abs(rung - years))));
    }

    public Currency currency() {
        return currency;
    }

    public Set<String> curves() {
        return byCurve.keySet();
    }

    /** For each rung. */
    public List<BigDecimal> of(String curve) {
        return Objects.requireNonNull(byCurve.get(curve)).stream()
                .map(sum -> sum.in(currency))
                .toList();
    }

    public List<BigDecimal> ofAllCurves() {
        return IntStream.range(0, RUNGS.size())
                .mapToObj(rung -> total(
                        curves().stream().map(curve -> of(curve).get(rung)).toList()))
                .toList();
    }

    public static BigDecimal total(List<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Scale scale() {
        Scale scale = new Scale();
        ofAllCurves().forEach(scale::include);
        return scale;
    }

    /** The largest first. */
    public List<Other> others() {
        List<Other> all = new ArrayList<>();
        others.forEach((kind, sums) -> sums.forEach((name, sum) -> all.add(new Other(kind, name, sum.in(currency)))));
        return all.stream()
                .sorted(Comparator.comparing(other -> other.amount().abs().negate()))
                .limit(OTHERS_SHOWN)
                .toList();
    }

    public int otherCount() {
        return others.values().stream().mapToInt(Map::size).sum();
    }
}
