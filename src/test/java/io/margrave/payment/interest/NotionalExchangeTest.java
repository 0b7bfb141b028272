package io.margrave.payment.interest;

import static io.margrave.valuation.Desk.discount;

import io.margrave.payment.Payment.Kind;
import io.margrave.valuation.Desk;
import org.junit.jupiter.api.Test;

class NotionalExchangeTest {
    private static final Desk DESK =
            Desk.empty().withCurve("CZK", 0.04).withCurve("EUR", 0.02).withRate("EUR/CZK", 24);

    /** Starts on a Saturday, has a period end on a Sunday, and ends on a Monday. */
    private static final String SWAP = "product=CROSS_CURRENCY_SWAP start_date=2025-02-15 end_date=2027-02-15"
            + " frequency=1Y day_count=1/1 pay_currency=CZK pay_notional=25000000 pay_fixed_rate=4%"
            + " receive_currency=EUR receive_notional=1000000 receive_fixed_rate=2% ";

    @Test
    void thePayerOfALegReceivesItsNotionalAtTheStartAndRepaysItAtTheEnd() {
        DESK.value(SWAP)
                .isWorth(-26_000_000 * discount(0.04, "2027-02-15") + 24 * 1_020_000 * discount(0.02, "2027-02-15"))
                .only(Kind.NOTIONAL)
                .pays(25_000_000, -25_000_000, -1_000_000, 1_000_000)
                .in("CZK", "CZK", "EUR", "EUR");
    }

    @Test
    void theExchangeMayBeFinalOrNone() {
        DESK.value(SWAP + "notional_exchange=FINAL").only(Kind.NOTIONAL).pays(-25_000_000, 1_000_000);
        DESK.value(SWAP + "notional_exchange=NONE").pays(-1_000_000, -1_000_000, 20_000, 20_000);
    }

    @Test
    void stepsAreExchangedOnAdjustedDatesWithoutThePaymentLag() {
        DESK.value(SWAP + "adjust_period_ends=NO payment_lag=2 pay_notional_steps=2026-02-15=10000000"
                        + " receive_notional_steps=2026-01-01=1200000")
                .only(Kind.NOTIONAL)
                .pays(25_000_000, -15_000_000, -10_000_000, -1_000_000, -200_000, 1_200_000)
                .on("2025-02-17", "2026-02-16", "2027-02-15", "2025-02-17", "2026-02-16", "2027-02-15");
    }

    @Test
    void aNegativeAmountStaysInItsLegsCurrency() {
        DESK.value(SWAP + "notional_exchange=NONE frequency=TERM receive_fixed_rate= receive_index=EUR-EURIBOR-12M"
                        + " receive_first_rate=-0.5%")
                .pays(-1_000_000, -5_000)
                .in("CZK", "EUR");
    }
}
