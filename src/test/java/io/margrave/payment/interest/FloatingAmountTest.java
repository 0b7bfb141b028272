package io.margrave.payment.interest;

import static io.margrave.valuation.Desk.forward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.basics.Convention;
import io.margrave.basics.Refusal;
import io.margrave.payment.Payment.State;
import io.margrave.trade.NegativeRates;
import io.margrave.valuation.Desk;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** IR 4(2), 4(5), 4(6), 4(13). The quarters from 15 January 2025 have 90, 91 and 92 days. */
class FloatingAmountTest {
    private static final double N = 10_000_000;
    private static final double T1 = 90 / 360d;
    private static final double T2 = 91 / 360d;
    private static final double T3 = 92 / 360d;
    private static final String TERM = "index=CZK-PRIBOR-3M start_date=2025-01-15 end_date=2025-10-15 ";
    private static final String COMPOUNDED = TERM + "compounding_frequency=3M ";
    private static final Desk RISING = fixings("4%", "4.5%", "5.2%");
    private static final Desk DIPPING = fixings("2%", "-1%", "3%");

    private static Desk fixings(String first, String second, String third) {
        return Desk.empty()
                .withFixings("CZK-PRIBOR-3M", "2025-01-13=" + first + " 2025-04-11=" + second + " 2025-07-11=" + third);
    }

    @Test
    void eachPeriodTakesItsFixingPlusTheSpread() {
        RISING.leg(TERM + "frequency=3M spread=10bp spread_steps=2025-07-15=-20bp")
                .pays(N * 0.041 * T1, N * 0.046 * T2, N * 0.050 * T3)
                .as(State.KNOWN, State.KNOWN, State.KNOWN);
    }

    static Stream<Arguments> compounding() {
        double basic1 = N * 0.041 * T1;
        double flat2 = basic1 + N * 0.046 * T2 + basic1 * 0.045 * T2;
        return Stream.of(
                arguments("COMPOUNDING", N * ((1 + 0.041 * T1) * (1 + 0.046 * T2) * (1 + 0.053 * T3) - 1)),
                arguments("FLAT", flat2 + N * 0.053 * T3 + flat2 * 0.052 * T3),
                arguments(
                        "SPREAD_EXCLUSIVE",
                        N * ((1 + 0.04 * T1) * (1 + 0.045 * T2) * (1 + 0.052 * T3) - 1) + N * 0.001 * (T1 + T2 + T3)));
    }

    @ParameterizedTest
    @MethodSource
    void compounding(String method, double amount) {
        String terms = TERM + "spread=10bp compounding=" + method;

        RISING.leg(terms + " compounding_frequency=3M").pays(amount);
        RISING.leg(terms + " compounding_dates=2025-04-15|2025-07-15").pays(amount);
    }

    @Test
    void compoundingStartsAfreshInEachPeriodAndRollsFromItsAnchor() {
        String terms = COMPOUNDED + "compounding=COMPOUNDING frequency=6M";

        RISING.leg(terms).pays(N * 0.04 * T1, N * ((1 + 0.045 * T2) * (1 + 0.052 * T3) - 1));
        RISING.leg(terms + " stub=SHORT_FINAL").pays(N * ((1 + 0.04 * T1) * (1 + 0.045 * T2) - 1), N * 0.052 * T3);
    }

    @Test
    void aStepNeverAppliesWithinAPeriod() {
        RISING.leg(COMPOUNDED + "compounding=COMPOUNDING frequency=6M stub=SHORT_FINAL"
                        + " notional_steps=2025-04-15=5000000 spread_steps=2025-04-15=1%")
                .pays(N * ((1 + 0.04 * T1) * (1 + 0.045 * T2) - 1), 5_000_000 * 0.062 * T3);
    }

    /** Each Compounding Period Amount is below half a cent, and would be nothing if it were rounded by itself. */
    @Test
    void theAmountIsRoundedOnlyOnce() {
        RISING.leg(COMPOUNDED + "compounding=FLAT notional=0.3").pays(0.01);
    }

    static Stream<Arguments> averaging() {
        return Stream.of(
                // (4 + 4.5 + 5.2) / 3 = 4.5667
                arguments("reset_frequency=3M", 0.04567),
                arguments("reset_frequency=3M averaging=ARITHMETIC rate_decimals=7", 0.0456667),
                // (4 × 90 + 4.5 × 91 + 5.2 × 92) / 273 = 4.57106
                arguments("reset_frequency=3M averaging=WEIGHTED", 0.04571),
                arguments("reset_dates=2025-07-15", (0.04 + 0.052) / 2),
                // (4 × 181 + 5.2 × 92) / 273 = 4.40440
                arguments("reset_dates=2025-01-15|2025-07-15 averaging=WEIGHTED", 0.04404));
    }

    @ParameterizedTest
    @MethodSource
    void averaging(String terms, double rate) {
        RISING.leg(TERM + "spread=0.12345% " + terms).pays(N * (rate + 0.0012345) * 273 / 360);
    }

    @Test
    void eachCompoundingPeriodHasItsOwnMean() {
        RISING.leg(TERM + "compounding=COMPOUNDING compounding_dates=2025-07-15 reset_frequency=3M")
                .pays(N * ((1 + (0.04 + 0.045) / 2 * (T1 + T2)) * (1 + 0.052 * T3) - 1));
    }

    @Test
    void fixingsAreRoundedBeforeTheirMeanIs() {
        // 0.04001 and 0.04000 have the mean 0.040005, a tie. The unrounded fixings have the mean 0.0400025.
        fixings("4.0005%", "4%", "4%").leg(TERM + "reset_dates=2025-07-15").pays(N * 0.04001 * 273 / 360);
    }

    @Test
    void aResetDateIsAdjustedEvenWhereThePeriodIsNot() {
        Desk.empty()
                .withFixings("CZK-PRIBOR-3M", "2025-02-12=3% 2025-02-13=9%")
                .leg("index=CZK-PRIBOR-3M start_date=2025-02-15 end_date=2025-05-15 adjust_period_ends=NO"
                        + " business_day_convention=PRECEDING")
                .pays(N * 0.03 * 89 / 360);
    }

    @Test
    void anAgreedRateComesBeforeTheFixingAndNeedsNone() {
        Desk desk = Desk.empty().withFixings("CZK-PRIBOR-3M", "2025-04-11=4.5% 2025-07-11=9%");

        desk.leg(TERM + "frequency=3M spread=10bp first_rate=3.0005% agreed_rates=2025-07-15=2%")
                .pays(N * 0.03101 * T1, N * 0.046 * T2, N * 0.021 * T3);
        desk.leg(TERM + "frequency=3M agreed_rates=1%|2%").pays(N * 0.01 * T1, N * 0.02 * T2, N * 0.09 * T3);
        desk.leg(COMPOUNDED + "compounding=COMPOUNDING first_rate=3% agreed_rates=2025-07-15=2%")
                .pays(N * ((1 + 0.03 * T1) * (1 + 0.045 * T2) * (1 + 0.02 * T3) - 1));
    }

    @Test
    void aNegativeAmountIsPaidByTheOtherPartyOrIsZero() {
        String terms = TERM + "frequency=3M spread=-2.5% ";
        Desk zeroByAgreement = DIPPING.withAgreement("CZPR", Convention.FOLLOWING, 5, NegativeRates.ZERO);

        DIPPING.leg(terms).pays(N * -0.005 * T1, N * -0.035 * T2, N * 0.005 * T3);
        DIPPING.leg(terms + "negative_rates=ZERO").pays(0, 0, N * 0.005 * T3);
        zeroByAgreement.leg(terms).pays(0, 0, N * 0.005 * T3);
        zeroByAgreement.leg(terms + "negative_rates=NEGATIVE").pays(N * -0.005 * T1, N * -0.035 * T2, N * 0.005 * T3);
    }

    static Stream<Arguments> negativeRatesUnderCompounding() {
        double first = N * 0.02 * T1;
        double withSpread = N * 0.035 * T1 + N * 0.005 * T2;
        return Stream.of(
                arguments("compounding=COMPOUNDING", N * ((1 + 0.02 * T1) * (1 - 0.01 * T2) * (1 + 0.03 * T3) - 1)),
                arguments("compounding=COMPOUNDING negative_rates=ZERO", first + (N + first) * 0.03 * T3),
                arguments("compounding=SPREAD_EXCLUSIVE negative_rates=ZERO", first + (N + first) * 0.03 * T3),
                // The second Basic amount is positive and stays; the second Additional amount is negative and goes.
                arguments(
                        "compounding=FLAT negative_rates=ZERO spread=1.5%",
                        withSpread + N * 0.045 * T3 + withSpread * 0.03 * T3),
                // Only the third period has anything to pay.
                arguments("compounding=FLAT negative_rates=ZERO spread=-2.5%", N * 0.005 * T3));
    }

    @ParameterizedTest
    @MethodSource
    void negativeRatesUnderCompounding(String terms, double amount) {
        DIPPING.leg(COMPOUNDED + terms).pays(amount);
    }

    @Test
    void aPositiveAdditionalAmountStaysBesideANegativeBasicOne() {
        double first = N * 0.01 * T1;

        fixings("4%", "2%", "3%")
                .leg(COMPOUNDED + "compounding=FLAT negative_rates=ZERO spread=-3%")
                .pays(first * (1 + 0.02 * T2) * (1 + 0.03 * T3));
    }

    @Test
    void aPastFixingIsNeverTakenFromAnotherDay() {
        Refusal refusal = Desk.empty()
                .withFixings("CZK-PRIBOR-3M", "2025-01-10=4% 2025-01-14=4%")
                .refusalOfLeg(TERM);

        assertThat(refusal.code()).isEqualTo("MISSING_FIXING");
        assertThat(refusal).hasMessageContainingAll("CZK-PRIBOR-3M", "2025-01-13");
    }

    @Test
    void todaysFixingIsUsedIfPresentAndALaterOneNever() {
        Desk curves = Desk.empty().withCurve("CZK", 0.03).withCurve("CZK-PRIBOR-3M", 0.04);
        Desk published = curves.withFixings("CZK-PRIBOR-3M", "2026-04-09=5% 2026-04-10=9%");
        String fixesToday = "index=CZK-PRIBOR-3M start_date=2026-04-13 end_date=2026-07-13";

        published.leg(fixesToday).pays(N * 0.05 * 91 / 360).as(State.KNOWN);
        curves.leg(fixesToday).pays(N * forward(0.04, 91) * 91 / 360).as(State.FORECAST);
        published
                .leg("index=CZK-PRIBOR-3M start_date=2026-04-14 end_date=2026-07-14")
                .pays(N * forward(0.04, 91) * 91 / 360)
                .as(State.FORECAST);
    }

    @Test
    void aMeanThatIsPartForecastIsNotRoundedAndZeroFloorsAForecast() {
        Desk desk = Desk.empty()
                .withCurve("CZK", 0.03)
                .withCurve("CZK-PRIBOR-3M", 0.04)
                .withFixings("CZK-PRIBOR-3M", "2026-01-13=3.0005%");
        String terms = "index=CZK-PRIBOR-3M start_date=2026-01-15 end_date=2026-07-15 reset_frequency=3M";

        desk.leg(terms).pays(N * (0.03001 + forward(0.04, 91)) / 2 * 181 / 360).as(State.FORECAST);
        desk.leg(terms + " spread=-3.6% negative_rates=ZERO").pays(0);
    }
}
