package io.margrave.csa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.margin.Day;
import io.margrave.margin.Desk;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CreditSupportAnnexTest {
    @TempDir
    Path folder;

    private Desk isda(String cells) {
        return new Desk(folder).agreement("margin_terms=ISDA transfer_days=1 " + cells);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            threshold_us=500 minimum_transfer=100                   |  600 |   0 |   0 | CALL 100           | THEM DELIVER 100 CZK = 100
            minimum_transfer=100 rounding=10                        |   95 |   0 |   0 | BELOW_MINIMUM 0    |
            rounding=10                                             |  401 |   0 |   0 | CALL 410           | THEM DELIVER 410 CZK = 410
            rounding=10                                             |  401 | 700 |   0 | CALL -290          | US RETURN 290 CZK = 290
            rounding=10                                             |  691 | 700 |   0 | BELOW_MINIMUM 0    |
            threshold_them=300                                      |  100 | 700 |   0 | CALL -600          | US RETURN 600 CZK = 600
            threshold_them=300                                      | -300 |   0 |   0 | WITHIN_THRESHOLD 0 |
            threshold_them=300                                      |  700 | 700 |   0 | FLAT 0             |
            minimum_transfer=100                                    |  -60 | 700 |   0 | CALL -700          | US RETURN 700 CZK = 700
            minimum_transfer=100                                    | -160 | 700 |   0 | CALL -860          | US RETURN 700 CZK = 700;US DELIVER 160 CZK = 160
            minimum_transfer=100                                    | -160 |  70 |   0 | CALL -160          | US DELIVER 160 CZK = 160
            minimum_transfer_us=50 minimum_transfer=100             |  640 | 700 |   0 | CALL -60           | US RETURN 60 CZK = 60
            minimum_transfer_us=50 minimum_transfer=100             |  760 | 700 |   0 | BELOW_MINIMUM 0    |
            independent_amount_us=300 independent_amount_them=100   |  -50 |   0 |   0 | CALL 150           | THEM DELIVER 150 CZK = 150
            rounding=0                                              |  100 | 150 |  70 | CALL 20            | THEM RETURN 70 CZK = 70;US RETURN 50 CZK = 50
            rounding=0                                              |  100 | 150 |  50 | CALL 0             | THEM RETURN 50 CZK = 50;US RETURN 50 CZK = 50
            """)
    void eachBalanceIsTestedByItself(
            String terms, String value, String ours, String theirs, String call, @Nullable String legs) {
        Day day = isda(terms)
                .derivative(value)
                .held("US", "CZK", ours)
                .held("THEM", "CZK", theirs)
                .run();

        assertThat(day.call()).isEqualTo(call);
        assertThat(day.legs()).containsExactly(legs == null ? new String[0] : legs.split(";", -1));
    }

    @ParameterizedTest
    @CsvSource({"2026-04-09, FLAT 0, 0", "2026-04-08, CALL 500, 500"})
    void aPendingTransferCountsUntilItIsOverdue(String due, String call, String netExposure) {
        Day day = isda("").derivative("200")
                .held("THEM", "CZK", "300")
                .row("pending", "recipient=US amount=500 due_date=" + due)
                .run();

        assertThat(day.call()).isEqualTo(call);
        assertThat(Day.plain(day.figures().netExposure())).isEqualTo(netExposure);
        assertThat(Day.plain(day.figures().pending())).isEqualTo("500");
    }

    @Test
    void marginOnItsWayToUsGoesBackAsAReturn() {
        Day day = isda("rounding=100")
                .derivative("50")
                .row("pending", "recipient=US amount=500")
                .run();

        assertThat(day.legs()).containsExactly("US RETURN 400 CZK = 400");
    }

    @Test
    void ineligibleMarginCountsAsNothingAndStaysUntilAllGoesBack() {
        Desk desk = isda("independent_amount_us=50")
                .share("S", "10", "")
                .held("US", "S", "30")
                .held("US", "CZK", "400")
                .derivative("50");
        Day day = desk.run();

        assertThat(Day.plain(day.figures().marginBalance())).isEqualTo("400");
        assertThat(day.legs()).containsExactly("US RETURN 300 CZK = 300");
        assertThat(day.warningCodes()).contains("INELIGIBLE_MARGIN");

        day = desk.clear("trades").clear("quotations").run();
        assertThat(day.call()).isEqualTo("RETURN_ALL -400");
        assertThat(day.legs()).containsExactly("US RETURN 400 CZK = 400", "US RETURN 30 S = 0");
    }

    @ParameterizedTest
    @CsvSource({"US, 500, RETURN_ALL -700, 700", "THEM, 150, RETURN_ALL -50, 50"})
    void withNoTradeLeftAllGoesBackAsItWillStand(String recipient, String pending, String call, String returned) {
        Day day = isda("minimum_transfer=1000 rounding=300 independent_amount_us=900")
                .held("US", "CZK", "200")
                .row("pending", "recipient=" + recipient + " amount=" + pending)
                .run();

        assertThat(day.call()).isEqualTo(call);
        assertThat(day.legs()).containsExactly("US RETURN " + returned + " CZK = " + returned);
    }

    @Test
    void interestGoesWithAReturnOnlyIfTheRestIsTooLittle() {
        // 360,000 at 1% earns 10 a day: 80 by the 9th, and 90 by the day before the transfer is due.
        Desk desk = isda("cash_interest_rate=1%").held("US", "CZK", "360000").derivative("60080");
        assertThat(desk.run().legs()).containsExactly("US RETURN 300000 CZK = 300000");

        assertThat(desk.revalue("0").run().legs())
                .containsExactly("US RETURN 360000 CZK = 360000", "US INTEREST 90 CZK = 80");
    }

    @ParameterizedTest
    @CsvSource({"BOTH", "THEM"})
    void theirFigureIsNeverTaken(String agent) {
        Day day = isda("valuation_agent=" + agent)
                .derivative("100")
                .row("their-exposures", "net_exposure=-80")
                .run();

        assertThat(day.call()).isEqualTo("CALL 100");
        assertThat(day.warningCodes()).doesNotContain("THEIR_EXPOSURE_MISSING");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            -200 | 520 | CALL -520 | US RETURN 300 CZK = 300;US DELIVER 220 CZK = 220
            -200 | 600 | CALL -500 | US RETURN 300 CZK = 300;US DELIVER 200 CZK = 200
            -200 | 250 | CALL -250 | US RETURN 250 CZK = 250
             100 | 220 | CALL -220 | US RETURN 220 CZK = 220
             400 |  10 | CALL 100  | THEM DELIVER 100 CZK = 100
            """)
    void weTransferWhatWeDoNotDispute(String value, String demand, String call, String legs) {
        Day day = isda("dispute_tolerance=25")
                .derivative(value)
                .held("US", "CZK", "300")
                .row("their-calls", "date=2026-04-09 amount=" + demand)
                .run();

        assertThat(day.call()).isEqualTo(call);
        assertThat(day.legs()).containsExactly(legs.split(";", -1));
    }

    @Test
    void aGroupsMinimumReplacesBothOfTheAgreements() {
        Desk desk = isda("minimum_transfer_them=500").derivative("200");
        assertThat(desk.run().call()).isEqualTo("BELOW_MINIMUM 0");
        assertThat(desk.row("groups", "group=DERIVATIVES minimum_transfer=200")
                        .run()
                        .call())
                .isEqualTo("CALL 200");
    }

    @Test
    void aSubstitutionAlwaysNeedsConsent() {
        Desk desk = isda("").share("S", "10", "")
                .share("R", "20", "")
                .row("eligibility", "kind=EQUITY")
                .held("US", "S", "30")
                .derivative("300")
                .row("substitutions", "holder=US old_asset=S old_quantity=30 new_asset=R");
        assertThat(desk.run().legs()).isEmpty();

        desk.tables.of("substitutions").get(0).put("consent", "YES");
        assertThat(desk.run().legs()).containsExactly("US SUBSTITUTE 30 S = 300", "THEM SUBSTITUTE 15 R = 300");
    }

    @ParameterizedTest
    @CsvSource({
        "minimum_transfer_us=5, minimum_transfer_us",
        "margin_terms=ISDA minimum_basis=MARKET_VALUE, minimum_basis",
        "margin_terms=GMRA, margin_terms"
    })
    void aTermOfTheOtherKindOfAgreementIsRefused(String cells, String column) {
        assertThatThrownBy(
                        () -> new Desk(folder).agreement(cells).derivative("1").run())
                .hasMessageContaining(column);
    }
}
