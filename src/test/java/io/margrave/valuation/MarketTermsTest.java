package io.margrave.valuation;

import static io.margrave.valuation.Desk.discount;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stubs, resetting notionals, foreign exchange swaps, fees and amounts in steps. */
class MarketTermsTest {
    private static final String STUB = "start_date=2026-01-12 end_date=2026-03-12 index=CZK-PRIBOR-6M ";
    private static final String RESETTING =
            "product=CROSS_CURRENCY_SWAP start_date=2025-10-13 end_date=2027-04-13 frequency=6M day_count=30E/360 "
                    + "pay_currency=EUR pay_notional=1000000 pay_fixed_rate=2% receive_currency=CZK receive_notional=24000000 "
                    + "receive_fixed_rate=4% receive_fx_reset=YES ";
    private static final String FX_SWAP =
            "product=FX_SWAP side=BUY reference_currency=EUR settlement_currency=CZK reference_amount=1000 "
                    + "pair=EUR/CZK rate=25 settlement_date=2026-04-08 far_rate=25.2 far_settlement_date=2026-10-13 ";
    private static final Desk CURVES = Desk.empty().withCurve("CZK", 0.04).withCurve("EUR", 0.02);
    private static final Desk DESK = CURVES.withRate("EUR/CZK", 25)
            .withFixings("CZK-PRIBOR-1M", "2026-01-08=3%")
            .withFixings("CZK-PRIBOR-3M", "2026-01-08=4%");

    /** One month is 31 days, the stub 59, and three months end on Monday 13 April, after 91: 3% + 28/60 of 1%. */
    @ParameterizedTest
    @CsvSource({
        "initial_stub_index=CZK-PRIBOR-1M|CZK-PRIBOR-3M, 0.03467",
        "final_stub_index=CZK-PRIBOR-3M|CZK-PRIBOR-1M, 0.03467",
        "initial_stub_index=CZK-PRIBOR-1M, 0.03",
        "initial_stub_index=CZK-PRIBOR-1M first_rate=5%, 0.05"
    })
    void aStubTakesItsOwnIndices(String terms, double rate) {
        DESK.leg(STUB + terms).pays(1e7 * rate * 59 / 360);
    }

    @Test
    void aNotionalResetsAtTheRateOfTwoDaysBefore() {
        double last = 25e6 * discount(0.02 - 0.04, "2026-10-13");
        Valued leg = DESK.value(RESETTING)
                .only(payment -> payment.amount().currency().equals(Currency.CZK));

        leg.only(Kind.FIXED).pays(480_000, 500_000, last * 0.02).as(State.KNOWN, State.KNOWN, State.FORECAST);
        leg.only(Kind.NOTIONAL)
                .pays(-24e6, -1e6, 25e6 - last, last)
                .as(State.KNOWN, State.KNOWN, State.FORECAST, State.FORECAST);
        assertThat(CURVES.on("2026-04-10")
                        .withRate("EUR/CZK", 25)
                        .refusal(RESETTING)
                        .getMessage())
                .contains("EUR/CZK rate of 2026-04-09");
    }

    @Test
    void anFxSwapGoesThereAndBack() {
        DESK.value(FX_SWAP)
                .pays(1000, -25_000, -1000, 25_200)
                .isWorth(25_200 * discount(0.04, "2026-10-13") - 25_000 * discount(0.02, "2026-10-13"));
        DESK.value(FX_SWAP + "side=SELL far_reference_amount=2000").pays(-1000, 25_000, 2000, -50_400);
    }

    @Test
    void feesArePartOfTheValueUntilPaid() {
        DESK.value(
                        FX_SWAP
                                + "far_settlement_date=2026-04-09 fee_currency=CZK fees_paid=2026-04-01=7|2027-04-09=100 fees_received=2026-10-13=30")
                .only(Kind.FEE)
                .pays(-7, -100, 30)
                .isWorth(30 * discount(0.04, "2026-10-13") - 100 * discount(0.04, "2027-04-09"));
    }

    @Test
    void aFixedAmountSteps() {
        DESK.leg(
                        "start_date=2026-01-12 end_date=2026-10-12 frequency=3M receive_fixed_amount=5 receive_fixed_amount_steps=2026-04-12=8")
                .pays(5, 8, 8);
    }

    @ParameterizedTest
    @CsvSource({
        RESETTING + "pay_fx_reset=YES, receive_fx_reset",
        RESETTING + "pay_currency=CZK, receive_fx_reset",
        RESETTING + "receive_notional_steps=2026-04-13=5, receive_fx_reset",
        RESETTING + "initial_stub_index=CZK-PRIBOR-1M, initial_stub_index",
        RESETTING
                + "receive_fixed_rate= receive_index=CZK-PRIBOR-6M final_stub_index=CZK-PRIBOR-1M|CZK-PRIBOR-1M, final_stub_index",
        RESETTING + "receive_fixed_rate= receive_index=CZK-PRIBOR-6M final_stub_index=EUR-EURIBOR-1M, final_stub_index",
        FX_SWAP + "far_settlement_date=2026-04-08, far_settlement_date",
        FX_SWAP + "settlement_amount=25000, far_settlement_amount",
        FX_SWAP + "fees_paid=2026-05-01=1, fee_currency"
    })
    void whatDoesNotFitIsRefused(String terms, String column) {
        assertThat(DESK.refusal(terms).column()).isEqualTo(column);
    }
}
