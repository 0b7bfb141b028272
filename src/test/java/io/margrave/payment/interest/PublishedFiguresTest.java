package io.margrave.payment.interest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Currency;
import io.margrave.input.market.MarketFolder;
import io.margrave.payment.Payment;
import io.margrave.trade.Trade;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Desk;
import io.margrave.valuation.Valuer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures that others have published. The 30/360 workbook's are in {@code DayCountTest}. */
class PublishedFiguresTest {
    /** ISDA's compounding memo of 2009: three periods of 30/360 at 4.0%, 4.5% and 5.0%, and a spread of 0.10%. */
    @ParameterizedTest
    @CsvSource({"COMPOUNDING, 115439.65", "FLAT, 115430.74", "SPREAD_EXCLUSIVE, 115420.66"})
    void isdaCompounding(String method, double amount) {
        Desk.empty()
                .withFixings("CZK-PRIBOR-1M", "2025-01-10=4% 2025-02-12=4.5% 2025-03-12=5%")
                .leg("index=CZK-PRIBOR-1M spread=0.10% start_date=2025-01-14 end_date=2025-04-14 day_count=30/360"
                        + " compounding_frequency=1M compounding=" + method)
                .pays(amount);
    }

    /** ISDA, "EMU and market conventions": 10,000 at 10%. */
    @ParameterizedTest
    @CsvSource({
        "2003-11-01, 2004-05-01, Actual/365, 497.72",
        "2003-11-01, 2004-05-01, ACT/ACT AFB, 497.27",
        "1999-07-01, 2000-07-01, Actual/365, 1001.38",
        "1999-07-01, 2000-07-01, ACT/ACT AFB, 1000.00"
    })
    void isdaActualActual(String start, String end, String dayCount, double amount) {
        Desk.empty()
                .leg("notional=10000 fixed_rate=10% adjust_period_ends=NO start_date=" + start + " end_date=" + end
                        + " day_count=" + dayCount)
                .pays(amount);
    }

    /** Raiffeisenbank's example: CZK 100 million for 92 days, 4.2% against 4%. */
    @Test
    void raiffeisenbankFra() {
        Desk.empty()
                .withFixings("CZK-PRIBOR-3M", "2025-07-11=4.2%")
                .value("product=FRA side=BUY currency=CZK notional=100000000 start_date=2025-07-15 end_date=2025-10-15"
                        + " day_count=Actual/360 index=CZK-PRIBOR-3M fixed_rate=4%")
                .pays(51_111.11);
    }

    /** The index was 1 on 2 April 2018, and has eight places. */
    @Test
    void newYorkFedSofrIndex() throws IOException {
        Path rates = MarketFolder.publicFile("nyfed/nyfed_SOFR.csv");
        Map<LocalDate, Double> index = published("nyfed/nyfed_SOFR_Averages_Index.csv", "MM/dd/yyyy", 16);

        assertCompoundsTo(index, 1, files -> files.with("fixings", rates), "USD-SOFR start_date=2018-04-02");
    }

    /** The index was 100 on 1 October 2019, and has eight places. */
    @Test
    void ecbCompoundedShortTermRateIndex() throws IOException {
        Path rates = MarketFolder.publicFile("ecb/EuroSTR.csv");
        Map<LocalDate, Double> index = published("ecb/EuroSTR_compounded_index.csv", "yyyy-MM-dd", 1);
        index.remove(LocalDate.of(2019, 10, 1));

        assertCompoundsTo(index, 100, files -> files.with("fixings", rates), "EUR-ESTR start_date=2019-10-01");
    }

    private static void assertCompoundsTo(
            Map<LocalDate, Double> index, double base, Consumer<MarketFolder> fixings, String indexAndStart) {
        Desk desk = Desk.empty().on("2026-04-10").with(fixings);
        String terms = "product=SWAP notional=100000000000 day_count=Actual/360 pay_fixed_amount=0 rate_decimals=16"
                + " business_day_convention=NO_ADJUST currency=" + indexAndStart.substring(0, 3) + " index="
                + indexAndStart + " end_date=";
        // Every eleventh day, since sixteen places over years of fixings take exact arithmetic.
        List<Trade> trades = desk.readAll(index.keySet().stream()
                .filter(end -> end.toEpochDay() % 11 == 0)
                .map(end -> terms + end)
                .toList());
        Valuer valuer = new Valuer(desk.market(), CashflowScope.ALL);

        assertThat(trades).hasSizeGreaterThan(80).allSatisfy(trade -> {
            Payment interest =
                    valuer.value(trade, Currency.CZK).cashflows().get(1).payment();
            double compounded = base * (1 + interest.amount().toDecimal().doubleValue() / 1e11);
            assertThat(compounded).isCloseTo(index.get(interest.date()), within(0.502e-8));
        });
    }

    private static Map<LocalDate, Double> published(String file, String datePattern, int column) throws IOException {
        Map<LocalDate, Double> index = new TreeMap<>();
        Files.readAllLines(MarketFolder.publicFile(file)).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.split(",", -1))
                .forEach(cells -> index.put(
                        LocalDate.parse(cells[0], DateTimeFormatter.ofPattern(datePattern)),
                        Double.valueOf(cells[column])));
        return index;
    }
}
