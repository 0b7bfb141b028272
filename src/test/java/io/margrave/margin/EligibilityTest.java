package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 2(4) and 2(5). We are Czech, and they are German. */
class EligibilityTest extends DeskTest {

    @BeforeEach
    void agree() {
        desk.agreement("our_country=cz their_country=DE").derivative("0");
    }

    @ParameterizedTest
    @CsvSource({
        "US,   CZ, YES, 2023-06-15, 2028-06-15, true",
        "US,   CZ, YES, 2023-06-15, 2028-06-16, false",
        "US,   CZ, YES, 2017-06-15, 2027-06-15, false",
        "US,   CZ, NO,  2023-06-15, 2028-06-15, false",
        "US,   DE, YES, 2023-06-15, 2028-06-15, false",
        "THEM, DE, YES, 2023-06-15, 2028-06-15, true",
        "THEM, CZ, YES, 2023-06-15, 2028-06-15, false",
        "US,   CZ, YES, '',         2028-06-15, false"
    })
    void theRecipientsOwnGovernmentsBondsOfUpToFiveYearsAtIssue(
            String holder, String country, String government, String issued, String matures, boolean eligible) {
        desk.row(
                        "securities",
                        "security_id=BOND kind=BOND currency=CZK issuer_country=" + country + " government="
                                + government + " issue_date=" + issued + " maturity_date=" + matures)
                .row("prices", "security_id=BOND price=100 accrued=0")
                .held(holder, "BOND", "1000");

        assertThat(desk.run().holding().eligible()).isEqualTo(eligible);
    }

    @ParameterizedTest
    @CsvSource({"CZK, USD, true", "EUR, EUR, true", "EUR, USD, false", "SHARE, SHARE, true", "SHARE, EUR, false"})
    void baseCurrencyCashAndWhatIsListed(String asset, String listed, boolean eligible) {
        desk.share("SHARE", "1", "")
                .row("fx-rates", "pair=EUR/CZK rate=25")
                .row("eligibility", "asset=" + listed)
                .held("US", asset, "10");

        assertThat(desk.run().holding().eligible()).isEqualTo(eligible);
    }

    @Test
    void ineligibleMarginStillCountsAndIsFlagged() {
        Day day = desk.share("SHARE", "10", "")
                .held("US", "SHARE", "5")
                .revalue("50")
                .run();

        assertThat(day.call()).isEqualTo("FLAT 0");
        assertThat(day.holding().needsSubstitution()).isTrue();
        assertThat(day.warningCodes()).containsExactly("INELIGIBLE_MARGIN");
        assertThat(day.legs()).isEmpty();
    }
}
