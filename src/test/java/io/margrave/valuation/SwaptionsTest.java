package io.margrave.valuation;

import static io.margrave.valuation.Desk.discount;
import static io.margrave.valuation.Desk.forward;
import static io.margrave.valuation.Formulas.bachelier;
import static io.margrave.valuation.Formulas.black;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.payment.Payment.Kind;
import io.margrave.valuation.Valuation.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** IR 3(4), 3(5): the right, on 13 July 2026, to pay 4% for one year against two six-month rates. */
class SwaptionsTest {
    private static final double N = 100_000_000;
    private static final String TERMS =
            "currency=CZK notional=100000000 start_date=2026-07-15 end_date=2027-07-15" + " day_count=Actual/360 ";
    private static final String PAYS_FIXED = "pay_fixed_rate=4% receive_index=CZK-PRIBOR-6M receive_frequency=6M ";
    private static final String RECEIVES_FIXED = "receive_fixed_rate=4% pay_index=CZK-PRIBOR-6M pay_frequency=6M ";
    private static final String OPTION = "product=SWAPTION side=BUY expiry_date=2026-07-13 " + TERMS;
    private static final String PAYER = OPTION + PAYS_FIXED;
    private static final String CASH = PAYER + "settlement=CASH ";

    private static final Desk CURVES = Desk.empty().withCurve("CZK", 0.03).withCurve("CZK-PRIBOR-6M", 0.045);
    private static final Desk NORMAL = CURVES.withVolatility("CZK-PRIBOR-6M", "SWAPTION", "NORMAL", "80bp");
    private static final Desk AT_EXPIRY = CURVES.on("2026-07-13");
    private static final Desk EXPIRED = CURVES.on("2026-07-14").withFixings("CZK-PRIBOR-6M", "2026-07-13=5%");

    // As seen from 9 April, 95 days before expiry.
    private static final double ANNUITY = N * 365 / 360 * discount(0.03, "2027-07-15");
    private static final double FLOATING = N * forward(0.045, 184) * 184 / 360 * discount(0.03, "2027-01-15")
            + N * forward(0.045, 181) * 181 / 360 * discount(0.03, "2027-07-15");
    private static final double SWAP_RATE = FLOATING / ANNUITY;

    @Test
    void beforeExpiryItIsAnOptionOnTheSwapRateHoweverItSettles() {
        double payer = ANNUITY * bachelier(SWAP_RATE, 0.04, 0.008, 95, true);

        NORMAL.value(PAYER).isWorth(payer, 0.011);
        NORMAL.value(CASH + "settlement_date=2026-08-20").isWorth(payer, 0.011);
        NORMAL.value(PAYER + "side=SELL premium=500000 premium_currency=CZK premium_date=2026-04-13")
                .isWorth(500_000 * discount(0.03, "2026-04-13") - payer, 0.011);
        CURVES.withVolatility("CZK-PRIBOR-6M", "SWAPTION", "LOGNORMAL", "25%")
                .value(OPTION + RECEIVES_FIXED)
                .isWorth(ANNUITY * black(SWAP_RATE, 0.04, 0.25, 95, false), 0.011);
    }

    @Test
    void theSurfaceIsReadAtItsExpiryTenorAndStrike() {
        // At 65 days and 4%: 70bp for six months and 100bp for two years, so 80bp for one. At 125 days: 90bp.
        double volatility = Math.sqrt((0.008 * 0.008 * 65 + 0.009 * 0.009 * 125) / 2 / 95);

        CURVES.with(
                        "volatilities",
                        "name,kind,model,expiry,tenor,strike,volatility",
                        "CZK-PRIBOR-6M,SWAPTION,NORMAL,65D,6M,3%,60bp",
                        "CZK-PRIBOR-6M,SWAPTION,NORMAL,65D,6M,5%,80bp",
                        "CZK-PRIBOR-6M,SWAPTION,NORMAL,65D,2Y,4%,100bp",
                        "CZK-PRIBOR-6M,SWAPTION,NORMAL,125D,1Y,4%,90bp")
                .value(PAYER)
                .isWorth(ANNUITY * bachelier(SWAP_RATE, 0.04, volatility, 95, true), 0.011);
    }

    @Test
    void onItsExpiryItIsWorthItsSwapIfThatIsPositive() {
        double swap = (FLOATING - 0.04 * ANNUITY) / discount(0.03, "2026-07-13");

        AT_EXPIRY.value(PAYER).isWorth(swap, 0.011);
        AT_EXPIRY.value(CASH).isWorth(swap, 0.011).only(Kind.SETTLEMENT).on("2026-07-15");
        AT_EXPIRY.value(OPTION + RECEIVES_FIXED).isWorth(0);
        AT_EXPIRY.value(PAYER + "exercised=NO").isNotLive();
    }

    @Test
    void onceExercisedAPhysicalOneIsItsSwapAsTheBuyerSeesIt() {
        double fixed = N * 0.04 * 365 / 360;
        double first = N * 0.05 * 184 / 360;
        double second = N * forward(0.045, 181) * 181 / 360;

        EXPIRED.value(PAYER + "exercised=YES")
                .pays(-fixed, first, second)
                .isWorth(EXPIRED.value("product=SWAP " + TERMS + PAYS_FIXED).value());
        EXPIRED.value(PAYER + "exercised=YES side=SELL").pays(-first, -second, fixed);
        EXPIRED.value(PAYER + "exercised=YES exercise_style=BERMUDAN").pays(-fixed, first, second);
    }

    @Test
    void theSellerPaysTheAgreedCashSettlementAmount() {
        EXPIRED.value(CASH + "cash_settlement_amount=600000")
                .pays(600_000)
                .on("2026-07-15")
                .isWorth(600_000 * Math.exp(-0.03 / 365));
        EXPIRED.withCurve("EUR", 0.02)
                .withRate("EUR/CZK", 24)
                .value(CASH + "side=SELL cash_settlement_amount=25000 cash_settlement_currency=EUR"
                        + " settlement_date=2026-07-20")
                .pays(-25_000)
                .isWorth(-25_000 * 24 * Math.exp(-0.02 * 6 / 365));
        CURVES.on("2026-07-15").value(CASH + "cash_settlement_amount=600000").isNotLive();
    }

    @Test
    void unexercisedItLeavesOnlyAPremiumThatIsStillToPay() {
        EXPIRED.value(CASH + "exercised=NO").paysNothing().isNotLive();
        EXPIRED.value(PAYER + "exercised=NO premium=1000 premium_currency=CZK premium_date=2026-07-15")
                .pays(-1_000)
                .by(Method.MODEL);
    }

    @ParameterizedTest
    @CsvSource({
        "settlement=PHYSICAL, exercised",
        "settlement=CASH, exercised",
        "settlement=CASH exercised=YES, cash_settlement_amount"
    })
    void whatHappenedAtExpiryIsNeverGuessed(String terms, String column) {
        assertThat(EXPIRED.refusal(PAYER + terms).column()).isEqualTo(column);
    }
}
