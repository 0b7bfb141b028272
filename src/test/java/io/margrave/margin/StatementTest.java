package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** MA 2(1). */
class StatementTest extends DeskTest {

    private List<String> steps() {
        return desk.run().statement().steps().stream()
                .map(step -> step.kind() + " " + plain(step.amount()))
                .toList();
    }

    @Test
    void showsEachStepFromTheTradesToTheCall() {
        desk.agreement(
                        "independent_amount_us=50 independent_amount_them=20 threshold_us=100 minimum_transfer=10 rounding=25")
                .derivative("1000")
                .held("US", "CZK", "300")
                .row("amounts-due", "owed_to=THEM currency=CZK amount=40")
                .row("pending", "recipient=US amount=60")
                .row("their-exposures", "net_exposure=-580");

        assertThat(steps())
                .containsExactly(
                        "DERIVATIVES 1000",
                        "DUE_TO_THEM -40",
                        "MARGIN_HELD_BY_US -300",
                        "POTENTIAL_FINAL_SETTLEMENT_AMOUNT 660",
                        "PENDING -60",
                        "OWN_NET_EXPOSURE 600",
                        "THEIR_NET_EXPOSURE -580",
                        "NET_EXPOSURE_OF_BOTH_AGENTS 590",
                        "INDEPENDENT_AMOUNT_US 50",
                        "INDEPENDENT_AMOUNT_THEM -20",
                        "ADJUSTED_NET_EXPOSURE 620",
                        "THRESHOLD 100",
                        "EXCESS 520",
                        "MINIMUM_TRANSFER 10",
                        "ROUNDING 25",
                        "CALL 525");
    }

    @Test
    void showsBothPartiesLiabilitiesUnderALoan() {
        desk.agreement("threshold_us=60")
                .share("SHARE", "10", "")
                .row(
                        "trades",
                        "trade_id=L product=SECURITIES_LOAN side=LEND security_id=SHARE quantity=5 start_date=2026-04-01");

        assertThat(steps())
                .containsExactly(
                        "THEIR_FINANCING_LIABILITIES 50",
                        "OUR_FINANCING_LIABILITIES 0",
                        "NET_EXPOSURE 50",
                        "ADJUSTED_NET_EXPOSURE 50",
                        "THRESHOLD 60",
                        "CALL 0");
    }

    @Test
    void showsWhatIsAlreadyOnItsWayInAReturnOfMargin() {
        desk.agreement("").held("US", "CZK", "100").row("pending", "recipient=THEM amount=30");

        assertThat(steps()).endsWith("MARGIN_TO_GO_BACK -100", "ALREADY_ON_ITS_WAY 30", "RETURN_OF_MARGIN -70");
    }
}
