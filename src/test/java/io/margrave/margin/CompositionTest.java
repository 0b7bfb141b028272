package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 2(3). */
class CompositionTest extends DeskTest {

    /** They hold 100 in cash, and ten shares that count as 30 × 90% = 27 each. */
    @ParameterizedTest
    @CsvSource({
        "60,  THEM RETURN 60 CZK = 60",
        "100, THEM RETURN 100 CZK = 100",
        "154, THEM RETURN 100 CZK = 100; THEM RETURN 2 SHARE = 54",
        "155, THEM RETURN 100 CZK = 100; THEM RETURN 3 SHARE = 81",
        "500, THEM RETURN 100 CZK = 100; THEM RETURN 10 SHARE = 270; THEM DELIVER 130 CZK = 130"
    })
    void cashGoesBackThenWholeSecuritiesAndTheRestIsDelivered(int call, String legs) {
        Day day = desk.agreement("")
                .share("SHARE", "30", "")
                .row("eligibility", "asset=SHARE valuation_percentage=90%")
                .held("THEM", "SHARE", "10")
                .held("THEM", "CZK", "100")
                .derivative("" + (call - 370))
                .run();

        assertThat(day.call()).isEqualTo("CALL " + call);
        assertThat(String.join("; ", day.legs())).isEqualTo(legs);
    }

    @Test
    void whatTheRecipientHoldsStaysWhereItIs() {
        assertThat(desk.agreement("")
                        .derivative("100")
                        .held("US", "CZK", "30")
                        .run()
                        .legs())
                .containsExactly("THEM DELIVER 70 CZK = 70");
    }

    @Test
    void foreignCashIsRoundedUpToItsMinorUnit() {
        desk.agreement("")
                .row("fx-rates", "pair=EUR/CZK rate=24")
                .held("US", "EUR", "100")
                .derivative("2300");

        assertThat(desk.run().legs()).containsExactly("US RETURN 4.17 EUR = 100.08"); // 100 / 24 = 4.1667
    }

    @Test
    void baseCurrencyCashIsGrossedUpByItsValuationPercentage() {
        desk.agreement("")
                .row("eligibility", "asset=CZK valuation_percentage=80%")
                .derivative("100");

        assertThat(desk.run().legs()).containsExactly("THEM DELIVER 125 CZK = 100");
    }

    @Test
    void thePreferredAssetIsDeliveredInWholeUnits() {
        desk.agreement("preferred_asset=SHARE")
                .share("SHARE", "30", "")
                .row("eligibility", "asset=SHARE valuation_percentage=90%")
                .derivative("-100");

        assertThat(desk.run().legs()).containsExactly("US DELIVER 4 SHARE = 108");
    }

    @ParameterizedTest
    @CsvSource({"EUR, ''", "SHARE, special_event=MERGER"})
    void aPreferredAssetThatIsNotAcceptableGivesWayToCash(String listed, String security) {
        Day day = desk.agreement("preferred_asset=SHARE")
                .share("SHARE", "30", security)
                .row("eligibility", "asset=" + listed)
                .derivative("100")
                .run();

        assertThat(day.legs()).containsExactly("THEM DELIVER 100 CZK = 100");
        assertThat(day.warningCodes()).contains("PREFERRED_ASSET_NOT_USED");
    }

    @Test
    void ineligibleSecuritiesGoBackBeforeEligibleOnes() {
        desk.agreement("")
                .share("GOOD", "10", "")
                .share("POOR", "10", "")
                .row("eligibility", "asset=GOOD")
                .held("US", "GOOD", "5")
                .held("US", "POOR", "5")
                .derivative("30");

        assertThat(desk.run().legs()).containsExactly("US RETURN 5 POOR = 50", "US RETURN 2 GOOD = 20");
    }

    @Test
    void lotsOfOneAssetGoBackInOneInstruction() {
        desk.agreement("").held("US", "CZK", "30").held("US", "CZK", "30").derivative("10");

        assertThat(desk.run().legs()).containsExactly("US RETURN 50 CZK = 50");
    }

    @Test
    void marginThatCountsForNothingGoesBackWhole() {
        desk.agreement("")
                .share("SHARE", "10", "")
                .row("collateral", "holder=US asset=SHARE quantity=5 valuation_percentage=0")
                .derivative("-10");

        assertThat(desk.run().legs()).containsExactly("US RETURN 5 SHARE = 0", "US DELIVER 10 CZK = 10");
    }

    @Test
    void marginThatAPendingCallAlreadyClaimsIsNotGivenBackAgain() {
        Day day = desk.agreement("")
                .held("US", "CZK", "100")
                .row("pending", "recipient=THEM amount=80")
                .derivative("-30")
                .run();

        assertThat(day.call()).isEqualTo("CALL -50");
        assertThat(day.legs()).containsExactly("US RETURN 20 CZK = 20", "US DELIVER 30 CZK = 30");
    }

    @Test
    void aPendingCallClaimsWholeUnitsAsItsOwnInstructionDid() {
        desk.agreement("")
                .share("SHARE", "30", "")
                .held("US", "SHARE", "5")
                .row("pending", "recipient=THEM amount=40")
                .derivative("0");

        assertThat(desk.run().legs()).containsExactly("US RETURN 3 SHARE = 90", "US DELIVER 20 CZK = 20");
    }
}
