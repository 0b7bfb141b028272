package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 1(3), "Valuation Date". */
class ValuationDatesTest extends DeskTest {

    @ParameterizedTest
    @CsvSource({
        "'',                    2026-04-09, true",
        "DAILY,                 2026-04-11, false",
        "'',                    2026-04-06, false", // Easter Monday
        "THURSDAY,              2026-04-09, true",
        "THURSDAY,              2026-04-10, false",
        "mon|fri,               2026-04-10, true",
        "MONDAY,                2026-04-06, false",
        "MONDAY,                2026-04-07, true",
        "MONDAY,                2026-04-14, false",
        "MONTH_END,             2026-05-29, true",
        "MONTH_END,             2026-05-28, false",
        "MONTH_END,             2026-05-31, false",
        "2026-04-01|2026-04-11, 2026-04-11, true",
        "2026-04-01|2026-04-11, 2026-04-09, false"
    })
    void onlyAValuationDateHasACallButEveryDateHasAnExposure(String agreed, String date, boolean isOne) {
        Day day = desk.on(date)
                .agreement("valuation_dates=" + agreed)
                .derivative("100")
                .run();

        assertThat(day.call()).isEqualTo(isOne ? "CALL 100" : "NOT_VALUATION_DATE 0");
        assertThat(day.legs()).hasSize(isOne ? 1 : 0);
        assertThat(plain(day.figures().netExposure())).isEqualTo("100");
    }

    @Test
    void aReturnOfMarginWaitsForOneToo() {
        Day day =
                desk.agreement("valuation_dates=FRIDAY").held("US", "CZK", "40").run();

        assertThat(day.call()).isEqualTo("NOT_VALUATION_DATE 0");
        assertThat(day.legs()).isEmpty();
    }
}
