package io.margrave.valuation;

import static io.margrave.valuation.Desk.discount;
import static io.margrave.valuation.Desk.forward;
import static io.margrave.valuation.Formulas.bachelier;
import static io.margrave.valuation.Formulas.black;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** IR 3(3). Three quarters: one paid, one fixed at 3.5% and unpaid, and one that fixes in four days. */
class CapFloorTest {
    private static final double N = 100_000_000;
    private static final String CAP = "product=CAP side=BUY currency=CZK notional=100000000 start_date=2025-10-15"
            + " end_date=2026-07-15 frequency=3M day_count=Actual/360 index=CZK-PRIBOR-3M fixed_rate=4% ";
    private static final Desk FIXINGS = Desk.empty()
            .withCurve("CZK", 0.03)
            .withFixings("CZK-PRIBOR-3M", "2025-10-13=4.6% 2026-01-13=3.5% 2026-04-13=-0.5%");
    private static final Desk CURVES = FIXINGS.withCurve("CZK-PRIBOR-3M", 0.04);
    private static final Desk NORMAL = CURVES.withVolatility("CZK-PRIBOR-3M", "CAPLET", "NORMAL", "80bp");
    private static final double FORWARD = forward(0.04, 91);

    @Test
    void theSellerOfACapPaysForEveryPeriodAboveTheFixedRate() {
        double caplet = N * bachelier(FORWARD, 0.04, 0.008, 4, true) * 91 / 360;

        NORMAL.value(CAP)
                .pays(N * 0.006 * 92 / 360, 0, caplet)
                .as(State.KNOWN, State.KNOWN, State.FORECAST)
                .isWorth(caplet * discount(0.03, "2026-07-15"), 0.011);
    }

    @Test
    void theSellerOfAFloorPaysForEveryPeriodBelowIt() {
        CURVES.withVolatility("CZK-PRIBOR-3M", "CAPLET", "LOGNORMAL", "25%")
                .value(CAP + "product=FLOOR side=SELL")
                .pays(0, -N * 0.005 * 90 / 360, -N * black(FORWARD, 0.04, 0.25, 4, false) * 91 / 360);
    }

    @Test
    void aSpreadMovesTheStrikeAndTheSurfaceIsReadThere() {
        CURVES.with(
                        "volatilities",
                        "name,kind,model,expiry,strike,volatility",
                        "CZK-PRIBOR-3M,CAPLET,NORMAL,2026-04-13,3%,60bp",
                        "CZK-PRIBOR-3M,CAPLET,NORMAL,2026-04-13,5%,100bp",
                        "CZK-PRIBOR-3M,CAPLET,NORMAL,1Y,4%,300bp")
                .value(CAP + "fixed_rate=4.6% spread=0.7%")
                .pays(N * 0.007 * 92 / 360, 0, N * bachelier(FORWARD, 0.039, 0.0078, 4, true) * 91 / 360);
    }

    @Test
    void neitherNegativeRateMethodAffectsItAndOnceFixedItNeedsNoVolatility() {
        Desk fixed = FIXINGS.on("2026-04-13");

        fixed.value(CAP + "product=FLOOR fixed_rate=0% negative_rates=ZERO").pays(0, 0, N * 0.005 * 91 / 360);
        fixed.value(CAP + "fixed_rate=-1% negative_rates=ZERO")
                .pays(N * 0.056 * 92 / 360, N * 0.045 * 90 / 360, N * 0.005 * 91 / 360);
    }

    @Test
    void theBuyerPaysThePremium() {
        String premium = "premium=50000 premium_currency=CZK premium_date=2026-04-20";

        NORMAL.value(CAP + premium).only(Kind.PREMIUM).pays(-50_000).on("2026-04-20");
        NORMAL.value(CAP + premium + " side=SELL").only(Kind.PREMIUM).pays(50_000);
    }

    @ParameterizedTest
    @CsvSource({"0.04, 0%", "0.04, -0.5%", "-0.005, 1%", "0, 1%"})
    void aLognormalModelRefusesARateOrStrikeAtOrBelowZero(double curve, String strike) {
        Desk desk =
                FIXINGS.withCurve("CZK-PRIBOR-3M", curve).withVolatility("CZK-PRIBOR-3M", "CAPLET", "LOGNORMAL", "25%");

        assertThat(desk.refusal(CAP + "fixed_rate=" + strike).code()).isEqualTo("LOGNORMAL_NOT_POSITIVE");
    }

    @Test
    void anotherKindOfVolatilityIsNeverSubstituted() {
        Desk desk = CURVES.withVolatility("CZK-PRIBOR-3M", "SWAPTION", "NORMAL", "80bp");

        assertThat(desk.refusal(CAP).code()).isEqualTo("MISSING_VOLATILITY");
    }

    @Test
    void anUnfixedMeanHasNoModel() {
        assertThat(NORMAL.refusal(CAP + "start_date=2026-04-15 reset_frequency=1M")
                        .code())
                .isEqualTo("NEEDS_QUOTATION");
    }
}
