package io.margrave.market;

import static io.margrave.valuation.Desk.day;
import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Calendars;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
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
    @CsvSource({"NOWA, 365", "NIBOR 3M, 360", "HUFONIA, 360", "BUBOR 6M, 360", "POLSTR, 365", "WIBOR 6M, 365"})
    void theDaysInAnIndexsYear(String name, int basis) {
        assertThat(INDICES.named(name).basis()).isEqualTo(basis);
    }

    @Test
    void anIndexOfAnotherCentreNeedsItsHolidaysAndSoundConventions() {
        LocalDate holiday = LocalDate.of(2026, 7, 1);
        Indices withCentres = new Indices(Calendars.with(
                List.of(new Calendars.Holiday("HKHK", holiday, false), new Calendars.Holiday("RUMO", holiday, false))));

        assertThat(refusalOf(() -> INDICES.named("HKD-HONIA")).getMessage()).contains("HKHK", "holidays");
        assertThat(withCentres.named("HKD-HONIA").fixingDay(day("2026-07-01"))).isEqualTo(day("2026-06-30"));
        assertThat(refusalOf(() -> withCentres.named("RUB-RUONIA")).code()).isEqualTo("UNSUPPORTED_INDEX");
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
        "PLN-WIBOR-3M, 2027-01-04, 2026-12-30",
        "PLN-WIBOR-3M, 2024-12-30, 2024-12-24",
        "NOK-NIBOR-3M, 2026-01-05, 2025-12-31",
        "EUR-LIBOR-3M, 2019-05-02, 2019-04-29",
        "GBP-LIBOR-3M, 2020-10-30, 2020-10-30"
    })
    void theFixingDateIsTheResetDateLessTheLagOnTheIndexsCalendar(String index, String reset, String fixing) {
        assertThat(INDICES.named(index).fixingDay(day(reset))).isEqualTo(day(fixing));
    }
}
