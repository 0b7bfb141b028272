package io.margrave.control;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.Day;
import io.margrave.engine.compare.ComparedDate;
import io.margrave.output.publish.PublishedDay;
import io.margrave.report.Desk;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips as a desk would meet them, over three days. Curves are flat, so values can be worked out in the head. */
class ControlsTest {
    private static final String TUESDAY = "2026-04-07";
    private static final String WEDNESDAY = "2026-04-08";
    private static final String FRIDAY = "2026-04-10";
    private static final String SWAPS =
            "trade_id,agreement_id,product,currency,notional,start_date,end_date,day_count,frequency,pay_fixed_rate,receive_fixed_rate";
    /** No call is ever made, so that none has to be followed up. */
    private static final String AGREEMENTS = "agreement_id,base_currency,grouping,threshold_us,threshold_them";

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        desk = new Desk(folder)
                .set("controls: hold")
                .set("report: false")
                .input(
                        "agreements",
                        AGREEMENTS,
                        "A,CZK,ALL,1000000000000,1000000000000",
                        "B,CZK,ALL,1000000000000,1000000000000");
    }

    /** It receives 2% net, once a year. */
    private static String swap(String id, String notional) {
        return id + ",A,SWAP,CZK," + notional + ",2025-04-08,2028-04-08,1/1,1Y,1%,3%";
    }

    /** The curve's one node moves with the date, so that it is not stale. */
    private Desk book(String date, String... swaps) throws IOException {
        return desk.input(
                        "trades",
                        Stream.concat(Stream.of(SWAPS), Stream.of(swaps)).toArray(String[]::new))
                .input(
                        "curves",
                        "curve,date,discount_factor",
                        "CZK," + LocalDate.parse(date).plusYears(5) + ",1");
    }

    private List<String> select(String date, String columns, String table) throws SQLException {
        return new Day(desk.day().resolveSibling(date)).select(columns, table, "ORDER BY ALL");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1000000;1000000000;size",
                "1%,3%;3%,1%;turned round",
                "1%,3%;0.01%,3%;fixed rate",
                "2028-04-08;2082-04-08;ends on",
                "2028-04-08;2026-04-01;ends on",
                "S,A;S,B;from agreement A to B"
            })
    void aChangedTradeIsHeldUntilItIsMended(String right, String slip, String seen) throws Exception {
        book(TUESDAY, swap("S", "1000000")).run(0, "--date", TUESDAY);
        book(WEDNESDAY, swap("S", "1000000").replace(right, slip)).run(3, "--date", WEDNESDAY);

        assertThat(select(WEDNESDAY, "code, trade_id, message", "exceptions"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row)
                        .startsWith("TRADE_CHANGED|S|")
                        .contains(seen, "--code TRADE_CHANGED --trade S"));
        assertThat(select(WEDNESDAY, "DISTINCT status", "exposures")).containsExactly("REVIEW");

        book(Desk.DATE, swap("S", "1000000")).run(0);
        assertThat(select(Desk.DATE, "code", "exceptions")).isEmpty();
    }

    @Test
    void aVanishedTradeIsRaisedAgainUntilItIsApproved() throws Exception {
        book(TUESDAY, swap("S", "1000000"), swap("GONE", "500")).run(0, "--date", TUESDAY);
        book(WEDNESDAY, swap("S", "1000000")).run(3, "--date", WEDNESDAY);
        book(Desk.DATE, swap("S", "1000000"));

        assertThat(desk.margrave("validate").exit()).isEqualTo(3);
        assertThat(desk.margrave("explain", "--agreement", "A").out()).contains("TRADE_VANISHED", "REVIEW");
        desk.run(3);
        assertThat(select(Desk.DATE, "code, trade_id, since, previous::INT", "exceptions"))
                .containsExactly("TRADE_VANISHED|GONE|" + WEDNESDAY + "|30");

        desk.input("approvals", "date,agreement_id,code,approved_by", WEDNESDAY + ",A,TRADE_VANISHED,boss")
                .run(0, "--rerun");
        assertThat(select(Desk.DATE, "approved_by", "exceptions")).containsExactly("boss");
        book("2026-04-10", swap("S", "1000000")).run(0, "--date", "2026-04-10");
        assertThat(select("2026-04-10", "code", "exceptions")).isEmpty();
    }

    @Test
    void aTradeThatIsRejectedForADayIsStillHeldAgainstWhatItWas() throws Exception {
        book(TUESDAY, swap("S", "1000000")).run(0, "--date", TUESDAY);
        book(WEDNESDAY, swap("S", "lost")).run(3, "--date", WEDNESDAY);
        book(Desk.DATE, swap("S", "1000")).run(3);

        assertThat(select(WEDNESDAY, "code", "exceptions")).isEmpty();
        assertThat(select(Desk.DATE, "code, previous::INT, current::INT", "exceptions"))
                .containsExactly("TRADE_CHANGED|1000000|1000");
    }

    @Test
    void aJumpLastsOnlyForTheGroupsThatUseItAndHaveNotApprovedIt() throws Exception {
        desk.quoted("E,A,EUR,100", "C,B,CZK,100")
                .input(
                        "fx-rates",
                        "date,pair,rate",
                        TUESDAY + ",EUR/CZK,25",
                        WEDNESDAY + ",EUR/CZK,0.04",
                        Desk.DATE + ",EUR/CZK,0.04",
                        "2026-04-10,CZK/EUR,0.04");

        desk.run(0, "--date", TUESDAY).run(3, "--date", WEDNESDAY).run(3).run(0, "--date", "2026-04-10");

        assertThat(select(Desk.DATE, "agreement_id, code, subject, previous::INT, since", "exceptions"))
                .containsExactly("A|MARKET_JUMP|FX EUR/CZK|25|" + WEDNESDAY);
    }

    @Test
    void aLimitCanBeChanged() throws Exception {
        desk.set("control-limits: {exchange-rate-move: 25%}")
                .quoted("E,A,EUR,100")
                .input(
                        "fx-rates",
                        "date,pair,rate",
                        TUESDAY + ",EUR/CZK,25",
                        WEDNESDAY + ",EUR/CZK,30",
                        Desk.DATE + ",EUR/CZK,37.5");

        desk.run(0, "--date", TUESDAY).run(0, "--date", WEDNESDAY).run(3);
    }

    @Test
    void aCurveThatJumpsOrStandsStillIsFound() throws Exception {
        book(TUESDAY, swap("S", "1000000"))
                .input("curves", "curve,date,zero_rate", "CZK,2031-01-01,3%")
                .run(0, "--date", TUESDAY);
        desk.input("curves", "curve,date,zero_rate", "CZK,2031-01-01,4.5%")
                .run(3, "--date", WEDNESDAY)
                .run(3);

        assertThat(select(Desk.DATE, "code, subject", "exceptions"))
                .containsExactly("MARKET_JUMP|CURVE CZK 2031-01-01", "STALE_MARKET|CURVE CZK");
    }

    @Test
    void aLostThresholdAndAnOutsizedNewTradeAreFound() throws Exception {
        List<String> swaps = new ArrayList<>(IntStream.range(0, 5)
                .mapToObj(number -> swap("S" + number, "1000000"))
                .toList());
        book(TUESDAY, swaps.toArray(String[]::new)).run(0, "--date", TUESDAY);
        swaps.add(swap("BIG", "1000000000"));
        desk.input("agreements", AGREEMENTS, "A,CZK,ALL,,1000000000000");
        book(WEDNESDAY, swaps.toArray(String[]::new)).run(3, "--date", WEDNESDAY);
        book(Desk.DATE, swaps.toArray(String[]::new)).run(3);

        assertThat(select(Desk.DATE, "code, coalesce(trade_id, subject), since", "exceptions"))
                .containsExactly("OUTSIZED_TRADE|BIG|" + WEDNESDAY, "TERMS_CHANGED|TERM threshold_us A|" + WEDNESDAY);
    }

    @Test
    void theCausesTellPaymentsAndAmendmentsApart() throws Exception {
        book(TUESDAY, swap("PAYS", "1000000"), swap("HALVED", "2000"), swap("ENDED", "100"))
                .run(0, "--date", TUESDAY);
        book(WEDNESDAY, swap("PAYS", "1000000"), swap("HALVED", "1000"), swap("NEW", "300"))
                .input("terminations", "trade_id,date", "ENDED," + WEDNESDAY)
                .run(0, "--date", WEDNESDAY);

        // Three payments of 2% were to come, and two are. HALVED was worth 120, has paid 40, and is worth 40.
        assertThat(select(WEDNESDAY, "cause, amount::INT", "changes"))
                .containsExactly("AMENDED_TRADES|-40", "ENDED_TRADES|-6", "NEW_TRADES|12", "PAYMENTS|-20040");
        assertThat(select(WEDNESDAY, "trade_id", "largest_moves")).containsExactly("ENDED", "HALVED", "NEW");
    }

    @Test
    void changesAddUpAndFindingsAreTheSameHoweverTheBookIsCut(@TempDir Path other) throws Exception {
        List<List<String>> results = new ArrayList<>();
        for (Desk cut : List.of(
                desk,
                new Desk(other)
                        .set("controls: hold")
                        .set("partition-bytes: 900")
                        .input(
                                "agreements",
                                AGREEMENTS,
                                "A,CZK,ALL,1000000000000,1000000000000",
                                "B,CZK,ALL,1000000000000,1000000000000"))) {
            desk = cut;
            Random random = new Random(15);
            for (String date : List.of(WEDNESDAY, Desk.DATE)) {
                desk.quoted(IntStream.range(0, 900)
                                .filter(unused -> random.nextInt(3) > 0)
                                .mapToObj(number -> "T" + number + (number % 4 == 0 ? ",A" : ",B") + ",CZK,"
                                        + (1000 + random.nextInt(9000)))
                                .toArray(String[]::new))
                        .run(date.equals(WEDNESDAY) ? 0 : 3, "--date", date);
            }
            results.add(new Day(desk.day()).contents());
            assertThat(select(Desk.DATE, "agreement_id, sum(amount)", "changes", "GROUP BY 1"))
                    .isEqualTo(new Day(desk.day().resolveSibling("2*"))
                            .select(
                                    "agreement_id, sum(if(valuation_date = '" + Desk.DATE
                                            + "', 1, -1) * own_net_exposure)",
                                    "exposures",
                                    "GROUP BY 1 ORDER BY 1"));
            assertThat(select(Desk.DATE, "count(*)", "exceptions", "WHERE agreement_id = 'B'"))
                    .containsExactly(String.valueOf(GroupNotes.LISTED_OF_A_CODE + 1));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    private List<String> select(String date, String columns, String table, String rest) throws SQLException {
        return new Day(desk.day().resolveSibling(date)).select(columns, table, rest + " ORDER BY 1");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, CALL_REPEATED",
        "5000, 0,",
        "0, 5000,",
        "2000, 3000,",
        "50000, 0, COLLATERAL_BREAK",
        "5000, 5000, COLLATERAL_BREAK"
    })
    void aCallThatIsFollowedUpByHandMustShowOnce(int held, int pending, String code) throws Exception {
        desk.input("agreements", "agreement_id,base_currency,grouping,cash_interest_rate", "A,CZK,ALL,0")
                .quoted("T,A,CZK,5000")
                .run(0, "--date", WEDNESDAY);
        desk.input("collateral", "agreement_id,holder,asset,quantity", held == 0 ? "" : "A,US,CZK," + held)
                .input("pending", "agreement_id,recipient,amount", pending == 0 ? "" : "A,US," + pending)
                .run(code == null ? 0 : 3);

        assertThat(select(Desk.DATE, "code", "exceptions"))
                .isEqualTo(Stream.ofNullable(code).toList());
    }

    /** On Tuesday they are called for 5,000. */
    private Desk called() throws IOException {
        return desk.input(
                        "agreements",
                        "agreement_id,base_currency,grouping,cash_interest_rate,transfer_days",
                        "A,CZK,ALL,0,1")
                .quoted("T,A,CZK,5000")
                .run(0, "--date", TUESDAY);
    }

    @Test
    void aCallThatIsSettledInPartsBreaksNothingUnderTheLedger() throws Exception {
        desk.set("ledger-from: " + TUESDAY);
        called().input(
                        "settlements",
                        "agreement_id,date,call_date,quantity",
                        "A," + WEDNESDAY + "," + TUESDAY + ",2000",
                        "A," + FRIDAY + "," + TUESDAY + ",")
                .input(
                        "custody",
                        "agreement_id,holder,asset,quantity,date",
                        "A,US,CZK,2000," + WEDNESDAY,
                        "A,US,CZK,2000," + Desk.DATE,
                        "A,US,CZK,5000," + FRIDAY)
                .run(0, "--from", WEDNESDAY, "--to", FRIDAY);

        assertThat(select("2*", "margin_balance::INT, pending::INT", "exposures"))
                .containsExactly("0|0", "2000|3000", "2000|3000", "5000|0");
    }

    @ParameterizedTest
    @CsvSource({"2000, 0", "2000000, 3"})
    void aPartSettlementWithoutTheLedgerIsCheckedByItsValue(int held, int exit) throws Exception {
        desk.set("carry-forward: true");
        called().input(
                        "settlements",
                        "agreement_id,date,call_date,settled_so_far",
                        "A," + WEDNESDAY + "," + TUESDAY + ",2000")
                .input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK," + held)
                .run(exit, "--date", WEDNESDAY)
                .run(exit);
        desk.input(
                        "settlements",
                        "agreement_id,date,call_date,settled_so_far",
                        "A," + WEDNESDAY + "," + TUESDAY + ",2000",
                        "A," + FRIDAY + "," + TUESDAY + ",")
                .input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK,5000")
                .run(0, "--date", FRIDAY);
    }

    @Test
    void aPartSettlementThatCollateralShowsOnlyLaterIsNoBreakOnceItDoes() throws Exception {
        desk.set("carry-forward: true");
        called().input(
                        "settlements",
                        "agreement_id,date,call_date,settled_so_far",
                        "A," + WEDNESDAY + "," + TUESDAY + ",2000")
                .run(3, "--date", WEDNESDAY)
                .run(3);
        desk.input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK,2000")
                .run(0, "--date", FRIDAY);
    }

    @Test
    void aBreakWithCustodyOutlastsADayWithoutAStatement() throws Exception {
        desk.set("ledger-from: " + TUESDAY);
        called().input("custody", "agreement_id,holder,asset,quantity,date", "A,US,CZK,5000," + WEDNESDAY)
                .run(3, "--date", WEDNESDAY)
                .run(3);
        desk.input("settlements", "agreement_id,date,call_date", "A," + WEDNESDAY + "," + TUESDAY)
                .run(0, "--date", FRIDAY);

        assertThat(select(Desk.DATE, "code, since", "exceptions")).containsExactly("COLLATERAL_BREAK|" + WEDNESDAY);
    }

    @Test
    void aSettlementWithZerosTooManyIsHeldUntilItIsCorrected() throws Exception {
        String columns = "agreement_id,date,call_date,provider,asset,quantity";
        String slip = "A," + WEDNESDAY + "," + TUESDAY + ",,,50000";
        desk.set("ledger-from: " + TUESDAY);
        called().input("settlements", columns, slip).run(3, "--date", WEDNESDAY).run(3);
        desk.input("settlements", columns, slip, "A," + FRIDAY + ",,US,CZK,45000")
                .run(0, "--date", FRIDAY);

        assertThat(select(Desk.DATE, "code, previous::INT, current::INT", "exceptions"))
                .containsExactly("COLLATERAL_BREAK|5000|50000");
    }

    @Test
    void aPendingCallWithZerosTooManyIsHeldUntilItIsMended() throws Exception {
        called().input("pending", "agreement_id,recipient,amount", "A,US,5000000")
                .run(3, "--date", WEDNESDAY)
                .run(3);
        desk.input("pending", "agreement_id,recipient,amount", "A,US,5000").run(0, "--date", FRIDAY);
    }

    @Test
    void aNewBaseCurrencyIsHeldUntilItIsMended() throws Exception {
        desk.input("fx-rates", "date,pair,rate", WEDNESDAY + ",EUR/CZK,25", Desk.DATE + ",EUR/CZK,25");
        book(TUESDAY, swap("S", "1000000")).run(0, "--date", TUESDAY);
        desk.input("agreements", AGREEMENTS, "A,EUR,ALL,1000000000000,1000000000000");
        book(WEDNESDAY, swap("S", "1000000")).run(3, "--date", WEDNESDAY);
        book(Desk.DATE, swap("S", "1000000")).run(3);
        desk.input("agreements", AGREEMENTS, "A,CZK,ALL,1000000000000,1000000000000");
        book(FRIDAY, swap("S", "1000000")).run(0, "--date", FRIDAY);

        assertThat(select(Desk.DATE, "code, since", "exceptions")).containsExactly("TERMS_CHANGED|" + WEDNESDAY);
    }

    @Test
    void theSameCurveQuotesAreStaleThoughTheirNodesHaveMoved() throws Exception {
        String columns = "curve,instrument,tenor,quote";
        desk.input("trades", SWAPS, swap("S", "1000000"))
                .input("curve-quotes", columns, "CZK,DEPOSIT,3M,3.5%", "CZK,DEPOSIT,12M,3.6%")
                .run(0, "--date", TUESDAY)
                .run(3, "--date", WEDNESDAY);
        desk.input("curve-quotes", columns, "CZK,DEPOSIT,3M,3.5%", "CZK,DEPOSIT,12M,3.61%")
                .run(0);

        assertThat(select(WEDNESDAY, "code, subject", "exceptions")).containsExactly("STALE_MARKET|CURVE CZK");
    }

    /** The Minimum Transfer Amount is 1,000. */
    @ParameterizedTest
    @CsvSource({
        "5000, -5200, -6000, 3",
        "5000, -2000, -2100, 0",
        "400, -400, -400, 0",
        "5000000, 5100, 6000, 3",
        "5000, 0, 0, 0"
    })
    void aQuotationIsHeldWhileItLooksLikeASlip(int first, int second, int third, int exit) throws Exception {
        desk.input("agreements", AGREEMENTS + ",minimum_transfer", "A,CZK,ALL,1000000000000,1000000000000,1000");
        desk.quoted("T,A,CZK," + first).run(0, "--date", TUESDAY);
        desk.quoted("T,A,CZK," + second).run(exit, "--date", WEDNESDAY);
        desk.quoted("T,A,CZK," + third).run(exit);
        desk.quoted("T,A,CZK," + first).run(0, "--date", FRIDAY);
    }

    /** Their figure is positive when they would receive, so the right one is -5,000. */
    @ParameterizedTest
    @CsvSource({"-5100, 0", "5100, 3", "-5100000, 3"})
    void theirFigureMustMirrorOurs(int theirs, int exit) throws Exception {
        desk.quoted("T,A,CZK,5000")
                .input("their-exposures", "agreement_id,net_exposure", "A," + theirs)
                .run(exit);

        assertThat(select(Desk.DATE, "code", "exceptions")).isEqualTo(exit == 0 ? List.of() : List.of("THEIR_FIGURE"));
    }

    @Test
    void weDoNotPayWhileTheyAreOverdue() throws Exception {
        desk.set("ledger-from: " + TUESDAY);
        called().quoted("T,A,CZK,-20000").run(3);

        assertThat(select(Desk.DATE, "code, current::INT", "exceptions")).containsExactly("THEY_ARE_OVERDUE|5000");
    }

    @Test
    void theRestOfAPartSettlementMayBeCancelled() throws Exception {
        desk.set("carry-forward: true");
        called().input(
                        "settlements",
                        "agreement_id,date,call_date,settled_so_far,status",
                        "A," + WEDNESDAY + "," + TUESDAY + ",2000,",
                        "A," + Desk.DATE + "," + TUESDAY + ",,CANCELLED")
                .input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK,2000")
                .run(0, "--from", WEDNESDAY, "--to", Desk.DATE);
    }

    @Test
    void aHoldingThatIsMendedADayLaterIsNoBreakThoughItsCallIsGone() throws Exception {
        called().input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK,50000")
                .run(3, "--date", WEDNESDAY)
                .run(3);
        desk.input("collateral", "agreement_id,holder,asset,quantity", "A,US,CZK,5000")
                .run(0, "--date", FRIDAY);
    }

    /** Or a second empty export of a large book would be compared in one piece. */
    @Test
    void vanishedTradesCountTowardsTheSizeOfTheNextComparison() throws Exception {
        book(
                        WEDNESDAY,
                        IntStream.range(0, 1000)
                                .mapToObj(number -> swap("S" + number, "100"))
                                .toArray(String[]::new))
                .run(0, "--date", WEDNESDAY);
        book(Desk.DATE).run(3);

        assertThat(new ComparedDate(PublishedDay.open(Location.of(desk.day()))).trades())
                .isBetween(500L, 1000L);
    }

    @Test
    void aSchedulerHearsOfFindings(@TempDir Path withReport) throws Exception {
        desk = new Desk(withReport).set("name: eod").input("agreements", AGREEMENTS, "A,CZK,ALL,1000000,1000000");
        book(WEDNESDAY, swap("S", "1000000"), swap("GONE", "500")).run(0, "--date", WEDNESDAY);
        book(Desk.DATE, swap("S", "1000000"));

        assertThat(desk.margrave("validate", "--json").out())
                .contains(
                        "\"findings\":1",
                        "\"first_findings\":[{\"agreement_id\":\"A\",\"group_id\":\"ALL\",\"trade_id\":\"GONE\"");
        desk.run(0);
        assertThat(desk.day().resolve("metrics.prom"))
                .content()
                .contains("margrave_findings{job_name=\"eod\",code=\"TRADE_VANISHED\"} 1", "code=\"MARKET_JUMP\"} 0");
    }
}
