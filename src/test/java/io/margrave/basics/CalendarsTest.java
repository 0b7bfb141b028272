package io.margrave.basics;

import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import io.margrave.valuation.Desk;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarsTest {
    @Test
    void pragueIsClosedOnTheCzechPublicHolidays() {
        BusinessCalendar prague = Calendars.standard().named("CZPR");

        assertThat(LocalDate.of(2026, 1, 1)
                        .datesUntil(LocalDate.of(2027, 1, 1))
                        .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                        .filter(date -> !prague.isBusinessDay(date))
                        .map(date -> date.toString().substring(5)))
                .containsExactly(
                        "01-01", "04-03", "04-06", "05-01", "05-08", "07-06", "09-28", "10-28", "11-17", "12-24",
                        "12-25");
    }

    /** Each correction, and beside it days that it must leave alone. */
    @ParameterizedTest
    @CsvSource({
        "AUSY, 2032-04-26, 2026-04-27 2027-04-26 2038-04-26",
        "CAMO, 2023-10-03, 2023-10-02 2029-10-01",
        "CATO, 2018-10-01 2024-10-01 2024-10-02, 2023-10-02 2028-10-02 2029-10-01",
        "DKCO, 2024-04-26 2025-05-16 2026-05-01, 2023-05-05 2025-05-30",
        "HUBU, 2025-05-17 2025-10-18 2025-12-13 2024-08-03, 2025-05-10 2024-08-24 2025-05-02",
        "JPTO, 2032-09-23 2034-03-21, 2032-09-21 2032-09-22 2034-03-20",
        "NOOS, 2025-12-31, 2025-12-24 2022-12-31",
        "NYFD, 2027-06-18, 2026-06-19",
        "USNY, 2027-06-18 2032-06-18, 2026-06-19 2028-06-19",
        "USGS, 2027-06-17, 2027-06-18",
        "PLWA, 2024-12-24 2026-12-31, 2025-12-24 2023-12-24 2028-12-31",
        "THBA, 2015-03-05 2024-01-02, 2015-03-04 2021-05-04 2031-05-05",
        "ZAJO, 2023-12-27, 2021-12-27 2024-05-29",
        "PLWA+NOOS, 2026-12-31, 2024-12-24"
    })
    void stratasCalendarsAreCorrected(String name, String open, String closed) {
        BusinessCalendar calendar = Calendars.standard().named(name);

        assertThat(open.split(" ", -1)).allMatch(date -> calendar.isBusinessDay(LocalDate.parse(date)));
        assertThat(closed.split(" ", -1)).noneMatch(date -> calendar.isBusinessDay(LocalDate.parse(date)));
    }

    @Test
    void theUsersHolidaysWinOverOurCorrections() {
        LocalDate newYearsEve = LocalDate.of(2025, 12, 31);
        Calendars calendars = Calendars.with(List.of(new Calendars.Holiday("NOOS", newYearsEve, false)));

        assertThat(calendars.named("NOOS").isBusinessDay(newYearsEve)).isFalse();
    }

    @Test
    void theHolidaysTableDefinesACentreThatIsShutOnItsDaysAndAtWeekends() {
        Desk desk = Desk.empty().with("holidays", "calendar,date", "bgso,2025-03-03");

        String fixed = "fixed_rate=1% start_date=2025-01-15 ";
        desk.leg(fixed + "end_date=2025-03-03 calendar=BGSO").on("2025-03-04");
        desk.leg(fixed + "end_date=2025-03-15 calendar=BGSO").on("2025-03-17");
        desk.leg(fixed + "end_date=2025-03-03 calendar=BGSO+EUTA").on("2025-03-04");
    }

    @ParameterizedTest
    @CsvSource({
        "FOLLOWING, Following",
        "MODIFIED_FOLLOWING, ModifiedFollowing",
        "PRECEDING, Preceding",
        "MODIFIED_PRECEDING, ModifiedPreceding",
        "NEAREST, Nearest",
        "NO_ADJUST, NoAdjust"
    })
    void conventionsAreStratas(Convention convention, String strataName) {
        BusinessCalendar ours = Calendars.standard().named("czpr + target");
        var theirs = HolidayCalendarId.of("CZPR+EUTA").resolve(ReferenceData.standard());

        LocalDate.of(2024, 1, 1).datesUntil(LocalDate.of(2027, 1, 1)).forEach(date -> assertThat(
                        LocalDate.ofEpochDay(convention.adjust(Days.of(date), ours)))
                .isEqualTo(BusinessDayConvention.of(strataName).adjust(date, theirs)));
    }

    @Test
    void theHolidaysTableClosesAndOpensADayForPaymentsAndFixings() {
        Desk desk = Desk.empty()
                .with("holidays", "calendar,date,open", "CZPR,2025-07-14,", "CZPR,2025-10-15,NO", "CZPR,2025-10-28,YES")
                .withFixings("CZK-PRIBOR-3M", "2025-07-10=3% 2025-07-11=9%");

        desk.leg("index=CZK-PRIBOR-3M start_date=2025-07-15 end_date=2025-10-15")
                .pays(10_000_000 * 0.03 * 93 / 360)
                .on("2025-10-16");
        String fixed = "fixed_rate=1% start_date=2025-07-15 ";
        desk.leg(fixed + "end_date=2025-10-15 calendar=CZPR+EUTA").on("2025-10-16");
        desk.leg(fixed + "end_date=2025-10-15 calendar=EUTA").on("2025-10-15");
        desk.leg(fixed + "end_date=2025-10-28").on("2025-10-28");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PRAHA", "CZPR+XXXX", "CZPR+", "CZK"})
    void anUnknownCalendarIsNeverTakenForOneWithoutHolidays(String name) {
        assertThat(refusalOf(() -> Calendars.standard().named(name)).code()).isEqualTo("UNKNOWN_CALENDAR");
    }

    @ParameterizedTest
    @CsvSource({"3M, 3, 0", "3 m, 3, 0", "1Y, 12, 0", "2W, 0, 14", "28D, 0, 28", "term, 0, 0", "Semi-annual, 6, 0"})
    void readsFrequencies(String text, int months, int days) {
        assertThat(Frequency.named(text)).isEqualTo(new Frequency(months, days));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "M", "0M", "-3M", "1.5Y", "1Y6M", "1000D", "3Q"})
    void refusesOtherFrequencies(String text) {
        assertThat(refusalOf(() -> Frequency.named(text)).code()).isEqualTo("BAD_FREQUENCY");
    }
}
