package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 1(1)(a) to (d). */
class GroupingTest extends DeskTest {

    /** A derivative worth 100 to us, a repo worth 1,000 − 980 to them, and a loan worth 50 × 102% to us. */
    private void oneTradeOfEachKind(String agreementCells) {
        String delivery = " security_id=SHARE start_date=2026-04-01";
        desk.agreement(agreementCells)
                .share("SHARE", "10", "")
                .derivative("100", "group=X")
                .row(
                        "trades",
                        "trade_id=R product=REPO group=X side=BUY quantity=100 currency=CZK purchase_price=980 repo_rate=0 margin_ratio=1"
                                + delivery)
                .row(
                        "trades",
                        "trade_id=L product=SECURITIES_LOAN group=Y side=LEND quantity=5 margin_ratio=1.02" + delivery);
    }

    @ParameterizedTest
    @CsvSource({
        "'',        A/DERIVATIVES CALL 100; A/LOANS CALL 51; A/REPOS CALL -20",
        "BY_TYPE,   A/DERIVATIVES CALL 100; A/LOANS CALL 51; A/REPOS CALL -20",
        "ALL,       A/ALL CALL 131",
        "PER_TRADE, A/L CALL 51; A/R CALL -20; A/T1 CALL 100",
        "CUSTOM,    A/X CALL 80; A/Y CALL 51"
    })
    void tradesFallInTheGroupsOfTheirGrouping(String grouping, String calls) {
        oneTradeOfEachKind("grouping=" + grouping);

        assertThat(String.join("; ", desk.run().calls())).isEqualTo(calls);
    }

    @Test
    void thresholdsApplyToEachGroupButIndependentAmountsOnlyToTheMainOne() {
        oneTradeOfEachKind("threshold_us=10 independent_amount_us=1000");

        assertThat(desk.run().calls())
                .containsExactly("A/DERIVATIVES CALL 1090", "A/LOANS CALL 41", "A/REPOS CALL -20");
    }

    @Test
    void aGroupOverridesOnlyTheTermsThatItStates() {
        oneTradeOfEachKind("threshold_us=10 independent_amount_us=1000 rounding=5");
        desk.row("groups", "group=DERIVATIVES threshold_us=0").row("groups", "group=LOANS independent_amount_us=7");

        // The loans: 51 + 7 − 10 = 48, rounded up to 50.
        assertThat(desk.run().calls())
                .containsExactly("A/DERIVATIVES CALL 1100", "A/LOANS CALL 50", "A/REPOS CALL -20");
    }

    @Test
    void independentAmountsThatReachNoGroupAreWarnedOf() {
        Day day = desk.agreement("grouping=PER_TRADE independent_amount_us=1000")
                .derivative("100")
                .run();

        assertThat(day.call()).isEqualTo("CALL 100");
        assertThat(day.warningCodes()).containsExactly("INDEPENDENT_AMOUNT_UNUSED");
    }

    @Test
    void marginAPendingCallOrAnAmountDueMakesAGroupButTermsAndTheirFigureDoNot() {
        Day day = desk.agreement("grouping=CUSTOM")
                .row("collateral", "group=MARGIN holder=US asset=CZK quantity=5")
                .row("pending", "group=PENDING recipient=US amount=6")
                .row("amounts-due", "group=DUE owed_to=US currency=CZK amount=7")
                .row("collateral", "group=CLOSED holder=US asset=CZK quantity=0")
                .row("groups", "group=TERMS threshold_us=1")
                .row("their-exposures", "group=THEIRS net_exposure=8")
                .run();

        assertThat(day.calls()).containsExactly("A/DUE CALL 7", "A/MARGIN RETURN_ALL -5", "A/PENDING FLAT 0");
        assertThat(day.warningCodes()).contains("GROUP_TERMS_UNUSED", "THEIR_EXPOSURE_UNMATCHED");
    }

    @ParameterizedTest
    @CsvSource({"ALL, '', ALL", "ALL, all, ALL", "BY_TYPE, '', DERIVATIVES", "BY_TYPE, Repos, REPOS", "CUSTOM, x, x"})
    void aMarginRowNamesOrImpliesItsGroup(String grouping, String cell, String group) {
        desk.agreement("grouping=" + grouping).row("collateral", "holder=US asset=CZK quantity=5 group=" + cell);

        assertThat(desk.run().only().exposure().key().groupId()).isEqualTo(group);
    }
}
