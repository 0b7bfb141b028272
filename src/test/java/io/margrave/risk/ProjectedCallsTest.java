package io.margrave.risk;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.api.ExposureSensitivity;
import io.margrave.api.LiquidityNeed;
import io.margrave.api.ProjectedCall;
import io.margrave.api.PublishedDate;
import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.batch.Book;
import io.margrave.batch.Day;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Answers worked by hand. Under A0 we are owed EUR 1,000,000 in 365 days, rates are zero, and a euro is 25 koruny. A1 is
 * the same the other way round.
 */
class ProjectedCallsTest {
    private static final String TRADES =
            """
            trade_id,agreement_id,product,currency,notional,start_date,end_date,day_count,receive_fixed_amount,pay_fixed_amount
            T0,A0,SWAP,EUR,1,2026-01-05,2027-04-09,1/1,1000001,1
            T1,A1,SWAP,EUR,1,2026-01-05,2027-04-09,1/1,1,1000001
            """;
    private static final String CALLS =
            "agreement_id, status, net_exposure::BIGINT, call_amount::BIGINT, further_call::BIGINT";
    private static final String SCENARIOS = "  scenarios: scenarios.csv";

    private Book book;

    @BeforeEach
    void writeBook(@TempDir Path folder) {
        book = new Book(folder, 0);
        book.write("trades-1.csv", TRADES);
        book.write("agreements.csv", "agreement_id,base_currency,grouping\nA0,CZK,ALL\nA1,CZK,ALL\n");
        book.write("curves.csv", "curve,date,discount_factor\nEUR,2027-04-09,1\n");
        book.write("fx.csv", "date,pair,rate\n2026-04-09,EUR/CZK,25\n");
        scenarios("up,FX,EUR,4%,");
    }

    private void scenarios(String... rows) {
        book.write("scenarios.csv", "scenario,kind,name,shift,tenor\n" + String.join("\n", rows) + "\n");
    }

    private void configure(String... lines) {
        book.configure("  fx-rates: fx.csv", String.join("\n", lines));
    }

    private Day run(int exit, String... lines) {
        configure(lines);
        Book.Result result = book.run();
        assertThat(result.exit()).as(result.said()).isEqualTo(exit);
        return book.day();
    }

    private static List<String> calls(Day day) throws SQLException {
        return day.select(CALLS, "scenario_exposures", "ORDER BY 1");
    }

    @Test
    void liquidityIsNeverNettedAndTheLibraryReadsIt() throws Exception {
        Day day = run(0, SCENARIOS, "sensitivities: trade");

        assertThat(calls(day))
                .containsExactly("A0|CALL|26000000|26000000|1000000", "A1|CALL|-26000000|-26000000|-1000000");
        PublishedDate date = PublishedDate.open(day.folder().toString());
        assertThat(date.liquidity()).containsExactly(new LiquidityNeed("up", crowns(1_000_000), crowns(1_000_000), 0));
        List<Object> rows = new ArrayList<>();
        date.forEachProjectedCall(rows::add);
        date.forEachSensitivity(rows::add);
        GroupKey first = new GroupKey("A0", "ALL");
        assertThat(rows)
                .hasSize(6)
                .contains(
                        new ProjectedCall(
                                "up",
                                first,
                                Status.CALL,
                                crowns(0),
                                crowns(26_000_000),
                                crowns(26_000_000),
                                crowns(1_000_000)),
                        new ExposureSensitivity(first, "T0", "FX", "EUR", null, crowns(250_000)),
                        new ExposureSensitivity(first, "T0", "RATE", "EUR", LocalDate.of(2027, 4, 9), crowns(-2_500)));
        assertThat(date.differences()).isEmpty();
        assertThat(reportOf(day))
                .contains(
                        "up CZK All groups 1,000,000.00 A1 ALL 1,000,000.00",
                        "up CZK 1,000,000.00 1,000,000.00 0.00 0 0");
    }

    private static String reportOf(Day day) throws IOException {
        return Files.readString(day.folder().resolve("report.html")).replaceAll("(<[^>]*>|\\s)+", " ");
    }

    private static Money crowns(long amount) {
        return new Money(Currency.CZK, 100 * amount);
    }

    @Test
    void theirFigureMovesOppositeToOurs() throws Exception {
        book.write(
                "agreements.csv",
                "agreement_id,base_currency,grouping,valuation_agent\nA0,CZK,ALL,BOTH\nA1,CZK,ALL,THEM\n");
        book.write("theirs.csv", "agreement_id,net_exposure\nA0,-24000000\nA1,25200000\n");

        assertThat(calls(run(0, SCENARIOS, "  their-exposures: theirs.csv")))
                .containsExactly("A0|CALL|25500000|25500000|1000000", "A1|CALL|-26200000|-26200000|-1000000");
    }

    /** They ask for 100,000 more than our figure, which the tolerance allows, today and after the move. */
    @Test
    void theirCallMovesWithOurFigureForIt() throws Exception {
        book.write(
                "agreements.csv",
                "agreement_id,base_currency,grouping,dispute_tolerance\nA0,CZK,ALL,\nA1,CZK,ALL,200000\n");
        book.write("theirs.csv", "agreement_id,date,amount\nA1,2026-04-09,25100000\n");

        assertThat(calls(run(0, SCENARIOS, "  their-calls: theirs.csv")))
                .contains("A1|CALL|-26000000|-26100000|-1000000");
    }

    /** The annex would test the threshold on 26 − 25.5 million, and call nothing. */
    @Test
    void anIsdaAgreementKeepsItsOwnRule() throws Exception {
        book.write("held.csv", "agreement_id,holder,asset,quantity\nA0,US,CZK,25500000\n");
        book.write(
                "agreements.csv",
                "agreement_id,base_currency,cash_interest_rate,margin_terms,threshold_us,threshold_them\nA0,CZK,0,ISDA,2000000,2000000\nA1,CZK,0,,,\n");

        assertThat(calls(run(0, SCENARIOS, "  collateral: held.csv"))).contains("A0|CALL|500000|-1500000|1000000");
    }

    @Test
    void theLedgersMarginMovesToo() throws Exception {
        book.write("held.csv", "agreement_id,holder,asset,quantity\nA0,US,EUR,600000\n");
        book.write(
                "agreements.csv",
                "agreement_id,base_currency,grouping,cash_interest_rate\nA0,CZK,ALL,0\nA1,CZK,ALL,0\n");

        assertThat(calls(run(0, SCENARIOS, "  collateral: held.csv", "ledger-from: 2026-04-09")))
                .contains("A0|CALL|10400000|10400000|400000");
    }

    @Test
    void aHeldGroupHasNoFigures() throws Exception {
        book.append(Book.swap("BAD", "A1", 1).replace("2027-01-05", "soon"));

        Day day = run(3, SCENARIOS, "sensitivities: group");

        assertThat(calls(day)).contains("A1|HELD|null|null|null");
        assertThat(day.select("DISTINCT agreement_id", "sensitivities", "")).containsExactly("A0");
        assertThat(reportOf(day)).contains("6M 0.00 1Y -2,500.00 2Y 0.00", "FX EUR CZK +250,000.00");
        assertThat(day.select("deliver::BIGINT, receive::BIGINT, groups_held", "liquidity", ""))
                .containsExactly("0|1000000|1");
        assertThat(book.command("explain", "--agreement", "A1", "--scenario", "up")
                        .exit())
                .isEqualTo(3);
    }

    /** Together the rows take 2,000 percentage points from the rate, and the value grows e^20 times. */
    @Test
    void aValueBeyondTheLimitHoldsItsGroupInThatScenarioAlone() throws Exception {
        scenarios(Stream.concat(
                        Stream.of("up,FX,EUR,4%,"),
                        IntStream.rangeClosed(1, 40).mapToObj(stars -> "absurd,RATE," + "*".repeat(stars) + ",-50%,"))
                .toArray(String[]::new));

        Day day = run(0, SCENARIOS);

        assertThat(day.select("DISTINCT scenario, status", "scenario_exposures", ""))
                .containsExactlyInAnyOrder("up|CALL", "absurd|HELD");
        assertThat(PublishedDate.open(day.folder().toString()).warnings())
                .anyMatch(warning -> warning.contains("In the scenario 'absurd'"));
    }

    @Test
    void aGroupUnderReviewIsProjectedAsIfApproved() throws Exception {
        book.write("fx.csv", "date,pair,rate\n2026-04-08,EUR/CZK,15\n2026-04-09,EUR/CZK,25\n");
        configure("controls: hold");
        book.run("--date", "2026-04-08");

        Day day = run(3, SCENARIOS, "controls: hold");

        assertThat(day.select("DISTINCT status", "exposures", "")).containsExactly("REVIEW");
        assertThat(day.select(CALLS + ", under_review", "scenario_exposures", ""))
                .contains("A0|CALL|26000000|26000000|1000000|true");
    }

    /** 25,000,000 × e^−shift, where the job's sizes replace the usual ones, and short = S × e^−0.25. */
    @Test
    void supervisoryShocks() throws Exception {
        Day day = run(0, "supervisory-shocks: true", "shock-sizes: {EUR: 100/200/300}");

        assertThat(day.select("scenario, net_exposure::BIGINT", "scenario_exposures", "WHERE agreement_id = 'A0'"))
                .hasSize(6)
                .contains(
                        "supervisory parallel up|" + Math.round(25e6 * Math.exp(-0.01)),
                        "supervisory short down|" + Math.round(25e6 * Math.exp(0.02 * Math.exp(-0.25))),
                        "supervisory steepener|"
                                + Math.round(25e6
                                        * Math.exp(
                                                0.65 * 0.02 * Math.exp(-0.25) - 0.9 * 0.03 * (1 - Math.exp(-0.25)))));
    }

    /** Easter takes 3 and 6 April. The euro's curve is flat on each date. */
    private void writeHistory() {
        book.write(
                "fx.csv",
                "date,pair,rate\n2026-04-02,EUR/CZK,25\n2026-04-07,EUR/CZK,20\n2026-04-08,EUR/CZK,24\n2026-04-09,EUR/CZK,25\n");
        book.write(
                "curves.csv",
                "curve,date,zero_rate,as_of\nEUR,2030-01-01,1%,2026-04-02\nEUR,2030-01-01,1%,2026-04-07\nEUR,2030-01-01,0,2026-04-08\nEUR,2027-04-09,0,2026-04-09\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inputs", "published"})
    void history(String source) throws Exception {
        writeHistory();
        if (source.equals("published")) {
            configure();
            book.run("--from", "2026-04-02", "--to", "2026-04-08");
        }

        Day day = run(0, "historical-scenarios: 3", "historical-source: " + source);

        long risen = Math.round(25e6 * 1.2 * Math.exp(0.01));
        assertThat(day.select(
                        "scenario, net_exposure::BIGINT", "scenario_exposures", "WHERE agreement_id = 'A0' ORDER BY 1"))
                .containsExactly(
                        "history 2026-04-07|20000000", "history 2026-04-08|" + risen, "history 2026-04-09|26041667");
        long most = risen - 25_000_000;
        assertThat(day.select("agreement_id, scenarios, loss_99::BIGINT, deliver_99::BIGINT", "tail_risk", ""))
                .containsExactlyInAnyOrder("A0|3|5000000|5000000", "A1|3|" + most + "|" + most, "null|3|0|" + most);
        assertThat(reportOf(day)).contains("3 moves CZK", "We deliver, 99% 5,301,50");
    }

    @Test
    void historyOverTwoDays() throws Exception {
        writeHistory();

        assertThat(run(0, "historical-scenarios: 1", "historical-horizon: 2")
                        .select("net_exposure::BIGINT", "scenario_exposures", "WHERE agreement_id = 'A0'"))
                .containsExactly("" + Math.round(25e6 * 1.25 * Math.exp(0.01)));
        configure("historical-scenarios: 3", "historical-horizon: 2");
        assertThat(book.command("validate").said()).contains("asks for 3 moves, and the history has 2");
    }

    /** From 3.65% to 3.66%, and from 25 to 25.025. The value is 25,025,000 × e^−0.0366. */
    @Test
    void sensitivitiesDivideTheDaysMarketMove() throws Exception {
        book.write("fx.csv", "date,pair,rate\n2026-04-08,EUR/CZK,25\n2026-04-09,EUR/CZK,25.025\n");
        book.write(
                "curves.csv",
                "curve,date,zero_rate,as_of\nEUR,2027-04-09,3.65%,2026-04-08\nEUR,2027-04-09,3.66%,2026-04-09\n");
        configure();
        book.run("--date", "2026-04-08");

        Day day = run(0, "sensitivities: group");

        double value = 25_025_000 * Math.exp(-0.0366);
        double move = value - 25e6 * Math.exp(-0.0365 * 366 / 365);
        assertThat(day.select("cause, amount::BIGINT", "changes", "WHERE agreement_id = 'A0' AND abs(amount) > 1"))
                .containsExactlyInAnyOrder(
                        "TIME|" + Math.round(value * 1e-4),
                        "RATES|" + Math.round(value * -1e-4),
                        "FX|" + Math.round(value * 0.025 / 25.025));
        assertThat(day.select("sum(amount)::BIGINT", "changes", "WHERE agreement_id = 'A0'"))
                .containsExactly("" + Math.round(move));
        assertThat(book.command("explain", "--agreement", "A0").said())
                .containsPattern("FX +Exchange rates +CZK 24,10");
    }

    /** We lend 100 shares that rise by 10. The option is at the money, and its vega is 25,000,000 × φ(0.101 / 2). */
    @Test
    void andSoTheyDoAMoveOfPricesAndVolatilities() throws Exception {
        book.write(
                "trades-1.csv",
                "trade_id,agreement_id,product,side,security_id,quantity,start_date\nL,A0,SECURITIES_LOAN,LEND,SHARE,100,2026-01-05\n");
        book.write(
                "trades-2.csv",
                "trade_id,agreement_id,product,side,option_type,reference_currency,settlement_currency,reference_amount,pair,rate,expiry_date,settlement_date\nO,A1,FX_OPTION,BUY,CALL,EUR,CZK,1000000,EUR/CZK,25,2027-04-09,2027-04-09\n");
        book.write("curves.csv", "curve,date,discount_factor\nEUR,2027-04-09,1\nCZK,2027-04-09,1\n");
        book.write("fx.csv", "date,pair,rate\n2026-04-08,EUR/CZK,25\n2026-04-09,EUR/CZK,25\n");
        book.write("shares.csv", "security_id,kind,currency\nSHARE,EQUITY,CZK\n");
        book.write("prices.csv", "security_id,date,price\nSHARE,2026-04-08,200\nSHARE,2026-04-09,210\n");
        book.write("2026-04-08.csv", "name,kind,model,volatility\nEUR/CZK,FX,LOGNORMAL,10%\n");
        book.write("2026-04-09.csv", "name,kind,model,volatility\nEUR/CZK,FX,LOGNORMAL,10.1%\n");
        String inputs = "  securities: shares.csv\n  prices: prices.csv\n  volatilities: '{date}.csv'";
        configure(inputs);
        book.run("--date", "2026-04-08");

        long vega = Math.round(25e6 * 0.001 * Math.exp(-0.0505 * 0.0505 / 2) / Math.sqrt(2 * Math.PI));
        assertThat(run(0, inputs, "sensitivities: group")
                        .select("agreement_id, cause, amount::BIGINT", "changes", "WHERE cause <> 'MARKET'"))
                .containsExactlyInAnyOrder("A0|PRICES|1000", "A1|VOLATILITY|" + vega);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "s,RATE,EURO,1%,; names no curve of this job, which has EUR",
                "s,FX,USD,1%,; names no currency",
                "s,PRICE,*,1%,; names no security",
                "s,VOLATILITY,*,1%,; names no index or pair",
                "s,RATE,EUR,100,; shift",
                "s,FX,EUR,-100%,; takes 100% or more from EUR",
                "s,FX,EUR,1%,1Y; is for RATE only",
                "s,RATE,EUR,,; shift",
                "up,FX,EUR,1%,; is shifted twice",
                "supervisory short up,FX,EUR,1%,; a scenario that the job makes itself"
            })
    void aBadScenarioStopsTheRun(String row, String words) {
        scenarios("up,FX,EUR,4%,", row);
        configure(SCENARIOS, "supervisory-shocks: true");

        for (String command : List.of("validate", "run")) {
            Book.Result result = book.command(command);
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.said()).contains("scenarios.csv", words);
        }
        assertThat(book.day().exists()).isFalse();
    }

    @Test
    void tooManyScenariosTimesGroupsAreRefused() {
        scenarios(IntStream.range(0, 10_000)
                .mapToObj(i -> "s" + i + ",FX,EUR,1%,")
                .toArray(String[]::new));
        book.write("agreements.csv", "agreement_id,base_currency,grouping\nA0,CZK,PER_TRADE\nA1,CZK,ALL\n");
        book.append(IntStream.range(0, 10_000)
                .mapToObj(i -> Book.swap("M" + i, "A0", 1).replace("CZK", "EUR"))
                .collect(Collectors.joining()));
        configure(SCENARIOS);

        for (String command : List.of("validate", "run")) {
            Book.Result result = book.command(command);
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.said()).contains("10,000 scenarios allow 10,000 groups");
        }
    }

    @Test
    void explainShowsTheScenarioBesideToday() {
        configure(SCENARIOS);

        assertThat(book.command("explain", "--agreement", "A0", "--scenario", "up")
                        .said())
                .containsPattern("The worth of EUR +\\+4.00%")
                .containsPattern("Call +25,000,000.00 +26,000,000.00 +\\+1,000,000.00")
                .containsPattern("T0 +SWAP +25,000,000.00 +26,000,000.00");
        assertThat(book.command("explain", "--trade", "T1", "--scenario", "up").said())
                .containsPattern("Change +CZK -1,000,000.00");
        Book.Result unknown = book.command("explain", "--agreement", "A0", "--scenario", "down");
        assertThat(unknown.exit()).isEqualTo(2);
        assertThat(unknown.said()).contains("'down' is not a scenario of this job, which has 'up'");
    }
}
