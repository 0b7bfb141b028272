package io.margrave.market;

import static io.margrave.valuation.Desk.day;
import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Calendars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndicesTest {
    private static final Indices INDICES = new Indices(Calendars.standard());

    @ParameterizedTest
    @CsvSource({"PRIBOR 3M, CZK-PRIBOR-3M", "czk-pribor-1y, CZK-PRIBOR-12M", "€STR, EUR-ESTR", "SOFR, USD-SOFR"})
    void theCurrencyMayBeLeftOut(String given, String standard) {
        assertThat(INDICES.named(given)).isSameAs(INDICES.named(standard)).hasToString(standard);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LIBOR 3M", "PRIBOR", "CZK-PRIBOR-4M", "EUR-PRIBOR-3M"})
    void refusesANameThatIsNotOfExactlyOneIndex(String name) {
        assertThat(refusalOf(() -> INDICES.named(name)).code()).isEqualTo("UNKNOWN_INDEX");
    }

    @ParameterizedTest
    @CsvSource({
        "CZK-PRIBOR-3M, 2026-04-07, 2026-04-01",
        "CZK-PRIBOR-3M, 2025-10-30, 2025-10-27",
        "EUR-EURIBOR-3M, 2025-10-30, 2025-10-28",
        "GBP-LIBOR-3M, 2020-10-30, 2020-10-30"
    })
    void theFixingDateIsTheResetDateLessTheLagOnTheIndexsCalendar(String index, String reset, String fixing) {
        assertThat(INDICES.named(index).fixingDay(day(reset))).isEqualTo(day(fixing));
    }
}
