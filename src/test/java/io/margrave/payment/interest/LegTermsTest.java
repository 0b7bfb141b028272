package io.margrave.payment.interest;

import static io.margrave.valuation.Desk.forward;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.basics.Real;
import io.margrave.payment.Working;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Desk;
import io.margrave.valuation.Valuer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gearing, bounds, arrears, regular dates and the market's day counts. On 36,000,000, 1% earns 1,000 a day. */
class LegTermsTest {
    private static final String TWO_PERIODS =
            "notional=36000000 start_date=2025-07-15 end_date=2026-01-15 frequency=3M "
                    + "receive_index=CZK-PRIBOR-3M spread=0.5% ";
    private static final String FIXED = "notional=36000000 adjust_period_ends=NO receive_fixed_rate=1% frequency=3M ";
    private static final String OVERNIGHT = "notional=360000000 start_date=2026-03-05 end_date=2026-03-10 "
            + "receive_index=CZK-CZEONIA spread=0.1% daily_floor_rate=0% ";
    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.03)
            .withCurve("CZK-PRIBOR-3M", 0.04)
            .withFixings("CZK-PRIBOR-3M", "2025-07-11=3% 2025-10-13=4% 2026-01-13=4.6%")
            .withFixings("CZK-CZEONIA", "2026-03-05=0.4% 2026-03-06=-0.3% 2026-03-09=0.6%");

    @ParameterizedTest
    @CsvSource({
        "gearing=1.5, 5, 6.5",
        "gearing=2 first_rate=1%, 2.5, 8.5",
        "gearing=-1 spread=3.5%, 0.5, -0.5",
        "gearing=-1 spread=3.5% negative_rates=ZERO, 0.5, 0",
        "floor_rate=4%, 4, 4.5",
        "cap_rate=4.2%, 3.5, 4.2",
        "gearing=2 floor_rate=7% cap_rate=8%, 7, 8",
        "in_arrears=YES, 4.5, 5.1",
        "in_arrears=NO, 3.5, 4.5"
    })
    void eachPeriodOf92DaysPaysItsRate(String terms, double first, double second) {
        DESK.leg(TWO_PERIODS + terms).pays(92_000 * first, 92_000 * second);
    }

    @Test
    void theyApplyToEachCompoundingPeriodAndToAMean() {
        String compounded = TWO_PERIODS + "frequency=6M compounding=COMPOUNDING compounding_frequency=3M ";
        String averaged = TWO_PERIODS + "frequency=6M reset_frequency=3M ";

        DESK.leg(compounded + "floor_rate=4%").pays(368_000 + 36_368_000 * 0.045 * 92 / 360);
        DESK.leg(compounded + "in_arrears=YES").pays(414_000 + 36_414_000 * 0.051 * 92 / 360);
        DESK.leg(compounded + "compounding=FLAT gearing=2").pays(598_000 + 782_000 + 598_000 * 0.08 * 92 / 360);
        DESK.leg(averaged + "in_arrears=YES").pays(184_000 * 4.8);
        DESK.leg(averaged + "floor_rate=3.9%").pays(184_000 * 4.0);
    }

    @Test
    void theyApplyToForecasts() {
        String future = TWO_PERIODS + "start_date=2027-01-15 end_date=2027-04-15 ";

        DESK.leg(future + "gearing=2").pays(9e6 * (2 * forward(0.04, 90) + 0.005));
        DESK.leg(future + "cap_rate=3%").pays(270_000);
        DESK.leg(future + "in_arrears=YES").pays(9e6 * (forward(0.04, 91) + 0.005));
    }

    @Test
    void aDailyCapBoundsEachFixingToo() {
        // 0.4% for a day, 0% for three and 0.5% for one, with 0.1% for all five. 1% earns 10,000 a day.
        DESK.leg(OVERNIGHT + "daily_cap_rate=0.5% averaging=WEIGHTED").pays(14_000);
    }

    @Test
    void aDailyFloorBoundsEachFixingWithoutTheSpread() {
        DESK.leg(OVERNIGHT).pays(50_000 * 0.3);
        DESK.leg(OVERNIGHT + "gearing=2").pays(50_000 * 0.5);
        DESK.leg(OVERNIGHT + "averaging=ARITHMETIC").pays(50_000 * 0.433);
    }

    @Test
    void theWorkingShowsEachTerm() {
        List<String> names = new ArrayList<>();
        Working working = new Working() {
            @Override
            public void figure(String clause, String name, Real value) {
                names.add(name);
            }
        };
        String swap = "product=SWAP currency=CZK day_count=Actual/360 pay_fixed_amount=0 " + OVERNIGHT;

        new Valuer(DESK.market(), CashflowScope.ALL)
                .value(DESK.read(swap + "gearing=2 cap_rate=1%"), Currency.CZK, working);

        assertThat(names)
                .containsSubsequence("Raised to the daily floor", "Geared rate", "Rate plus spread, within its bounds");
    }

    @Test
    void periodsFollowTheRollDayAndTheRegularDates() {
        String term = FIXED + "start_date=2025-02-10 end_date=2025-11-05 ";

        DESK.leg(FIXED + "start_date=2025-05-30 end_date=2026-02-28 roll=30").pays(92_000, 92_000, 90_000);
        DESK.leg(term + "first_regular_date=2025-03-20 last_regular_date=2025-09-20")
                .pays(38_000, 92_000, 92_000, 46_000);
        DESK.leg(term + "first_regular_date=2025-06-20").pays(130_000, 92_000, 46_000);
        DESK.leg(term + "first_regular_date=2025-03-20 stub=LONG_FINAL").pays(38_000, 92_000, 138_000);
        DESK.leg(term + "last_regular_date=2025-06-20").pays(38_000, 92_000, 138_000);
        DESK.leg(term + "end_date=2025-08-30 first_regular_date=2025-02-28").pays(18_000, 91_000, 92_000);
    }

    @Test
    void februaryIsNotLengthenedWhereAnIsdaLegEnds() {
        DESK.leg(FIXED + "start_date=2024-08-31 end_date=2026-02-28 frequency=6M roll=EOM day_count=30E/360 ISDA")
                .pays(180_000, 180_000, 178_000);
    }

    /** The examples of ISDA's "EMU and market conventions": short first, long first and short final periods. */
    @Test
    void icmaMeasuresAStubAgainstRegularPeriods() {
        String icma = FIXED + "notional=10000 receive_fixed_rate=10% day_count=ACT/ACT ICMA frequency=6M ";

        DESK.leg(icma + "start_date=1999-02-01 end_date=2000-07-01 frequency=1Y")
                .pays(410.96, 1000);
        DESK.leg(icma + "start_date=2002-08-15 end_date=2004-01-15 stub=LONG_INITIAL")
                .pays(915.76, 500);
        DESK.leg(icma + "start_date=1999-07-30 end_date=2000-06-30 stub=SHORT_FINAL")
                .pays(500, 417.58);
        DESK.leg(icma + "start_date=2024-03-15 end_date=2025-09-15 adjust_period_ends=YES")
                .pays(500, 500, 500);
    }

    @Test
    void aLegMayHave5000PeriodsAndNoMore() {
        String daily = FIXED + "frequency=1D start_date=2000-01-01 ";

        assertThat(DESK.leg(daily + "end_date=2013-09-09").payments()).hasSize(5_000);
        assertThat(DESK.refusalOfLeg(daily + "end_date=2013-09-10").code()).isEqualTo("TOO_MANY_PERIODS");
    }

    @ParameterizedTest
    @CsvSource({
        "reset_dates=2026-01-15, reset_dates",
        "reset_dates=2025-07-14, reset_dates",
        "period_ends=2025-10-15|2026-01-16, period_ends",
        "compounding=FLAT compounding_dates=2026-01-16, compounding_dates",
        "start_date=2025-07-12 stub=SHORT_FINAL agreed_rates=2025-07-12=1%|2025-07-14=2%, agreed_rates",
        "gearing=0, gearing",
        "pay_gearing=2, pay_gearing",
        "floor_rate=2% cap_rate=1%, floor_rate",
        "compounding=FLAT compounding_frequency=1M cap_rate=1%, cap_rate",
        "daily_floor_rate=0%, daily_floor_rate",
        "daily_cap_rate=1%, daily_cap_rate",
        "receive_index=CZK-CZEONIA daily_floor_rate=2% daily_cap_rate=1%, daily_floor_rate",
        "receive_index=CZK-CZEONIA in_arrears=YES, in_arrears",
        "in_arrears=YES payment_lag=-3, in_arrears",
        "in_arrears=YES reset_dates=2025-08-15, in_arrears",
        "roll=32, roll",
        "roll=15 frequency=2W, frequency",
        "first_regular_date=2025-07-01, first_regular_date",
        "first_regular_date=2025-08-01 roll=EOM, first_regular_date",
        "first_regular_date=2025-08-01 last_regular_date=2025-12-01, last_regular_date",
        "first_regular_date=2025-08-01 frequency=TERM, first_regular_date",
        "day_count=ACT/ACT ICMA frequency=TERM, day_count",
        "day_count=ACT/ACT ICMA compounding=FLAT compounding_frequency=1M, day_count",
        "receive_rate_multiplier=2, receive_rate_multiplier"
    })
    void aTermThatCannotBeHonouredIsRefusedByName(String terms, String column) {
        assertThat(DESK.refusalOfLeg(TWO_PERIODS + terms).column()).isEqualTo(column);
    }

    @ParameterizedTest
    @CsvSource({"FRA, gearing=2", "CAP, floor_rate=1%", "FLOOR, cap_rate=9%", "FRA fra_discounting=YES, in_arrears=YES"
    })
    void anFraCapOrFloorRefusesWhatIsForSwaps(String product, String term) {
        String terms = TWO_PERIODS
                + "receive_index= index=CZK-PRIBOR-3M side=BUY currency=CZK day_count=Actual/360 fixed_rate=3% ";

        assertThat(term)
                .startsWith(
                        DESK.refusal(terms + "product=" + product + " " + term).column() + "=");
    }

    @Test
    void anUnknownColumnMattersOnlyIfItIsALegsAndFilled() {
        DESK.leg(TWO_PERIODS + "receive_rate_multiplier= payment_system=CERTIS").pays(322_000, 414_000);
    }

    @ParameterizedTest
    @CsvSource({"notional_steps=2025-10-16=5", "spread_steps=2025-08-01=1%|2025-09-01=2%"})
    void aStepThatNoPeriodStartsUnderIsWarnedOf(String steps) {
        Desk desk = DESK.on("2026-04-09");

        desk.leg(TWO_PERIODS + steps);

        assertThat(desk.warnings()).contains("STEP_WITHOUT_PERIOD");
    }
}
