package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.report.Desk.Said;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
    private Desk desk;

    @BeforeEach
    void agreements(@TempDir Path folder) throws IOException {
        desk = new Desk(folder)
                .input(
                        "agreements",
                        "agreement_id,base_currency,grouping,threshold_us,minimum_transfer,rounding,independent_amount_us",
                        "ALFA,CZK,BY_TYPE,1000,100,500,250",
                        "BETA,CZK,CUSTOM,,,,");
    }

    /** Both periods have 91 days. The second's fixing date is 2026-02-05. */
    private void swapInEuros(String... fixings) throws IOException {
        desk.input(
                        "trades",
                        "trade_id,agreement_id,product,currency,notional,start_date,period_ends,end_date,day_count,"
                                + "pay_fixed_rate,receive_index",
                        "S,ALFA,SWAP,EUR,3600000,2025-11-10,2026-02-09|2026-05-11,2026-05-11,Actual/360,3%,EUR-EURIBOR-3M")
                .input("curves", "curve,date,discount_factor", "EUR,2026-05-11,0.99")
                .input("fx-rates", "date,pair,rate", "2026-04-09,EUR/CZK,25")
                .input("fixings", "index,date,rate,published\n" + String.join("\n", fixings));
    }

    @Test
    void followsATradeFromItsFixingToItsValue() throws IOException {
        swapInEuros("EUR-EURIBOR-3M,2026-02-05,3.8725%,");

        Said said = desk.margrave("explain", "--trade", "S");

        // 3,600,000 × 91/360 = 910,000; at 3.873% and 3% that is 35,244.30 and 27,300; 7,944.30 × 0.99 × 25.
        assertThat(said.rows())
                .as(said.err())
                .containsSubsequence(
                        "Leg that we receive, period 2",
                        "IR 4(11)|Calculation Period 2026-02-09 to 2026-05-11",
                        "IR 4(3)|Calculation Amount|3,600,000",
                        "IR 4(7)|Day count fraction, Actual/360, 2026-02-09 to 2026-05-11|0.252777777778",
                        "IR 4(5)|EUR-EURIBOR-3M of 2026-02-05, published, for 91 days|3.8725%",
                        "IR 4(6)|Fixing, rounded from 3.8725%|3.873%",
                        "IR 4(12)|Payment on 2026-05-11: floating, known|EUR 35,244.30",
                        "2026-05-11|fixed, pay leg|EUR -27,300.00|0.990000000000|-27,027.0000",
                        "Sum in EUR|7,864.8570",
                        "MA 1(2)|In CZK, at 25|196,621.4250",
                        "Result on 2026-04-09, in group DERIVATIVES of agreement ALFA")
                .doesNotContain("Leg that we receive, period 1");
        assertThat(said.exit()).isZero();
    }

    @Test
    void showsPostponedAndCorrectedFixingsAndPaidPeriods() throws IOException {
        swapInEuros(
                "EUR-EURIBOR-3M,2025-11-06,2%,",
                "EUR-EURIBOR-3M,2025-11-06,2.1%,2026-03-02", "EUR-EURIBOR-3M,2026-02-06,4%,");
        desk.input("disruptions", "index,date", "EUR-EURIBOR-3M,2026-02-05")
                .input("agreements", "agreement_id,base_currency,cost_of_funds_us", "ALFA,CZK,0")
                .set("correction-windows: {EUR-EURIBOR-3M: 200}");

        Said said = desk.margrave("explain", "--trade", "S", "--all");

        assertThat(said.rows())
                .as(said.err())
                .containsSubsequence(
                        "IR 4(10)|EUR-EURIBOR-3M of 2025-11-06, corrected, for 91 days|2.1%",
                        "IR 4(8)(a)|EUR-EURIBOR-3M of 2026-02-06, published, postponed from 2026-02-05, for 91 days|4%",
                        "IR 4(10)|Amount as it was paid|EUR 18,200.00",
                        "IR 4(10)|Difference|EUR 910.00",
                        "IR 4(10)|Counts as an amount due|CZK 22,750.00");
    }

    @Test
    void showsHowFarARejectedTradeGot() throws IOException {
        swapInEuros("EUR-EURIBOR-3M,2026-02-04,4%,");

        Said said = desk.margrave("explain", "--trade", "S");

        assertThat(said.rows()).containsSubsequence("Leg that we receive, period 2", "Rejected: MISSING_FIXING");
        assertThat(said.out()).contains("2026-02-05").doesNotContain("Value to us");
        assertThat(said.exit()).isEqualTo(3);
    }

    @Test
    void followsAnAgreementFromItsTradesToItsCall() throws IOException {
        desk.quoted("A1,ALFA,CZK,5000", "A2,ALFA,CZK,-1200.50", "B1,BETA,CZK,7,G");

        Said said = desk.margrave("explain", "--agreement", "ALFA");

        assertThat(said.rows())
                .containsSubsequence(
                        "Group DERIVATIVES: CALL",
                        "Value of Derivative Transactions|1(3)|3,799.50",
                        "Independent Amount in our favour|1(1)|250.00",
                        "Adjusted Net Exposure|1(1)|4,049.50",
                        "Exposure Threshold of the Margin Recipient|2(6)(a)|1,000.00",
                        "Excess over the threshold|2(6)(a)|3,049.50",
                        "Minimum Transfer Amount|2(6)(b)|100.00",
                        "Margin to be transferred|2(2)|3,500.00",
                        "A1|OTHER|Mean of quotations|5,000.00");
        assertThat(said.out())
                .contains("Due on 2026-04-13, the second Business Day")
                .doesNotContain("B1");
    }

    @Test
    void addsUpTheTradesThatALargeGroupDoesNotList() throws IOException {
        String[] trades = new String[503];
        Arrays.setAll(trades, i -> "T" + i + ",ALFA,CZK," + (i + 1));
        desk.quoted(trades);

        assertThat(desk.margrave("explain", "--agreement", "ALFA").rows())
                .containsSubsequence(
                        "T3|OTHER|Mean of quotations|4.00", "Smaller Transactions (3)|6.00", "Total|126,756.00");
        assertThat(desk.margrave("explain", "--agreement", "ALFA", "--all").rows())
                .contains("T0|OTHER|Mean of quotations|1.00");
    }

    @Test
    void rejectsATradeWhoseIdIsAlsoUnderAnotherAgreement() throws IOException {
        desk.quoted("X,ALFA,CZK,5000", "X,BETA,CZK,,G", "Y,BETA,CZK,1,H");

        Said trade = desk.margrave("explain", "--trade", "X");
        Said agreement = desk.margrave("explain", "--agreement", "ALFA");

        assertThat(trade.rows()).contains("Rejected: DUPLICATE_TRADE_ID");
        assertThat(agreement.rows()).contains("Group DERIVATIVES: HELD");
        assertThat(agreement.out()).contains("'X' is the id of more than one row");
        assertThat(agreement.exit()).isEqualTo(3);
        assertThat(desk.margrave("explain", "--agreement", "BETA", "--group", "H")
                        .exit())
                .isZero();
    }

    @Test
    void isHeldByARowThatNamesNoAgreement() throws IOException {
        desk.quoted("A1,ALFA,CZK,5000", "Z,,CZK,1");

        Said said = desk.margrave("explain", "--agreement", "ALFA");

        assertThat(said.rows()).contains("Group DERIVATIVES: HELD");
        assertThat(said.out()).contains("trades.csv, line 3, column agreement_id");
    }

    @Test
    void saysWhetherTheInputsAreThoseOfThePublishedRun() throws IOException {
        desk.quoted("A1,ALFA,CZK,5000");
        assertThat(desk.margrave("explain", "--trade", "A1").out()).startsWith("Warning: 2026-04-09 is not published");

        desk.run(0);
        assertThat(desk.margrave("explain", "--trade", "A1").out())
                .startsWith("The inputs are those of the published run (revision 1).");

        desk.quoted("A1,ALFA,CZK,6000");
        assertThat(desk.margrave("explain", "--agreement", "ALFA").out())
                .startsWith("Warning: The inputs are no longer those of the published run (revision 1): quotations.csv"
                        + " has changed.")
                .contains("6,000.00");
    }

    @Test
    void refusesWhatItCannotFind() throws IOException {
        desk.quoted("A1,ALFA,CZK,5000");

        assertRefused(desk.margrave("explain", "--trade", "a1"), "'a1' is not a trade_id");
        assertRefused(desk.margrave("explain", "--agreement", "GAMA"), "'GAMA' is not in the job's agreements");
        assertRefused(desk.margrave("explain", "--agreement", "ALFA", "--group", "REPOS"), "'REPOS' is not a group");
        assertRefused(desk.margrave("explain"), "Give either --trade");
    }

    private static void assertRefused(Said said, String message) {
        assertThat(said.err()).contains(message);
        assertThat(said.exit()).isEqualTo(2);
    }
}
