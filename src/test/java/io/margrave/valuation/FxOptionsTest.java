package io.margrave.valuation;

import static io.margrave.valuation.Desk.discount;
import static io.margrave.valuation.Formulas.black;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FX 3(3), 3(4): options on a million euros at 25 koruny. In the contract's quotation the strike is 0.04. */
class FxOptionsTest {
    private static final String OPTION = "product=FX_OPTION side=BUY option_type=CALL reference_currency=EUR"
            + " settlement_currency=CZK settlement_amount=25000000 rate=0.04 expiry_date=2026-10-13"
            + " settlement_date=2026-10-15 ";
    private static final Desk CURVES = Desk.empty().withCurve("CZK", 0.04).withCurve("EUR", 0.02);
    private static final Desk OPEN = CURVES.withRate("EUR/CZK", 24.5);
    private static final double DISCOUNT = discount(0.04, "2026-10-15");
    private static final double FORWARD = 24.5 * discount(0.02, "2026-10-15") / DISCOUNT;
    private static final int DAYS = 187;

    /** The day after expiry, with today's rate well away from the fixing. */
    private static Desk fixedAt(double rate) {
        return CURVES.on("2026-10-13")
                .withRate("EUR/CZK", rate)
                .on("2026-10-14")
                .withRate("EUR/CZK", 23);
    }

    @ParameterizedTest
    @CsvSource({
        "side=BUY, true, 1",
        "option_type=PUT, false, 1",
        "side=SELL settlement=CASH, true, -1",
        "side=SELL option_type=PUT product=NDO, false, -1",
        "exercised=NO, true, 1"
    })
    void beforeExpiryItIsBlackOnTheForward(String terms, boolean call, int sign) {
        OPEN.withVolatility("EUR/CZK", "FX", "LOGNORMAL", "6%")
                .value(OPTION + terms)
                .isWorth(sign * 1_000_000 * black(FORWARD, 25, 0.06, DAYS, call) * DISCOUNT, 0.011);
    }

    @ParameterizedTest
    @CsvSource({"EUR/CZK, 24, 28, 0.06", "CZK/EUR, 0.03, 0.07, 0.06"})
    void strikesOfASurfaceAreQuotedAsItsNameSays(String pair, String low, String high, double volatility) {
        OPEN.with(
                        "volatilities",
                        "name,kind,model,strike,volatility",
                        pair + ",FX,LOGNORMAL," + low + ",5%",
                        pair + ",FX,LOGNORMAL," + high + ",9%")
                .value(OPTION)
                .isWorth(1_000_000 * black(FORWARD, 25, volatility, DAYS, true) * DISCOUNT, 0.011);
    }

    @Test
    void theBuyerPaysThePremiumInItsOwnCurrency() {
        Desk desk = OPEN.withVolatility("EUR/CZK", "FX", "LOGNORMAL", "6%");
        String premium = "premium=9000 premium_currency=EUR premium_date=";
        double option = 1_000_000 * black(FORWARD, 25, 0.06, DAYS, true) * DISCOUNT;

        desk.value(OPTION + premium + "2026-04-13")
                .isWorth(option - 9_000 * 24.5 * discount(0.02, "2026-04-13"), 0.011);
        desk.value(OPTION + "side=SELL " + premium + "2026-04-09")
                .isWorth(-option, 0.011)
                .only(Kind.PREMIUM)
                .pays(9_000);
    }

    @Test
    void theSellerPaysTheCashSettlementAmountIfPositive() {
        double up = 1 / 26d;
        double down = 1 / 24d;

        fixedAt(26)
                .value(OPTION + "settlement=CASH")
                .pays(25_000_000 * (0.04 - up) / up)
                .as(State.KNOWN);
        fixedAt(24).value(OPTION + "product=NDO option_type=PUT side=SELL").pays(-25_000_000 * (down - 0.04) / down);
        fixedAt(24).value(OPTION + "settlement=CASH").paysNothing().isNotLive();
        fixedAt(24).value(OPTION + "settlement=CASH exercised=YES").paysNothing();
    }

    @Test
    void inTheMoneyAtItsFixingItIsDeemedExercised() {
        fixedAt(26).value(OPTION).pays(1_000_000, -25_000_000).in("EUR", "CZK").on("2026-10-15", "2026-10-15");
        fixedAt(24).value(OPTION + "option_type=PUT").pays(-1_000_000, 25_000_000);
        fixedAt(24).value(OPTION + "option_type=PUT side=SELL").pays(1_000_000, -25_000_000);
        fixedAt(25).value(OPTION).paysNothing().isNotLive();
        fixedAt(26).value(OPTION + "option_type=PUT").paysNothing();
        CURVES.on("2026-10-13").withRate("EUR/CZK", 26).value(OPTION).pays(1_000_000, -25_000_000);
    }

    @Test
    void exercisedDecidesAndThenAPhysicalOptionNeedsNoFixing() {
        Desk noFixing = CURVES.on("2026-10-14").withRate("EUR/CZK", 23);

        fixedAt(26).value(OPTION + "exercised=NO").paysNothing().isNotLive();
        noFixing.value(OPTION + "exercised=YES").pays(1_000_000, -25_000_000);
        assertThat(noFixing.refusal(OPTION).code()).isEqualTo("MISSING_FX_FIXING");
        OPEN.value(OPTION + "exercise_style=AMERICAN exercised=YES settlement_date=2026-04-13")
                .pays(1_000_000, -25_000_000);
    }

    @Test
    void itsSourceDecidesTheExercise() {
        fixedAt(24)
                .with("fx-rates", "date,pair,rate,source", "2026-10-13,EUR/CZK,25.1,CNB")
                .value(OPTION + "settlement=CASH fx_source=CNB")
                .pays(1_000_000 * 0.1);
    }

    @Test
    void oncePaidItNeedsNothing() {
        Desk.empty()
                .on("2026-10-16")
                .value(OPTION, Currency.CZK, CashflowScope.REMAINING)
                .isNotLive();
    }

    @Test
    void aMissingVolatilityIsNeverZero() {
        assertThat(OPEN.refusal(OPTION).code()).isEqualTo("MISSING_VOLATILITY");
    }
}
