package io.margrave.input.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Days;
import io.margrave.basics.Problem;
import io.margrave.market.Fixings;
import io.margrave.market.Market;
import io.margrave.market.PriceSource;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixingsTest {
    private static final String HEADER = "index,date,rate,published\n";
    private static final String FIRST = "PRIBOR 3M,2026-03-02,3.5%,\n";

    private MarketFolder job;

    @BeforeEach
    void folder(@TempDir Path folder) {
        job = new MarketFolder(folder);
    }

    private static PriceSource pribor(Market market) {
        return market.source(market.indices().named("CZK-PRIBOR-3M"));
    }

    private static int day(String date) {
        return Days.of(LocalDate.parse(date));
    }

    @Test
    void aRepeatIsHarmlessInAnySpelling() {
        Market market = job.with(
                        "fixings",
                        HEADER + FIRST + "CZK-PRIBOR-3M,2026-03-02,0.0350,\n3M Pribor,2026-03-02,350bp,2026-03-05\n")
                .market();

        assertThat(MarketFolder.fixing(market, "CZK-PRIBOR-3M", "2026-03-02")).isEqualTo(0.035);
        assertThat(pribor(market).corrections()).isEmpty();
    }

    @Test
    void twoValuesAreAnErrorThatNamesBothPlaces() {
        Problem problem = job.with("fixings", HEADER + FIRST)
                .with("fixings", HEADER + "\nPRIBOR 3M,2026-03-02,3.6%,2026-03-02\n")
                .onlyProblem();

        assertThat(problem.toString()).startsWith("2.txt, line 3").contains("1.txt, line 2", "published");
    }

    @Test
    void aCorrectionCountsUpToTheLastDayOfItsWindowWhateverTheRowOrder() {
        Market market = job.set("correction-windows: {PRIBOR 3M: 5}")
                .with(
                        "fixings",
                        HEADER + "PRIBOR 3M,2026-03-02,3.8%,2026-03-08\nPRIBOR 3M,2026-03-02,3.7%,2026-03-07\n" + FIRST)
                .market();

        LocalDate lastDay = LocalDate.of(2026, 3, 7);
        assertThat(pribor(market).corrections())
                .containsExactly(
                        new Fixings.Correction(LocalDate.of(2026, 3, 2), new BigDecimal("0.037"), lastDay, lastDay));
        assertThat(pribor(market)
                        .asKnownOn(day("2026-03-02"), day("2026-03-06"))
                        .rate()
                        .toDouble())
                .isEqualTo(0.035);
        assertThat(MarketFolder.fixing(market, "CZK-PRIBOR-3M", "2026-03-02")).isEqualTo(0.037);
        assertThat(job.warnings())
                .singleElement()
                .asString()
                .contains("LATE_CORRECTION", "2026-03-08", "closed on 2026-03-07");
    }

    @Test
    void aCorrectionBackToTheFirstRateCounts() {
        Market market = job.set("correction-windows: {CZK-PRIBOR-3M: 5}")
                .with(
                        "fixings",
                        HEADER + FIRST + "PRIBOR 3M,2026-03-02,3.7%,2026-03-03\nPRIBOR 3M,2026-03-02,3.5%,2026-03-04\n")
                .market();

        assertThat(MarketFolder.fixing(market, "CZK-PRIBOR-3M", "2026-03-02")).isEqualTo(0.035);
    }

    @Test
    void aCorrectionWithNoWindowIsNeverAGuess() {
        Problem problem = job.with("fixings", HEADER + FIRST + "PRIBOR 3M,2026-03-02,3.7%,2026-03-03\n")
                .onlyProblem();

        assertThat(problem.toString()).contains("line 3", "correction-windows: {CZK-PRIBOR-3M: DAYS}");
    }

    @Test
    void aWindowForAnUnknownIndexIsAnError() {
        assertThat(job.set("correction-windows: {PRIBOR: 5}").onlyProblem().toString())
                .startsWith("job.yaml: correction-windows");
    }

    @Test
    void theOnlyRateIsUsedWithAWarningIfPublishedAfterTheValuationDate() {
        Market market = job.with("fixings", HEADER + "PRIBOR 3M,2026-04-08,3.5%,2026-04-10\n")
                .market();

        assertThat(MarketFolder.fixing(market, "CZK-PRIBOR-3M", "2026-04-08")).isEqualTo(0.035);
        assertThat(job.warnings()).singleElement().asString().startsWith("LATE_FIXING");
    }

    @Test
    void allProblemsOfAllTablesAreListed() {
        job.with("fixings", HEADER + "PRIBOR 5M,2026-03-02,3.5%,\nPRIBOR 3M,2026-03-02,3.5%,2026-03-01\n")
                .with("holidays", "calendar,date\nCZPR+EUTA,2026-06-01\n")
                .with("successors", "index,from_date,successor\nEONIA,2022-01-03,ESTR\nESTR,2024-01-01,EONIA\n")
                .with("disruptions", "index,date,agent_rate\nESTR,2026-03-02,2%\nESTR,2026-03-02,2.1%\n");

        assertThat(job.problems())
                .extracting(Problem::file, Problem::line, Problem::code)
                .containsExactlyInAnyOrder(
                        tuple("1.txt", 3L, "BAD_DATE"),
                        tuple("2.txt", 2L, "UNKNOWN_CALENDAR"),
                        tuple("3.txt", 3L, "BAD_SUCCESSOR"),
                        tuple("4.txt", 3L, "CONFLICTING_VALUES"));
        assertThat(job.warnings()).singleElement().asString().contains("UNKNOWN_SERIES", "CZK-PRIBOR-5M");
    }

    @Test
    void rateEventsAndHolidaysReachTheMarket() {
        Market market = job.with("fixings", "date,rate\n2026-03-02,1.9\n", "index: ESTR", "unit: percent")
                .with("successors", "index,from_date,successor,spread\nEONIA,2022-01-03,ESTR,8.5bp\n")
                .with(
                        "disruptions",
                        "index,date,agent_rate\nPRIBOR 3M,2026-03-03,3.4%\nPRIBOR 3M,2026-03-03,\nPRIBOR 3M,2026-03-04,\n")
                .with("settled-corrections", "trade_id,payment_date\nT1,2026-03-04\n")
                .with("holidays", "calendar,date,open\nPrague,2026-06-01,\nCZPR,2026-05-08,YES\n")
                .market();

        assertThat(MarketFolder.fixing(market, "EUR-EONIA", "2026-03-02")).isCloseTo(0.019 + 0.00085, within(1e-17));
        assertThat(pribor(market).isDisrupted(day("2026-03-04"))).isTrue();
        assertThat(pribor(market).agentRate(day("2026-03-03")).rate().toDouble())
                .isEqualTo(0.034);
        assertThat(market.isSettled(new Market.SettledCorrection("T1", LocalDate.of(2026, 3, 4))))
                .isTrue();
        assertThat(pribor(market).index().calendar().isBusinessDay(day("2026-06-01")))
                .isFalse();
        assertThat(pribor(market).index().calendar().isBusinessDay(day("2026-05-08")))
                .isTrue();
    }
}
