package io.margrave.basics;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.payment.Payment;
import io.margrave.trade.NegativeRates;
import io.margrave.valuation.Desk;
import io.margrave.valuation.Valued;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** IR 4(11), 4(12). The calendar is Prague's and the convention FOLLOWING, unless a case says otherwise. */
class ScheduleTest {
    private static final Desk DESK = Desk.empty().on("2030-01-01");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            # TERM is the default
            2025-01-15; 2026-04-15; roll=;                             2025-01-15 2026-04-15
            2025-01-15; 2025-10-15; frequency=3M;                      2025-01-15 2025-04-15 2025-07-15 2025-10-15
            2025-01-15; 2025-02-12; frequency=2W;                      2025-01-15 2025-01-29 2025-02-12
            # Stubs
            2025-02-10; 2025-10-15; frequency=3M;                      2025-02-10 2025-04-15 2025-07-15 2025-10-15
            2025-02-10; 2025-10-15; frequency=3M stub=LONG_INITIAL;    2025-02-10 2025-07-15 2025-10-15
            2025-01-15; 2025-09-10; frequency=3M stub=SHORT_FINAL;     2025-01-15 2025-04-15 2025-07-15 2025-09-10
            2025-01-15; 2025-09-10; frequency=3M stub=LONG_FINAL;      2025-01-15 2025-04-15 2025-09-10
            # With no odd period, or nothing to join it to, a long stub changes nothing
            2025-01-15; 2025-07-15; frequency=3M stub=LONG_INITIAL;    2025-01-15 2025-04-15 2025-07-15
            2025-01-15; 2025-07-15; frequency=3M stub=LONG_FINAL;      2025-01-15 2025-04-15 2025-07-15
            2025-01-15; 2025-02-14; frequency=3M stub=LONG_FINAL;      2025-01-15 2025-02-14
            # Whole steps from the anchor: February does not pull the other dates to the 28th
            2025-01-31; 2025-04-30; frequency=1M stub=SHORT_FINAL;     2025-01-31 2025-02-28 2025-03-31 2025-04-30
            2024-12-31; 2025-03-31; frequency=1M;                      2024-12-31 2025-01-31 2025-02-28 2025-03-31
            2025-01-30; 2025-04-30; frequency=1M;                      2025-01-30 2025-02-28 2025-03-31 2025-04-30
            2024-04-30; 2025-04-30; frequency=6M;                      2024-04-30 2024-10-30 2025-04-30
            2024-04-30; 2025-04-30; frequency=6M roll=EOM;             2024-04-30 2024-10-31 2025-04-30
            2025-03-19; 2025-12-17; frequency=3M roll=IMM;             2025-03-19 2025-06-18 2025-09-17 2025-12-17
            # 31 May and 31 August 2025 are a Saturday and a Sunday
            2025-02-28; 2025-08-31; frequency=3M;                      2025-02-28 2025-06-02 2025-09-01
            2025-02-28; 2025-08-31; frequency=3M business_day_convention=MODIFIED_FOLLOWING; 2025-02-28 2025-05-30 2025-08-29
            2025-02-28; 2025-08-31; frequency=3M adjust_period_ends=NO; 2025-02-28 2025-05-31 2025-08-31
            # 28 October is a holiday in Prague only
            2025-07-28; 2025-10-28; calendar=EUTA;                     2025-07-28 2025-10-28
            2025-07-28; 2025-10-28; calendar=CZPR+EUTA;                2025-07-28 2025-10-29
            # Saturday to Sunday is empty once adjusted
            2025-03-15; 2025-06-16; frequency=3M;                      2025-03-17 2025-06-16
            2025-01-15; 2025-10-15; period_ends=2025-02-15|2025-08-20; 2025-01-15 2025-02-17 2025-08-20 2025-10-15
            2025-01-15; 2025-10-15; period_ends=2025-08-20|2025-10-15; 2025-01-15 2025-08-20 2025-10-15
            # 4(11)(c)
            2025-01-15; 2025-10-15; payment_dates=2025-05-20|2025-10-15; 2025-01-15 2025-05-20 2025-10-15
            # 4(11)(b): Saturday 15 February becomes the 17th, and so do the dates after it. May's is dropped.
            2025-01-15; 2025-05-28; frequency=1M roll=EURODOLLAR;      2025-01-15 2025-02-17 2025-03-17 2025-04-17 2025-05-28
            2025-01-15; 2025-04-28; frequency=1M roll=EURODOLLAR adjust_period_ends=NO; 2025-01-15 2025-02-15 2025-03-15 2025-04-28
            # February lacks a 29th: from then on, the last Business Day
            2025-01-29; 2025-06-10; frequency=1M roll=EURODOLLAR;      2025-01-29 2025-02-28 2025-03-31 2025-04-30 2025-05-30 2025-06-10
            # A start on a month's last day is not enough for that
            2025-02-28; 2025-05-20; frequency=1M roll=EURODOLLAR;      2025-02-28 2025-03-28 2025-04-28 2025-05-20
            """)
    void periods(String start, String end, String terms, String boundaries) {
        List<Payment> payments = leg(start, end, terms).payments();
        List<LocalDate> expected =
                Arrays.stream(boundaries.split(" ", -1)).map(LocalDate::parse).toList();

        assertThat(payments).extracting(Payment::periodStart).isEqualTo(expected.subList(0, expected.size() - 1));
        assertThat(payments).extracting(Payment::periodEnd).isEqualTo(expected.subList(1, expected.size()));
    }

    /** The periods end on Thursday 17 April, before Good Friday and Easter Monday, and on Saturday 17 May. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            payment_lag=;                          2025-04-17; 2025-05-19
            adjust_period_ends=NO;                 2025-04-17; 2025-05-19
            payment_lag=1;                         2025-04-22; 2025-05-20
            payment_lag=1 adjust_period_ends=NO;   2025-04-22; 2025-05-20
            payment_lag=-2;                        2025-04-15; 2025-05-15
            business_day_convention=PRECEDING payment_lag=2; 2025-04-23; 2025-05-20
            payment_dates=2025-04-18|2025-06-02;   2025-04-22; 2025-06-02
            """)
    void paymentDates(String terms, String first, String second) {
        leg("2025-03-17", "2025-05-17", "frequency=1M " + terms).on(first, second);
    }

    @Test
    void aTradeTakesItsAgreementsCalendarAndConvention() {
        Desk desk = DESK.withAgreement("USNY", Convention.PRECEDING, 5, NegativeRates.NEGATIVE);
        String terms = "fixed_rate=1% start_date=2025-01-15 end_date=2025-07-04";

        desk.leg(terms).on("2025-07-03");
        desk.leg(terms + " calendar=CZPR").on("2025-07-04");
        desk.leg(terms + " business_day_convention=FOLLOWING").on("2025-07-07");
    }

    @Property(seed = "411", tries = 300)
    void periodsTileTheTermAndArePaidOnBusinessDays(
            @ForAll @IntRange(max = 1_500) int offset,
            @ForAll @IntRange(min = 10, max = 2_000) int days,
            @ForAll @IntRange(min = 1, max = 12) int months,
            @ForAll Roll roll,
            @ForAll Stub stub,
            @ForAll Convention convention,
            @ForAll boolean adjusted) {
        BusinessCalendar prague = Calendars.standard().named("CZPR");
        LocalDate start = LocalDate.of(2022, 1, 1).plusDays(offset);
        Recurrence ends = Recurrence.every(Frequency.ofMonths(months));
        List<CalculationPeriod> periods = new Schedule(
                        start, start.plusDays(days), ends, roll, stub, prague, convention, adjusted, List.of(), 0)
                .periods();

        Convention ofEnds = adjusted ? convention : Convention.NO_ADJUST;
        int reached = ofEnds.adjust(Days.of(start), prague);
        for (CalculationPeriod period : periods) {
            assertThat(period.start()).isEqualTo(reached).isLessThan(period.end());
            assertThat(convention == Convention.NO_ADJUST || prague.isBusinessDay(period.payment()))
                    .isTrue();
            reached = period.end();
        }
        assertThat(reached).isEqualTo(ofEnds.adjust(Days.of(start) + days, prague));
    }

    private static Valued leg(String start, String end, String terms) {
        return DESK.leg("fixed_rate=1% start_date=" + start + " end_date=" + end + " " + terms);
    }
}
