package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With carry-forward, no holding and no day's interest is instructed twice. */
class OpenInstructionsTest extends DeskTest {

    @BeforeEach
    void carryForward() {
        desk.job("carry-forward: true");
    }

    @Test
    void marginAndInterestOnTheirWayBackAreNotInstructedAgain() {
        // 100 of interest a day.
        desk.agreement("cash_interest_rate=1%").held("US", "CZK", "3600000").derivative("600000");

        assertThat(desk.run().legs()).containsExactly("US INTEREST 1200 CZK = 800", "US RETURN 3000000 CZK = 3000000");
        assertThat(desk.on("2026-04-10").revalue("-50000").run().legs())
                .containsExactly(
                        "US INTEREST 100 CZK = 0", "US RETURN 600000 CZK = 600000", "US DELIVER 50100 CZK = 50100");
    }

    @Test
    void eachInstructionThatIsMetLowersTheCall() {
        Day first =
                desk.agreement("").held("US", "CZK", "100").derivative("-30").run();
        desk.on("2026-04-10")
                .clear("collateral")
                .row(
                        "settlements",
                        "date=2026-04-10 instruction_id="
                                + first.instructions().get(0).id());

        assertThat(first.legs()).containsExactly("US RETURN 100 CZK = 100", "US DELIVER 30 CZK = 30");
        assertThat(plain(desk.run().figures().pending())).isEqualTo("-30");
    }

    @Test
    void marginThatHasGoneWithoutASettlementIsWarnedOf() {
        desk.agreement("").held("US", "CZK", "100").derivative("10").run();

        assertThat(desk.on("2026-04-10")
                        .clear("collateral")
                        .held("US", "CZK", "10")
                        .run()
                        .warningCodes())
                .contains("SETTLEMENT_MISSING");
    }

    @Test
    void aReturnOfMarginIsNotRepeatedWhenThePriceMoves() {
        desk.agreement("").share("SHARE", "10", "").held("US", "SHARE", "5");

        assertThat(desk.run().call()).isEqualTo("RETURN_ALL -50");
        Day next = desk.on("2026-04-10")
                .clear("prices")
                .row("prices", "security_id=SHARE price=12")
                .run();
        assertThat(next.call()).isEqualTo("RETURN_ALL 0");
        assertThat(next.legs()).isEmpty();
    }

    @Test
    void aMonthsInterestIsNotPaidAgainWithTheNextCall() {
        desk.on("2026-03-31")
                .agreement("cash_interest_rate=1% threshold_them=5000")
                .row("collateral", "holder=US asset=CZK quantity=3600000 interest_from=2026-03-01")
                .derivative("3600000");

        assertThat(desk.run().legs()).containsExactly("US INTEREST 3100 CZK = 3100");
        // 3,600,000 + 37 days' interest − 3,500,000 − the threshold = 98,700, of which April's interest is 600.
        Day april = desk.on("2026-04-07").revalue("3500000").run();
        assertThat(april.legs()).containsExactly("US INTEREST 800 CZK = 600", "US RETURN 98100 CZK = 98100");
        assertThat(april.warningCodes()).containsExactly("OVERDUE_INSTRUCTION");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSubstitutionIsInstructedOnce(boolean onRequest) {
        desk.agreement("")
                .share("OLD", "10", onRequest ? "" : "special_event=MERGER")
                .held("US", "OLD", "10")
                .derivative("100");
        if (onRequest) {
            desk.row("substitutions", "holder=US old_asset=OLD old_quantity=2 new_asset=CZK consent=YES");
        }

        assertThat(desk.run().legs()).hasSize(2);
        assertThat(desk.on("2026-04-10").run().legs()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"MET, '', 0, ''", "CANCELLED, '', 900, ''", "MET, 2026-04-01, 900, INTEREST_ALREADY_PAID"})
    void interestThatWasMetInMidMonthIsNotOwedAgain(String status, String from, String interest, String warning) {
        desk.agreement("cash_interest_rate=1%")
                .row("collateral", "holder=US asset=CZK quantity=3600000 interest_from=" + from)
                .derivative("3600000");

        assertThat(desk.run().legs()).containsExactly("US INTEREST 1200 CZK = 800");
        Day next = desk.on("2026-04-10")
                .row("settlements", "call_date=2026-04-09 date=2026-04-10 status=" + status)
                .run();
        assertThat(plain(next.holding().interest())).isEqualTo(interest);
        assertThat(String.join("", next.warningCodes())).isEqualTo(warning);
    }

    @Test
    void aSubstitutionThatIsHalfMetLeadsToNoCall() {
        desk.agreement("")
                .share("OLD", "10", "special_event=MERGER")
                .held("US", "OLD", "10")
                .derivative("100");
        Instruction newMargin = desk.run().instructions().get(1);

        Day next = desk.on("2026-04-10")
                .held("US", "CZK", "100")
                .row("settlements", "date=2026-04-10 instruction_id=" + newMargin.id())
                .run();

        assertThat(plain(next.figures().pending())).isEqualTo("-100");
        assertThat(next.call()).isEqualTo("FLAT 0");
        assertThat(next.legs()).isEmpty();
    }
}
