package io.margrave.risk;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.batch.Day;
import io.margrave.margin.Exposure;
import io.margrave.risk.move.RiskKind;
import io.margrave.trade.ProductType;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios and sensitivities against plain valuations of shifted files. */
class RevaluationTest {
    private static final RiskKind[] ALL = {RiskKind.RATE, RiskKind.FX, RiskKind.VOLATILITY, RiskKind.PRICE};

    @TempDir
    Path folder;

    private final SoftAssertions softly = new SoftAssertions();

    @ParameterizedTest
    @CsvSource({"1, PER_TRADE, ''", "2, BY_TYPE, ''", "3, ALL, ISDA"})
    void aScenarioIsAPlainRunOnShiftedFiles(long seed, String grouping, String terms) throws Exception {
        RiskBook book = new RiskBook(folder.resolve("book"), 400, seed, grouping).under(terms);
        Map<String, FileShift> shifts = Map.of(
                "nothing", FileShift.random(book, seed, 0, ALL),
                "rates", FileShift.random(book, seed, 1, RiskKind.RATE),
                "all", FileShift.random(book, seed + 100, 1, ALL),
                "mirrored", FileShift.random(book, seed + 100, -1, ALL));
        StringBuilder scenarios = new StringBuilder("scenario,kind,name,shift,tenor\n");
        shifts.forEach((name, shift) -> scenarios.append(shift.asScenario(name)));
        book.input("scenarios", scenarios.toString());

        Day day = book.run("out");

        assertThat(day.select("DISTINCT product", "valuations", ""))
                .containsAll(Stream.of(ProductType.values()).map(Enum::name).toList());
        for (Map.Entry<String, FileShift> shift : shifts.entrySet()) {
            Map<String, Exposure> plain =
                    shift.getValue().applyTo(book, folder.resolve("shifted")).valuePlainly();
            List<String> rows = day.select(
                    "agreement_id, group_id, status, margin_balance, net_exposure, call_amount",
                    "scenario_exposures",
                    "WHERE scenario = '" + shift.getKey() + "'");
            assertThat(rows).hasSize(plain.size());
            for (String row : rows) {
                String[] cells = row.split("\\|", -1);
                Exposure expected = plain.get(cells[0] + "|" + cells[1]);
                double noise = shift.getKey().equals("nothing") ? 0 : noise(expected);
                String where = shift.getKey() + " " + row;
                softly.assertThat(cells[2])
                        .as(where)
                        .isEqualTo(expected.status().name());
                softly.assertThat(parseDouble(cells[3]))
                        .as(where)
                        .isCloseTo(expected.figures().marginBalance().toDouble(), within(Math.min(noise, 0.05)));
                softly.assertThat(parseDouble(cells[4]))
                        .as(where)
                        .isCloseTo(expected.figures().netExposure().toDouble(), within(noise));
                softly.assertThat(parseDouble(cells[5]))
                        .as(where)
                        .isCloseTo(expected.callAmount().toDouble(), within(noise));
            }
        }
        softly.assertAll();
    }

    /** A plain run rounds each payment, perhaps to a euro cent, which is a quarter of a koruna. A scenario does not. */
    private static double noise(Exposure group) {
        return (group.baseCurrency().code().equals("CZK") ? 2 : 0.1) * Math.sqrt((double) group.tradeCount() + 1);
    }

    @ParameterizedTest
    @CsvSource({"4, PER_TRADE, group, ''", "5, ALL, trade, ISDA"})
    void sensitivitiesAreTheDerivativesOfPlainRuns(long seed, String grouping, String scope, String terms)
            throws Exception {
        RiskBook book = new RiskBook(folder.resolve("book"), 400, seed, grouping).under(terms);
        book.configure("sensitivities: " + scope);
        List<String> rows =
                book.run("out").select("agreement_id, group_id, kind, name, node_date, amount", "sensitivities", "");

        for (RiskKind kind : ALL) {
            double size = 0.002;
            FileShift shift = FileShift.random(book, seed, size, kind);
            Map<String, Exposure> above =
                    shift.applyTo(book, folder.resolve("shifted")).valuePlainly();
            Map<String, Exposure> below = FileShift.random(book, seed, -size, kind)
                    .applyTo(book, folder.resolve("shifted"))
                    .valuePlainly();
            Map<String, Double> predicted = new HashMap<>();
            Map<String, Double> gross = new HashMap<>();
            for (String row : rows) {
                String[] cells = row.split("\\|", -1);
                String group = cells[0] + "|" + cells[1];
                double units = cells[2].equals("RATE")
                        ? shift.rate(cells[3], LocalDate.parse(cells[4])) / 1e-4
                        : (shift.of(cells[2], cells[3])
                                        - (cells[2].equals("FX")
                                                ? shift.of(
                                                        "FX",
                                                        above.get(group)
                                                                .baseCurrency()
                                                                .code())
                                                : 0))
                                / 1e-2;
                predicted.merge(group, units * parseDouble(cells[5]), Double::sum);
                gross.merge(group, Math.abs(units * parseDouble(cells[5])), Double::sum);
            }
            assertThat(gross.values()).anyMatch(amount -> amount > 100);
            above.forEach((group, up) -> softly.assertThat(predicted.getOrDefault(group, 0d))
                    .as(kind + " " + group)
                    .isCloseTo(
                            (own(up) - own(below.get(group))) / 2,
                            within(noise(up) + 2e-4 * gross.getOrDefault(group, 0d))));
        }
        softly.assertAll();
    }

    private static double own(Exposure group) {
        return group.figures().ownNetExposure().toDouble();
    }

    @Test
    void aQuotesSensitivityIsThatOfCalibratingAgain() throws Exception {
        RiskBook book = new RiskBook(folder.resolve("book"), 100, 6, "ALL");
        book.write(
                "curves.csv",
                book.read("curves.csv").stream()
                        .filter(row ->
                                !Set.of("CZK", "CZK-CZEONIA", "CZK-PRIBOR-6M").contains(row.get("curve")))
                        .toList());
        book.input(
                "curve-quotes",
                """
            curve,instrument,tenor,quote
            CZK|CZK-CZEONIA,OIS,1Y,0.0355
            CZK|CZK-CZEONIA,OIS,4Y,0.0372
            CZK|CZK-CZEONIA,OIS,15Y,0.0402
            CZK-PRIBOR-6M,DEPOSIT,6M,0.037
            CZK-PRIBOR-6M,SWAP,3Y,0.039
            CZK-PRIBOR-6M,SWAP,15Y,0.043
            """);
        book.configure("sensitivities: group");
        Day day = book.run("out");

        for (Map<String, String> quote : book.read("curve-quotes.csv")) {
            List<Double> moved = new ArrayList<>();
            for (String by : List.of("0.00005", "-0.00005")) {
                RiskBook bumped = book.copyTo(folder.resolve("bumped"));
                bumped.edit(
                        "curve-quotes.csv",
                        row -> row.put(
                                "quote",
                                new BigDecimal(row.get("quote"))
                                        .add(new BigDecimal(row.equals(quote) ? by : "0"))
                                        .toPlainString()));
                // A bond's price is an input, and would not follow its curve here.
                moved.add(bumped.valuePlainly().values().stream()
                        .filter(group -> group.key().agreementId().equals("RARE"))
                        .mapToDouble(RevaluationTest::own)
                        .sum());
            }
            String amount = day.select(
                            "sum(amount)",
                            "sensitivities",
                            "WHERE agreement_id = 'RARE' AND kind = 'QUOTE' AND name = '%s' AND quote = '%s %s'"
                                    .formatted(quote.get("curve"), quote.get("instrument"), quote.get("tenor")))
                    .get(0);
            assertThat(parseDouble(amount))
                    .as(quote.toString())
                    .isCloseTo(moved.get(0) - moved.get(1), within(0.3 + 1e-4 * Math.abs(moved.get(0) - moved.get(1))));
        }
    }
}
