package io.margrave.market;

import static io.margrave.valuation.Desk.refusalOf;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.valuation.Desk;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each bond pays 4% a year. Its terms are its issue, first, penultimate and maturity dates, and its ex-coupon days. */
class CouponScheduleTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 4, 9);
    private static final String ICMA = "ACT/ACT ICMA";

    private static Security bond(String terms, String dayCount) {
        return Desk.empty()
                .with(
                        "securities",
                        "security_id,kind,currency,coupon,coupon_frequency,day_count,issue_date,first_coupon_date,"
                                + "penultimate_coupon_date,maturity_date,ex_coupon_days",
                        "S,BOND,CZK,4%,6M," + dayCount + "," + terms)
                .market()
                .securities()
                .named("S");
    }

    static Stream<Arguments> accruedAndNextCoupon() {
        String longFirst = "2025-11-10,2026-09-15,,2030-09-15,";
        return Stream.of(
                arguments(longFirst, ICMA, 2 * (125 / 181d + 25 / 184d), 2 * (125 / 181d + 1)),
                arguments(longFirst, "30E/360", 4 * 149 / 360d, 4 * 305 / 360d),
                arguments(longFirst, "ACT/360", 4 * 150 / 360d, 4 * 309 / 360d),
                arguments(longFirst, "ACT/365F", 4 * 150 / 365d, 4 * 309 / 365d),
                // A short first period, on a cycle that misses maturity.
                arguments("2026-03-02,2026-05-15,,2029-09-20,", ICMA, 2 * 38 / 181d, 2 * 74 / 181d),
                // February has 30 days, except at maturity.
                arguments(",2026-02-28,2026-02-28,2027-02-28,", "30E/360 ISDA", 4 * 39 / 360d, 4 * 358 / 360d),
                // A short last period, and a long one.
                arguments(",2024-01-15,,2026-05-20,", ICMA, 2 * 84 / 181d, 2 * 125 / 181d),
                arguments(",,2025-09-15,2026-05-20,", ICMA, 2 * (1 + 25 / 184d), 2 * (1 + 66 / 184d)),
                // Six, seven and eight days before a coupon, and on its day.
                arguments(",,,2030-04-15,7", ICMA, -2 * 6 / 182d, 2),
                arguments(",,,2030-04-16,7", ICMA, -2 * 7 / 182d, 2),
                arguments(",,,2030-04-17,7", ICMA, 2 * 174 / 182d, 2),
                arguments(",,,2030-04-09,7", ICMA, 0, 2),
                arguments(",,,2026-04-15,7", "30E/360", -4 * 6 / 360d, 2),
                // A date of the cycle that pays nothing has no ex-coupon days.
                arguments("2026-03-15,2026-10-15,,2030-04-15,7", ICMA, 2 * 25 / 182d, 2 * (31 / 182d + 1)));
    }

    @ParameterizedTest
    @MethodSource
    void accruedAndNextCoupon(String terms, String dayCount, double accrued, double coupon) {
        Security bond = bond(terms, dayCount);

        assertThat(bond.accrued(TODAY).toDouble()).isCloseTo(accrued, within(1e-13));
        assertThat(bond.couponsAfter(TODAY).get(0).perHundred().toDouble()).isCloseTo(coupon, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-28, 2027-08-31, 2026-08-31 2027-02-28 2027-08-31",
        "2026-02-28, 2027-08-30, 2026-08-30 2027-02-28 2027-08-30",
        "2026-02-28, 2027-08-28, 2026-08-28 2027-02-28 2027-08-28",
        "2025-12-30, 2027-06-30, 2026-06-30 2026-12-30 2027-06-30",
        "2025-06-30, 2027-06-30, 2026-06-30 2026-12-31 2027-06-30",
        "2025-06-30, 2027-03-10, 2026-06-30 2026-12-31 2027-03-10"
    })
    void aMonthsLastDayStandsForMonthEndsUnlessTheOtherDateSaysOtherwise(String first, String maturity, String dates) {
        assertThat(bond("," + first + ",," + maturity + ",", ICMA).couponsAfter(TODAY).stream()
                        .map(due -> due.date().toString())
                        .collect(joining(" ")))
                .isEqualTo(dates);
    }

    @Test
    void theStartOfTheFirstPeriodIsNotGuessed() {
        Security bond = bond(",2026-09-15,,2030-09-15,", ICMA);

        assertThat(refusalOf(() -> bond.accrued(TODAY)).code()).isEqualTo("MISSING_ACCRUED");
    }

    @ParameterizedTest
    @CsvSource({
        "'2026-01-15,2026-01-15,,2030-01-15,', first_coupon_date",
        "',2030-07-15,,2030-01-15,', first_coupon_date",
        "',2026-01-15,2029-08-15,2030-01-15,', penultimate_coupon_date",
        "',2026-01-15,2025-07-15,2030-01-15,', penultimate_coupon_date",
        "',,,2030-01-15,-1', ex_coupon_days",
        "',,,2030-01-15,200', ex_coupon_days"
    })
    void termsThatContradictEachOtherAreRefused(String terms, String column) {
        assertThatThrownBy(() -> bond(terms, ICMA)).hasMessageContaining(column);
    }

    /** At 3.6% and Actual/360, each day of a bond's life earns 0.01, however its periods are cut. */
    @Test
    void everyDayIsPaidForOnce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            LocalDate issue = TODAY.minusDays(random.nextInt(900));
            LocalDate first = issue.plusDays(1 + random.nextInt(500));
            LocalDate maturity = first.plusDays(random.nextInt(2000));
            Coupon coupon = new Coupon(
                    new BigDecimal("0.036"),
                    1 + random.nextInt(12),
                    DayCount.ACTUAL_360,
                    new Coupon.Dates(first, null, random.nextInt(20)));
            Security bond = new Security(
                    "S", Security.Kind.BOND, Currency.of("CZK"), null, false, issue, maturity, coupon, null);
            List<Coupon.Due> coupons = bond.couponsAfter(issue.minusYears(1));

            assertThat(coupons).extracting(Coupon.Due::date).startsWith(first).endsWith(maturity);
            double earned = bond.accrued(TODAY).toDouble()
                    + coupons.stream()
                            .filter(due -> !due.exDate().isAfter(TODAY))
                            .mapToDouble(due -> due.perHundred().toDouble())
                            .sum();
            long days = ChronoUnit.DAYS.between(issue, maturity.isBefore(TODAY) ? maturity : TODAY);
            assertThat(earned).as("%s", bond).isCloseTo(0.01 * days, within(1e-10));
        }
    }
}
