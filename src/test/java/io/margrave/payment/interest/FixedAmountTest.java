package io.margrave.payment.interest;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Convention;
import io.margrave.trade.NegativeRates;
import io.margrave.valuation.Desk;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** IR 4(1), 4(3), 4(6). The quarters from 15 January 2025 have 90, 91 and 92 days. */
class FixedAmountTest {
    private static final Desk DESK = Desk.empty();
    private static final String QUARTER = "start_date=2025-01-15 end_date=2025-04-15 ";
    private static final String THREE_QUARTERS = "start_date=2025-01-15 end_date=2025-10-15 frequency=3M ";
    private static final double N = 10_000_000;

    @Test
    void eachPartyPaysItsLeg() {
        DESK.value("product=SWAP currency=CZK notional=10000000 day_count=Actual/360 " + QUARTER
                        + "pay_fixed_rate=4% receive_fixed_rate=3% receive_day_count=ACT/365F")
                .pays(-N * 0.04 * 90 / 360, N * 0.03 * 90 / 365);
    }

    @Test
    void anAgreedAmountComesBeforeTheRate() {
        DESK.leg(THREE_QUARTERS + "receive_fixed_amount=1234.56 receive_fixed_rate=4%")
                .pays(1_234.56, 1_234.56, 1_234.56);
    }

    @Test
    void aNegativeFixedAmountIsPaidTheOtherWayEvenUnderTheZeroMethod() {
        DESK.withAgreement("CZPR", Convention.FOLLOWING, 5, NegativeRates.ZERO)
                .leg(QUARTER + "fixed_rate=-0.4%")
                .pays(-N * 0.004 * 90 / 360);
    }

    @ParameterizedTest
    @CsvSource({
        "0.038725, , 0.03873, true",
        "-0.038725, , -0.03873, true",
        "0.0387249, , 0.03872, true",
        "3.8725%, 7, 0.038725, false",
        "3.872545%, 7, 0.0387255, true",
        "0.0387200, , 0.03872, false"
    })
    void theRateIsRoundedHalfAwayFromZeroWithAWarning(String agreed, String decimals, double used, boolean warns) {
        Desk desk = Desk.empty();

        desk.leg(QUARTER + "fixed_rate=" + agreed + " rate_decimals=" + (decimals == null ? "" : decimals))
                .pays(N * used * 90 / 360);
        assertThat(desk.warnings()).isEqualTo(warns ? List.of("AGREED_RATE_ROUNDED") : List.of());
    }

    @Test
    void theAgreementMayElectThePlaces() {
        DESK.withAgreement("CZPR", Convention.FOLLOWING, 7, NegativeRates.NEGATIVE)
                .leg(QUARTER + "fixed_rate=0.038725")
                .pays(N * 0.038725 * 90 / 360);
    }

    /** A quarter of the notional times the rate ends in exactly half a minor unit, or next to it. */
    @ParameterizedTest
    @CsvSource({
        "CZK, 1000100, 1.14%, 2850.29", // 2,850.285
        "CZK, 1000100, -1.14%, -2850.29",
        "CZK, 402, 1%, 1.01", // 1.005
        "CZK, 401.99, 1%, 1.00",
        "CZK, 90000000000100, 3.06%, 688500000000.77", // 688,500,000,000.765
        "JPY, 1000200, 1%, 2501", // 2,500.5
        "KWD, 1000.2, 1%, 2.501" // 2.5005
    })
    void aTieGoesAwayFromZero(String currency, String notional, String rate, double amount) {
        DESK.leg(QUARTER + "currency=" + currency + " notional=" + notional + " fixed_rate=" + rate)
                .pays(amount);
    }

    @Test
    void aStepAppliesToPeriodsThatStartOnOrAfterItsDate() {
        DESK.leg(THREE_QUARTERS + "fixed_rate=4% notional_steps=2025-04-15=6000000 fixed_rate_steps=2025-04-16=5%")
                .pays(N * 0.04 * 90 / 360, 6_000_000 * 0.04 * 91 / 360, 6_000_000 * 0.05 * 92 / 360);
    }

    /** The second period starts on Saturday 15 February, which is adjusted to the 17th. */
    @ParameterizedTest
    @CsvSource({"2025-02-15, 6000000", "2025-02-16, 10000000"})
    void aStepIsComparedWithTheUnadjustedStart(String step, double second) {
        DESK.leg("start_date=2025-01-15 end_date=2025-04-15 frequency=1M fixed_rate=4% notional_steps=" + step
                        + "=6000000")
                .pays(N * 0.04 * 33 / 360, second * 0.04 * 28 / 360, 6_000_000 * 0.04 * 29 / 360);
    }
}
