package io.margrave.valuation;

import static io.margrave.valuation.Desk.forward;
import static io.margrave.valuation.Formulas.bachelier;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A leg's bounds as options, and options on an overnight rate. The term rate fixes in 95 days, for 184. */
class FloorTimeValueTest {
    private static final String PERIOD = "start_date=2026-07-15 end_date=2027-01-15 index=CZK-PRIBOR-6M pay_index= ";
    private static final double UNIT = 1e7 * 184 / 360;
    private static final double RATE = forward(0.002, 184);
    private static final Desk CURVES = Desk.empty()
            .withCurve("CZK", 0)
            .withCurve("CZK-PRIBOR-6M", 0.002)
            .withCurve("CZK-CZEONIA", 0.002)
            .withSetting("floor-time-value: true");
    private static final Desk DESK = CURVES.withVolatility("CZK-PRIBOR-6M", "CAPLET", "NORMAL", "100bp")
            .withVolatility("CZK-CZEONIA", "CAPLET", "NORMAL", "100bp");

    private static double caplet(double strike) {
        return bachelier(RATE, strike, 0.01, 95, true);
    }

    @Test
    void theZeroFloorIsACapletStruckAtMinusTheSpread() {
        DESK.leg(PERIOD + "negative_rates=ZERO spread=10bp").pays(UNIT * caplet(-0.001));
        DESK.leg(PERIOD + "negative_rates=ZERO spread=-50bp floor_rate=-1%").pays(UNIT * caplet(0.005));
    }

    @Test
    void boundsAreASpreadOfCaplets() {
        DESK.leg(PERIOD + "floor_rate=0.1% cap_rate=0.6% gearing=2")
                .pays(UNIT * (0.001 + 2 * caplet(0.0005) - 2 * caplet(0.003)));
        DESK.leg(PERIOD + "negative_rates=ZERO gearing=-1 spread=0.3%")
                .pays(UNIT * bachelier(RATE, 0.003, 0.01, 95, false));
    }

    @Test
    void eachCompoundingPeriodIsAnOption() {
        double first = UNIT * caplet(0);
        double second = bachelier(forward(0.002, 181), 0, 0.01, 279, true) * 181 / 360;

        DESK.leg(PERIOD + "end_date=2027-07-15 negative_rates=ZERO compounding=COMPOUNDING compounding_frequency=6M")
                .pays(first + (1e7 + first) * second);
    }

    @Test
    void onlyABoundNeedsAVolatility() {
        CURVES.leg(PERIOD).pays(UNIT * RATE);
        assertThat(CURVES.refusalOfLeg(PERIOD + "negative_rates=ZERO").getMessage())
                .contains("CAPLET volatility for CZK-PRIBOR-6M");
        CURVES.withVolatility("CZK-PRIBOR-6M", "CAPLET", "LOGNORMAL", "30%")
                .leg(PERIOD + "negative_rates=ZERO")
                .pays(UNIT * RATE);
    }

    /** 97 days to the start, and a third of the period's 183. */
    @Test
    void anOvernightCapletHasAThirdOfItsPeriodsVariance() {
        String cap = "product=CAP side=BUY currency=CZK notional=10000000 day_count=Actual/360 fixed_rate=0.3% "
                + PERIOD + "index=CZK-CZEONIA end_date=2027-01-14 ";

        DESK.value(cap).pays(1e7 * 183 / 360 * bachelier(forward(0.002, 183), 0.003, 0.01, 97 + 61, true));
        assertThat(DESK.refusal(cap + "daily_floor_rate=0%").column()).isEqualTo("daily_floor_rate");
    }
}
