package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 3. We hold ten OLD, worth 100 each, against a derivative of 1,000. NEW counts as 50 × 80% = 40. */
class SubstitutionTest extends DeskTest {
    private static final String REQUEST = "holder=US old_asset=OLD old_quantity=5 ";

    private void hold(String oldCells) {
        desk.agreement("")
                .share("OLD", "100", oldCells)
                .share("NEW", "50", "")
                .share("ODD", "50", "")
                .row("eligibility", "asset=OLD")
                .row("eligibility", "asset=NEW valuation_percentage=80%")
                .held("US", "OLD", "10")
                .derivative("1000");
    }

    @ParameterizedTest
    @CsvSource({
        "new_asset=NEW,                             THEM SUBSTITUTE 13 NEW = 520",
        "new_asset=NEW new_quantity=20,             THEM SUBSTITUTE 20 NEW = 800",
        "new_asset=CZK consent=YES,                 THEM SUBSTITUTE 500 CZK = 500",
        "new_asset=NEW new_quantity=12 consent=YES, THEM SUBSTITUTE 12 NEW = 480",
        "new_asset=ODD consent=YES,                 THEM SUBSTITUTE 10 ODD = 500",
        "new_asset=NEW date=2026-04-09,             THEM SUBSTITUTE 13 NEW = 520"
    })
    void anEligibleAssetWorthAsMuchNeedsNoConsent(String cells, String newLeg) {
        hold("");
        Day day = desk.row("substitutions", REQUEST + cells).run();

        assertThat(day.legs()).containsExactly("US SUBSTITUTE 5 OLD = 500", newLeg);
        assertThat(day.call()).isEqualTo("FLAT 0");
    }

    @ParameterizedTest
    @CsvSource({
        "new_asset=NEW new_quantity=12, NEEDS_CONSENT",
        "new_asset=ODD,                 NEEDS_CONSENT",
        "new_asset=CZK,                 NEEDS_CONSENT",
        "new_asset=NEW old_quantity=11, NOT_HELD",
        "new_asset=CZK holder=THEM,     NOT_HELD"
    })
    void anyOtherRequestIsWarnedOfAndNotInstructed(String cells, Substitution.Outcome outcome) {
        hold("");
        Day day = desk.row("substitutions", REQUEST + cells).run();

        assertThat(day.legs()).isEmpty();
        assertThat(day.statement().substitutions())
                .extracting(Substitution.Decision::outcome)
                .containsExactly(outcome);
        assertThat(day.warningCodes()).contains("SUBSTITUTION_NOT_INSTRUCTED");
    }

    @Test
    void aRequestOfAnotherDateIsLeftOut() {
        hold("");

        assertThat(desk.row("substitutions", REQUEST + "new_asset=NEW date=2026-04-08")
                        .run()
                        .legs())
                .isEmpty();
    }

    @Test
    void whatTheCallGivesBackCannotAlsoBeSubstituted() {
        hold("");

        assertThat(desk.revalue("400")
                        .row("substitutions", REQUEST + "new_asset=NEW")
                        .run()
                        .legs())
                .containsExactly("US RETURN 6 OLD = 600");
    }

    @Test
    void aSpecialEventExchangesWhatIsLeftAfterTheCallAndEndsNothing() {
        hold("special_event=MERGER");
        Day day = desk.revalue("700").run();

        assertThat(day.call()).isEqualTo("CALL -300");
        assertThat(day.legs())
                .containsExactly("US RETURN 3 OLD = 300", "US SUBSTITUTE 7 OLD = 700", "THEM SUBSTITUTE 700 CZK = 700");
        assertThat(day.holding().needsSubstitution()).isTrue();
    }

    @Test
    void aRequestChoosesWhatReplacesASecurityWithASpecialEvent() {
        hold("special_event=MERGER");

        assertThat(desk.row("substitutions", REQUEST + "old_quantity=10 new_asset=NEW")
                        .run()
                        .legs())
                .containsExactly("US SUBSTITUTE 10 OLD = 1000", "THEM SUBSTITUTE 25 NEW = 1000");
    }

    @Test
    void aDistributionOnMarginSecuritiesIsOwedToTheirProvider() {
        hold("");
        desk.row("amounts-due", "kind=DISTRIBUTION owed_to=THEM currency=CZK amount=200");

        assertThat(desk.run().call()).isEqualTo("CALL -200");
    }
}
