package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 1(2) and 1(3). */
class NetExposureTest extends DeskTest {
    private static final String REPO = "trade_id=R product=REPO side=SELL security_id=SHARE quantity=100 currency=CZK"
            + " purchase_price=900 repo_rate=0 margin_ratio=1.02 start_date=2026-04-01";

    @Test
    void amongDerivativesAloneTheSumIsThePotentialFinalSettlementAmount() {
        Exposure.Figures figures = desk.agreement("")
                .derivative("1000")
                .derivative("-300")
                .held("US", "CZK", "200")
                .held("THEM", "CZK", "50")
                .row("amounts-due", "owed_to=THEM currency=CZK amount=7")
                .run()
                .figures();

        assertThat(plain(figures.potentialFinalSettlementAmount())).isEqualTo("" + (1000 - 300 - 200 + 50 - 7));
        assertThat(figures.netExposure()).isEqualTo(figures.potentialFinalSettlementAmount());
        assertThat(plain(figures.marginBalance())).isEqualTo("150");
        assertThat(plain(figures.amountsDue())).isEqualTo("-7");
        assertThat(plain(figures.ourLiabilities())).isEqualTo("0");
    }

    @Test
    void inAMixedGroupMarginCountsOnceAmongTheLiabilities() {
        Exposure.Figures figures = desk.agreement("grouping=ALL")
                .share("SHARE", "10", "")
                .derivative("500")
                .row("trades", REPO)
                .held("US", "CZK", "200")
                .row("amounts-due", "kind=DISTRIBUTION owed_to=US currency=CZK amount=30")
                .run()
                .figures();

        assertThat(plain(figures.potentialFinalSettlementAmount())).isEqualTo("500");
        assertThat(plain(figures.ourLiabilities())).isEqualTo("" + (918 + 200));
        assertThat(plain(figures.theirLiabilities())).isEqualTo("" + (1000 + 30));
        assertThat(plain(figures.netExposure())).isEqualTo("" + (500 + 1030 - 1118));
    }

    @Test
    void eachItemIsRoundedOnceAndThenAdded() {
        // Each is 0.10 × 25.05 × 98% = 2.4549. Rounded after conversion it would be 2.46; the three together, 7.36.
        desk.agreement("").derivative("0").row("fx-rates", "pair=EUR/CZK rate=25.05");
        for (int i = 0; i < 3; i++) {
            desk.row("collateral", "holder=US asset=EUR quantity=0.10 valuation_percentage=98%");
        }

        assertThat(plain(desk.run().figures().marginBalance())).isEqualTo("7.35");
    }

    @Test
    void aBondCountsWithItsAccruedInterestAtTheEligibilityTablesPercentage() {
        CollateralLine bond = desk.agreement("")
                .derivative("0")
                .row("fx-rates", "pair=EUR/CZK rate=25")
                .row("securities", "security_id=BOND kind=BOND currency=EUR")
                .row("prices", "security_id=BOND bid=99 ask=100 accrued=1.5")
                .row("eligibility", "asset=BOND valuation_percentage=90%")
                .held("THEM", "BOND", "1000")
                .run()
                .holding();

        assertThat(plain(bond.marketValue())).isEqualTo("" + 1010 * 25);
        assertThat(plain(bond.marginValue())).isEqualTo("" + 1010 * 25 * 9 / 10);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-10, 6%, 25125", // 1,000 × (1 + 6% × 30 / 360) × 25
        "2026-03-10, '', 25000",
        "2026-04-20, 6%, 25000"
    })
    void anAmountDueBearsInterestFromItsDueDateIfThereIsARate(String dueDate, String rate, String value) {
        desk.agreement("")
                .row("fx-rates", "pair=EUR/CZK rate=25")
                .row(
                        "amounts-due",
                        "owed_to=US currency=EUR amount=1000 due_date=" + dueDate + " interest_rate=" + rate);

        assertThat(desk.run().call()).isEqualTo("CALL " + value);
    }

    @Test
    void anUnsettledCorrectionIsAnAmountDueThatKeepsTheMarginInPlace() {
        desk.agreement("cost_of_funds_us=3.6% cost_of_funds_them=3.6%")
                .job("correction-windows: {CZK-PRIBOR-3M: 120}")
                .row(
                        "trades",
                        "trade_id=F product=FRA side=BUY currency=CZK notional=3600000 start_date=2025-12-30"
                                + " end_date=2026-03-30 day_count=ACT/360 index=CZK-PRIBOR-3M fixed_rate=3%")
                .row("fixings", "index=CZK-PRIBOR-3M date=2025-12-23 rate=3.5% published=2025-12-23")
                .row("fixings", "index=CZK-PRIBOR-3M date=2025-12-23 rate=3.6% published=2026-04-01")
                .held("US", "CZK", "100");

        // 3,600,000 × 0.1% × 90 / 360 = 900, and 3.6% on that for ten days is 0.90.
        Day day = desk.run();
        assertThat(plain(day.figures().amountsDue())).isEqualTo("900.9");
        assertThat(day.call()).isEqualTo("CALL 800.9");
        assertThat(desk.row("settled-corrections", "trade_id=F payment_date=2026-03-30")
                        .run()
                        .call())
                .isEqualTo("RETURN_ALL -100");
    }

    @Test
    void pendingCallsAreSubtracted() {
        Exposure.Figures figures = desk.agreement("")
                .derivative("1000")
                .row("pending", "recipient=US amount=600")
                .row("pending", "recipient=THEM amount=50")
                .row("pending", "recipient=US amount=77 call_date=2026-04-10")
                .run()
                .figures();

        assertThat(plain(figures.pending())).isEqualTo("550");
        assertThat(plain(figures.ownNetExposure())).isEqualTo("450");
    }

    @ParameterizedTest
    @CsvSource({
        "BOTH,  100, -80,    90",
        "BOTH,  100,  20,    40",
        "BOTH, -100, -20,   -40",
        "'',    100, -100,  100",
        "BOTH,  100, -0.01,  50.01",
        "BOTH, -100,  0.01, -50.01",
        "THEM,  100, -80,    80",
        "US,    100, -80,   100"
    })
    void theValuationAgentsDecideWhoseFigureCounts(String agent, String ours, String theirs, String netExposure) {
        desk.agreement("valuation_agent=" + agent).derivative(ours).row("their-exposures", "net_exposure=" + theirs);

        assertThat(plain(desk.run().figures().netExposure())).isEqualTo(netExposure);
    }

    @ParameterizedTest
    @CsvSource({"US, false", "BOTH, false", "THEM, true"})
    void withoutTheirFigureOursStands(String agent, boolean warned) {
        Day day = desk.agreement("valuation_agent=" + agent).derivative("100").run();

        assertThat(day.call()).isEqualTo("CALL 100");
        assertThat(day.warningCodes().contains("THEIR_EXPOSURE_MISSING")).isEqualTo(warned);
    }

    @Test
    void independentAmountsComeAfterTheTwoAgentsFiguresAreJoined() {
        desk.agreement("independent_amount_us=5 independent_amount_them=200")
                .derivative("100")
                .row("their-exposures", "net_exposure=-80");

        assertThat(plain(desk.run().figures().adjustedNetExposure())).isEqualTo("" + (90 + 5 - 200));
    }

    @Test
    void theirFigureOfAnotherDateIsNotUsed() {
        desk.agreement("")
                .derivative("100")
                .row("their-exposures", "date=2026-04-08 net_exposure=-20")
                .row("their-exposures", "date=2026-04-09 net_exposure=-80");

        assertThat(desk.run().call()).isEqualTo("CALL 90");
    }
}
