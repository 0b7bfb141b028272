package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 2(6). */
class CallTest extends DeskTest {

    @ParameterizedTest
    @CsvSource({
        "0,       '',                                    FLAT 0",
        "0.01,    '',                                    CALL 0.01",
        "500,     threshold_us=500,                      WITHIN_THRESHOLD 0",
        "500.01,  threshold_us=500,                      CALL 0.01",
        "-500,    threshold_them=500,                    WITHIN_THRESHOLD 0",
        "-500,    threshold_us=900,                      CALL -500",
        "600,     threshold_us=500 minimum_transfer=100, BELOW_MINIMUM 0",
        "600.01,  threshold_us=500 minimum_transfer=100, CALL 100.01",
        "10,      independent_amount_them=30,            CALL -20",
        "30,      independent_amount_them=30,            FLAT 0",
        "1000,    rounding=1000,                         CALL 1000",
        "1000.01, rounding=1000,                         CALL 2000",
        "-1001,   rounding=1000,                         CALL -2000",
        "90,      rounding=1000 minimum_transfer=100,    BELOW_MINIMUM 0"
    })
    void thresholdThenMinimumThenRounding(String value, String terms, String call) {
        assertThat(desk.agreement(terms).derivative(value).run().call()).isEqualTo(call);
    }

    @Test
    void theThresholdIsTestedNetOfMarginHeldInBothDirections() {
        // An ISDA Credit Support Annex would give back all 700 here.
        desk.agreement("threshold_us=500 threshold_them=300").derivative("100").held("US", "CZK", "700");

        assertThat(desk.run().call()).isEqualTo("CALL -300");
    }

    @Test
    void aGroupWithNothingToSecureIsFlatWhateverItsIndependentAmount() {
        Day day = desk.agreement("independent_amount_us=500")
                .row("pending", "recipient=THEM amount=40")
                .run();

        assertThat(day.call()).isEqualTo("FLAT 0");
        assertThat(plain(day.figures().adjustedNetExposure())).isEqualTo("540");
        assertThat(day.only().exposure().dueDate()).isNull();
        assertThat(day.legs()).isEmpty();
    }

    @Test
    void aCurrencyWithoutMinorUnitsIsCalledInWholeUnits() {
        Day day = desk.agreement("base_currency=JPY")
                .row("fx-rates", "pair=JPY/CZK rate=0.16")
                .derivative("100.10")
                .run();

        assertThat(day.legs()).containsExactly("THEM DELIVER 626 JPY = 626"); // 625.625
    }
}
