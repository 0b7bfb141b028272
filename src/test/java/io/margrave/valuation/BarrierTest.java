package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.valuation.Valuation.Method;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Barriers on the right to buy or sell a million euros, which cost 24.40 today. */
class BarrierTest {
    private static final String PLAIN =
            "product=FX_OPTION side=BUY option_type=CALL reference_currency=EUR settlement_currency=CZK "
                    + "reference_amount=1000000 pair=EUR/CZK rate=25 expiry_date=2027-04-09 settlement_date=2027-04-13 ";
    private static final Desk CURVES = Desk.empty().withCurve("CZK", 0.04).withCurve("EUR", 0.02);
    private static final Desk DESK =
            CURVES.withRate("EUR/CZK", 24.4).withVolatility("EUR/CZK", "FX", "LOGNORMAL", "7%");

    @Test
    void inPlusOutIsThePlainOption() {
        Random random = new Random(2);
        for (int i = 0; i < 24; i++) {
            String plain = PLAIN + "option_type=" + (i % 2 == 0 ? "CALL" : "PUT") + " rate="
                    + (220 + random.nextInt(50)) / 10d;
            int level = 215 + 2 * random.nextInt(30);
            String barrier = plain + " barrier_level=" + level / 10d + " barrier_type=" + (level > 244 ? "UP" : "DOWN");

            DESK.value(plain)
                    .isWorth(
                            DESK.value(barrier + "_IN").value()
                                    + DESK.value(barrier + "_OUT").value(),
                            0.03);
        }
    }

    /** Without drift, whoever holds the forward can close it for nothing when the rate falls to the strike. */
    @Test
    void aCallThatEndsAtItsStrikeIsTheForward() {
        Desk.empty()
                .withCurve("CZK", 0)
                .withCurve("EUR", 0)
                .withRate("EUR/CZK", 24.4)
                .withVolatility("EUR/CZK", "FX", "LOGNORMAL", "7%")
                .value(PLAIN + "rate=24 barrier_type=DOWN_OUT barrier_level=24")
                .isWorth(400_000);
    }

    @Test
    void theContractsQuotationTurnsUpIntoDown() {
        DESK.value(PLAIN + "pair= rate=0.04 barrier_type=DOWN_OUT barrier_level=0.03125")
                .isWorth(DESK.value(PLAIN + "barrier_type=UP_OUT barrier_level=32")
                        .value());
    }

    @Test
    void aTouchDecides() {
        DESK.value(PLAIN + "barrier_type=UP_IN barrier_level=26 barrier_hit=YES")
                .isWorth(DESK.value(PLAIN).value());
        DESK.value(PLAIN + "barrier_type=UP_OUT barrier_level=26 barrier_hit=YES")
                .isNotLive();
    }

    @Test
    void untouchedAtExpiryOnlyAKnockOutIsExercised() {
        Desk expiry = CURVES.on("2027-04-09").withRate("EUR/CZK", 25.5);

        expiry.value(PLAIN + "barrier_type=UP_OUT barrier_level=26").pays(1_000_000, -25_000_000);
        expiry.value(PLAIN + "barrier_type=UP_IN barrier_level=26").isNotLive();
    }

    @ParameterizedTest
    @CsvSource({
        "barrier_type=UP_OUT barrier_level=24.4, barrier_hit",
        "barrier_type=DOWN_IN barrier_level=25 barrier_hit=NO, barrier_hit",
        "barrier_type=DOWN_OUT barrier_level=0.043, barrier_level",
        "barrier_type=UP_IN, barrier_level",
        "barrier_hit=YES, barrier_hit",
        "barrier_type=UP_IN barrier_level=26 exercise_style=AMERICAN, exercise_style",
        "barrier_type=UP_IN barrier_level=26 exercise_style=AMERICAN exercised=YES, exercised"
    })
    void whatCannotBeIsRefused(String terms, String column) {
        assertThat(DESK.refusal(PLAIN + terms).column()).isEqualTo(column);
    }

    @Test
    void aQuotationValuesAnyOtherBarrier() {
        DESK.with("quotations", "trade_id,dealer,currency,bid,offer,date", "T1,,CZK,10,20,")
                .value(PLAIN + "barrier_type=DOUBLE_NO_TOUCH")
                .by(Method.QUOTATION)
                .isWorth(15);
    }
}
