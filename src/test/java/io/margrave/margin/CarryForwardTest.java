package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MA 1(3), "Net Exposure" (b), from day to day. Each test starts with a call of 1,000 on the 9th, due on the 13th. */
class CarryForwardTest extends DeskTest {
    private static final String FIRST_CALL = "call_date=2026-04-09 ";

    private String firstId;

    @BeforeEach
    void call() {
        firstId = desk.job("carry-forward: true")
                .agreement("")
                .derivative("1000")
                .run()
                .instructions()
                .get(0)
                .id();
        desk.on("2026-04-10");
    }

    @Test
    void aCallStaysPendingSoOnlyTheIncreaseIsCalled() {
        assertThat(desk.run().call()).isEqualTo("FLAT 0");
        assertThat(desk.on("2026-04-13").revalue("1300").run().call()).isEqualTo("CALL 300");
        assertThat(plain(desk.on("2026-04-14").run().figures().pending())).isEqualTo("1300");
    }

    @Test
    void itIsOverdueFromTheDayAfterItsDueDateAcrossAnyGap() {
        assertThat(plain(desk.on("2026-04-13").run().figures().overdue())).isEqualTo("0");
        Day late = desk.on("2026-06-10").run();

        assertThat(plain(late.figures().overdue())).isEqualTo("1000");
        assertThat(late.warningCodes()).containsExactly("OVERDUE_CALL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {FIRST_CALL, "instruction_id=ID", "instruction_id=ID status=MET group=DERIVATIVES " + FIRST_CALL})
    void onceMetItCountsAsMarginAlone(String cells) {
        String row = "date=2026-04-10 " + cells.replace("=ID", "=" + firstId);
        Day day = desk.row("settlements", row)
                .row("settlements", row)
                .held("US", "CZK", "1000")
                .run();

        assertThat(day.call()).isEqualTo("FLAT 0");
        assertThat(plain(day.figures().pending())).isEqualTo("0");
    }

    @Test
    void onceCancelledItIsCalledAgain() {
        assertThat(desk.row("settlements", FIRST_CALL + "date=2026-04-10 status=CANCELLED")
                        .run()
                        .call())
                .isEqualTo("CALL 1000");
    }

    @Test
    void aSettlementCountsOnlyFromItsDateSoAnEarlierDateCanBeRerun() {
        desk.row("settlements", FIRST_CALL + "date=2026-04-13");

        assertThat(plain(desk.run().figures().pending())).isEqualTo("1000");
        assertThat(desk.on("2026-04-09").run().instructions())
                .extracting(Instruction::id)
                .containsExactly(firstId);
    }

    @Test
    void aCallCanBeMetInParts() {
        desk.row("settlements", FIRST_CALL + "date=2026-04-10 settled_so_far=300")
                .row("settlements", FIRST_CALL + "date=2026-04-13 settled_so_far=800")
                .row("settlements", FIRST_CALL + "date=2026-04-14 settled_so_far=1005");

        assertThat(plain(desk.held("US", "CZK", "300").run().figures().pending()))
                .isEqualTo("700");
        assertThat(plain(desk.held("US", "CZK", "500")
                        .on("2026-04-13")
                        .run()
                        .figures()
                        .pending()))
                .isEqualTo("200");
        assertThat(plain(desk.held("US", "CZK", "205")
                        .on("2026-04-14")
                        .run()
                        .figures()
                        .pending()))
                .isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({
        "recipient=US amount=1000,                      1000",
        "recipient=US amount=1000 call_date=2026-04-09, 1000",
        "recipient=US amount=400 call_date=2026-04-09,  400",
        "recipient=US amount=1000 call_date=2026-04-08, 2000",
        "recipient=THEM amount=1000,                    0"
    })
    void aCallThatPendingAlsoListsCountsOnce(String cells, String pending) {
        assertThat(plain(desk.row("pending", cells).run().figures().pending())).isEqualTo(pending);
    }

    @Test
    void oneRowOfPendingMayStandForAllTheOpenCalls() {
        desk.revalue("1300").run();

        assertThat(plain(desk.on("2026-04-13")
                        .row("pending", "recipient=US amount=1300")
                        .run()
                        .figures()
                        .pending()))
                .isEqualTo("1300");
    }

    @ParameterizedTest
    @CsvSource({
        "recipient=US amount=999,                         call_date",
        "recipient=US amount=1001 call_date=2026-04-09,   amount",
        "recipient=THEM amount=1000 call_date=2026-04-09, amount"
    })
    void aRowOfPendingThatMayOrMayNotBeTheSameCallHoldsTheGroup(String cells, String column) {
        Day day = desk.row("pending", cells).run();

        assertThat(day.call()).isEqualTo("HELD");
        assertThat(day.rejected()).containsExactly("pending.csv:2 " + column + " PENDING_TWICE");
    }

    @Test
    void soDoesOneForACallThatIsMetHoweverLongAgo() {
        desk.row("settlements", FIRST_CALL + "date=2026-04-10")
                .held("US", "CZK", "1000")
                .revalue("1200")
                .run();

        assertThat(desk.on("2026-04-13")
                        .row("pending", FIRST_CALL + "recipient=US amount=1000")
                        .run()
                        .call())
                .isEqualTo("HELD");
    }

    @Test
    void onlyTheCurrentRevisionOfADateIsCarried() {
        desk.on("2026-04-09").revalue("900").run();

        assertThat(plain(desk.on("2026-04-10").run().figures().pending())).isEqualTo("900");
    }

    @ParameterizedTest
    @CsvSource({"MET, HELD", "CANCELLED, FLAT 0"})
    void marginThatMovedForASupersededInstructionHoldsTheGroup(String status, String call) {
        desk.on("2026-04-09").revalue("900").run();
        desk.on("2026-04-10").row("settlements", "date=2026-04-10 instruction_id=" + firstId + " status=" + status);

        assertThat(desk.run().call()).isEqualTo(call);
    }

    @ParameterizedTest
    @CsvSource({"2026-04-10, HELD", "2026-03-02, FLAT 0"})
    void aSettlementOfNoCallHoldsTheGroupUnlessItIsOlderThanAllThatIsKept(String callDate, String call) {
        desk.on("2026-04-13").row("settlements", "date=2026-04-13 call_date=" + callDate);

        assertThat(desk.run().call()).isEqualTo(call);
    }

    @Test
    void twoCallsForTheSameExposureHoldTheGroupUntilOneIsCancelled() {
        desk.on("2026-04-08").run();
        Day both = desk.on("2026-04-10").run();

        assertThat(both.call()).isEqualTo("HELD");
        assertThat(both.rejected()).containsExactly("2026-04-09/exposures:0 REPEATED_CALL");
        assertThat(desk.row("settlements", "call_date=2026-04-08 date=2026-04-10 status=CANCELLED")
                        .run()
                        .call())
                .isEqualTo("FLAT 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grouping=ALL", "base_currency=EUR"})
    void anOpenCallUnderOtherTermsHoldsTheAgreement(String newTerms) {
        Day day = desk.clear("agreements")
                .agreement(newTerms)
                .row("fx-rates", "pair=EUR/CZK rate=25")
                .run();

        assertThat(day.call()).isEqualTo("HELD");
        assertThat(day.rejected()).containsExactly("2026-04-09/exposures:0 CALL_UNDER_OLD_TERMS");
    }

    @Test
    void anOpenCallOfAnAgreementThatIsGoneIsWarnedOf() {
        Day day = desk.clear("agreements")
                .clear("trades")
                .agreement("agreement_id=OTHER")
                .run();

        assertThat(day.warningCodes()).contains("CALL_WITHOUT_AGREEMENT");
    }

    @Test
    void aCallWhosePartsAddUpIsClosedForGood() {
        desk.row("settlements", FIRST_CALL + "date=2026-04-10 settled_so_far=1000")
                .held("US", "CZK", "1000");

        assertThat(desk.clear("agreements").agreement("grouping=ALL").run().call())
                .isEqualTo("FLAT 0");
    }

    @ParameterizedTest
    @CsvSource({"-1000, true", "0, false"})
    void theirFigureIsWarnedOfIfItIgnoresTheCallThatItLedTo(String next, boolean warned) {
        desk.on("2026-04-09").row("their-exposures", "net_exposure=-1000").run();
        Day day = desk.on("2026-04-10")
                .clear("their-exposures")
                .row("their-exposures", "net_exposure=" + next)
                .run();

        assertThat(day.warningCodes().contains("THEIR_EXPOSURE_STALE")).isEqualTo(warned);
    }

    @Test
    void aSupersededInstructionThatNoOpenCallCouldRepeatIsOnlyWarnedOf() {
        desk.on("2026-04-09")
                .row("settlements", "date=2026-04-09 instruction_id=" + firstId)
                .held("US", "CZK", "1000");
        assertThat(desk.run().call()).isEqualTo("FLAT 0");
        assertThat(desk.on("2026-04-10").revalue("1100").run().call()).isEqualTo("CALL 100");

        Day day = desk.on("2026-04-13").run();

        assertThat(day.call()).isEqualTo("FLAT 0");
        assertThat(day.warningCodes()).containsExactly("SETTLEMENT_UNMATCHED");
    }
}
