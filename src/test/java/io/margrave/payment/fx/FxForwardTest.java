package io.margrave.payment.fx;

import static io.margrave.valuation.Desk.discount;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FX 3(1). */
class FxForwardTest {
    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.04)
            .withCurve("EUR", 0.02)
            .withCurve("USD", 0.05)
            .withRate("EUR/CZK", 24)
            .withRate("EUR/USD", 1.17);
    private static final String FORWARD = "product=FX_FORWARD side=BUY reference_currency=EUR settlement_currency=CZK"
            + " settlement_date=2026-10-15 ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reference_amount=1000000 settlement_amount=25000000",
                "reference_amount=1000000 rate=0.04",
                "settlement_amount=25000000 rate=0.04",
                "reference_amount=1000000 rate=25 pair=EUR/CZK",
                "settlement_amount=25000000 rate=0.04 pair=CZK/EUR",
                "reference_amount=1000000 settlement_amount=25000000 rate=25 pair=EUR/CZK product=FX_SPOT"
            })
    void anyTwoOfTheAmountsAndTheRateGiveTheSameExchange(String terms) {
        double value = 24_000_000 * discount(0.02, "2026-10-15") - 25_000_000 * discount(0.04, "2026-10-15");

        DESK.value(FORWARD + terms)
                .pays(1_000_000, -25_000_000)
                .in("EUR", "CZK")
                .isWorth(value);
        DESK.value(FORWARD + terms + " side=SELL").pays(-1_000_000, 25_000_000).isWorth(-value);
        DESK.value(FORWARD + terms, Currency.EUR, CashflowScope.NONE).isWorth(value / 24);
    }

    @Test
    void aDerivedAmountIsRoundedWhenItIsExchanged() {
        // 1,001 × 24.385 is 24,409.385: a tie, which the inverted rate must not lose.
        DESK.value(FORWARD + "reference_amount=1001 rate=24.385 pair=EUR/CZK").pays(1_001, -24_409.39);
        DESK.value(FORWARD + "settlement_amount=1000 rate=24.385 pair=EUR/CZK").pays(1_000 / 24.385, -1_000);
    }

    @Test
    void onceSettledItNeedsNoMarketData() {
        Desk.empty()
                .on("2026-10-15")
                .value(FORWARD + "reference_amount=1000000 rate=0.04")
                .pays(1_000_000, -25_000_000)
                .isNotLive();
    }

    @ParameterizedTest
    @CsvSource({
        "rate=24.5, set pair to EUR/CZK",
        "settlement_currency=USD rate=1.18, set pair to EUR/USD",
        "rate=24.5 pair=CZK/EUR, pair is the right way round",
        "reference_amount=24500000 settlement_amount=1000000, amounts are not swapped"
    })
    void aRateThatLooksInvertedIsRejectedWithTheRemedy(String terms, String remedy) {
        Refusal refusal = DESK.refusal(FORWARD + "reference_amount=1000000 " + terms);

        assertThat(refusal.code()).isEqualTo("INVERTED_RATE");
        assertThat(refusal).hasMessageContainingAll("inverted", remedy);
    }

    @Test
    void aRateFarFromTheMarketStandsIfItsInverseIsNoBetterOrItsPairIsStated() {
        DESK.value(FORWARD + "reference_amount=1000000 rate=0.025").pays(1_000_000, -40_000_000);
        DESK.value(FORWARD + "reference_amount=1000000 settlement_currency=USD rate=0.86 pair=EUR/USD")
                .pays(1_000_000, -860_000);
    }
}
