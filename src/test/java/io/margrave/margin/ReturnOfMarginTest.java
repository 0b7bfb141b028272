package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 2(7). */
class ReturnOfMarginTest extends DeskTest {

    @Test
    void allGoesBackInKindWhateverTheThresholdsAndTheirFigure() {
        Day day = desk.agreement(
                        "threshold_them=9999 minimum_transfer=9999 independent_amount_us=500 rounding=1000 cash_interest_rate=4.5%")
                .share("SHARE", "10", "")
                .held("US", "CZK", "1000")
                .row("collateral", "holder=US asset=SHARE quantity=7.5 valuation_percentage=80%")
                .row("their-exposures", "net_exposure=5")
                .run();

        // Eight days at 4.5% on 1,000 is 1.00.
        assertThat(day.call()).isEqualTo("RETURN_ALL -1061");
        assertThat(day.legs())
                .containsExactly("US INTEREST 1.5 CZK = 1", "US RETURN 1000 CZK = 1000", "US RETURN 7.5 SHARE = 60");
        assertThat(day.only().exposure().dueDate()).isEqualTo("2026-04-13");
        assertThat(day.warningCodes()).contains("RETURN_WITHOUT_TRADES");
    }

    @Test
    void eachPartyGivesBackWhatItHolds() {
        Day day = desk.agreement("")
                .held("US", "CZK", "30")
                .held("THEM", "CZK", "100")
                .run();

        assertThat(day.call()).isEqualTo("RETURN_ALL 70");
        assertThat(day.legs()).containsExactlyInAnyOrder("US RETURN 30 CZK = 30", "THEM RETURN 100 CZK = 100");
    }

    @ParameterizedTest
    @CsvSource({
        "THEM, 30,  RETURN_ALL -70,  US RETURN 70 CZK = 70",
        "THEM, 100, RETURN_ALL 0,    ''",
        "THEM, 130, RETURN_ALL 0,    ''",
        "US,   30,  RETURN_ALL -100, US RETURN 100 CZK = 100"
    })
    void onlyAPendingTransferInTheSameDirectionReducesIt(String recipient, String amount, String call, String legs) {
        Day day = desk.agreement("")
                .held("US", "CZK", "100")
                .row("pending", "recipient=" + recipient + " amount=" + amount)
                .run();

        assertThat(day.call()).isEqualTo(call);
        assertThat(String.join("; ", day.legs())).isEqualTo(legs);
        assertThat(day.only().exposure().dueDate() == null).isEqualTo(legs.isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "start_date=2026-04-01 end_date=2026-04-09,               RETURN_ALL -100",
        "start_date=2026-04-20,                                   WITHIN_THRESHOLD 0",
        "start_date=2026-04-01 end_date=2026-04-09 unsettled=YES, WITHIN_THRESHOLD 0"
    })
    void aTradeThatIsLiveOrYetToStartPreventsIt(String dates, String call) {
        desk.agreement("grouping=ALL threshold_them=500")
                .share("SHARE", "10", "")
                .row("trades", "trade_id=L product=SECURITIES_LOAN side=LEND security_id=SHARE quantity=5 " + dates)
                .held("US", "CZK", "100");

        assertThat(desk.run().call()).isEqualTo(call);
    }

    @Test
    void amountsDuePreventItEvenIfTheyCancelOut() {
        desk.agreement("threshold_them=500")
                .held("US", "CZK", "100")
                .row("amounts-due", "owed_to=US currency=CZK amount=5")
                .row("amounts-due", "owed_to=THEM currency=CZK amount=5");

        assertThat(desk.run().call()).isEqualTo("WITHIN_THRESHOLD 0");
    }
}
