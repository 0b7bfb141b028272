package io.margrave.payment.interest;

import static io.margrave.valuation.Desk.discount;
import static io.margrave.valuation.Desk.forward;

import io.margrave.basics.Convention;
import io.margrave.payment.Payment.State;
import io.margrave.trade.NegativeRates;
import io.margrave.valuation.Desk;
import io.margrave.valuation.Valuation.Method;
import org.junit.jupiter.api.Test;

/** IR 3(2). The period has 92 days, and fixes on 13 July 2026. */
class FraTest {
    private static final double N = 100_000_000;
    private static final double T = 92 / 360d;
    private static final String FRA = "product=FRA side=BUY currency=CZK notional=100000000 start_date=2026-07-15"
            + " end_date=2026-10-15 day_count=Actual/360 index=CZK-PRIBOR-3M fixed_rate=4% ";
    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.03)
            .withCurve("CZK-PRIBOR-3M", 0.05)
            .withFixings("CZK-PRIBOR-3M", "2026-07-13=3.5%");
    private static final Desk FIXED = DESK.on("2026-07-14");

    @Test
    void beforeItsFixingItIsForecast() {
        double amount = N * (forward(0.05, 92) - 0.04) * T;

        DESK.value(FRA).pays(amount).as(State.FORECAST).isWorth(amount * discount(0.03, "2026-10-15"), 0.01);
        DESK.value(FRA + "fra_discounting=YES")
                .isWorth(amount / (1 + forward(0.05, 92) * T) * discount(0.03, "2026-07-15"), 0.01);
    }

    @Test
    void theBuyerPaysANegativeAmountAtThePeriodsEnd() {
        FIXED.value(FRA).pays(N * -0.005 * T).on("2026-10-15").as(State.KNOWN);
        FIXED.value(FRA + "side=SELL").pays(N * 0.005 * T);
        FIXED.value(FRA + "spread=0.8%").pays(N * 0.003 * T);
    }

    @Test
    void theMarketsFormIsDiscountedAtTheRateWithoutItsSpreadAndPaidAtTheStart() {
        FIXED.value(FRA + "fra_discounting=YES spread=0.8%")
                .pays(N * 0.003 * T / (1 + 0.035 * T))
                .on("2026-07-15");
    }

    @Test
    void itIgnoresItsAgreementsZeroMethod() {
        FIXED.withAgreement("CZPR", Convention.FOLLOWING, 5, NegativeRates.ZERO)
                .value(FRA)
                .pays(N * -0.005 * T);
    }

    @Test
    void itIsLiveUntilTheDayOfItsPayment() {
        DESK.on("2026-07-15").value(FRA + "fra_discounting=YES").isNotLive();
        DESK.on("2026-10-14").value(FRA).by(Method.MODEL).isWorth(N * -0.005 * T * Math.exp(-0.03 / 365), 0.01);
        DESK.on("2026-10-15").value(FRA).isNotLive();
    }
}
