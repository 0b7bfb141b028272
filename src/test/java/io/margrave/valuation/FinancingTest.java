package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.valuation.Valuation.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** MA 1(3): repos and loans of a bond whose Market Value is 101% of its nominal. The trades started 30 days ago. */
class FinancingTest {
    private static final String DELIVERY = "security_id=B quantity=10000000 start_date=2026-03-10 ";
    private static final String REPO =
            "product=REPO side=BUY currency=CZK purchase_price=10000000 repo_rate=3.6% " + DELIVERY;
    private static final String LOAN = "product=SECURITIES_LOAN side=LEND " + DELIVERY;
    private static final double MARKET_VALUE = 10_100_000;
    private static final double REPURCHASE_PRICE = 10_030_000;
    private static final Desk DESK = Desk.empty()
            .with("securities", "security_id,kind,currency", "B,BOND,CZK", "E,EQUITY,EUR")
            .with(
                    "prices",
                    "security_id,date,bid,ask,accrued",
                    "B,2026-04-09,99.4,99.6,1.5",
                    "E,2026-04-09,33.331,33.335,")
            .withRate("EUR/CZK", 24.385);

    static Stream<Arguments> theSellerOwesTheRepurchasePriceTimesTheMarginRatio() {
        return Stream.of(
                arguments("margin_ratio=102%", REPURCHASE_PRICE * 1.02),
                arguments("margin_ratio=1.02 initial_market_value=10500000", REPURCHASE_PRICE * 1.02),
                arguments("haircut=2%", REPURCHASE_PRICE / 0.98),
                arguments("initial_market_value=10500000", REPURCHASE_PRICE * 1.05),
                arguments("margin_ratio=1 repo_rate=-0.6%", 10_000_000 * (1 - 0.006 * 30 / 360)),
                // The price, 10,029,589.041, is rounded before it is multiplied.
                arguments("margin_ratio=1.35 day_count=ACT/365F", 10_029_589.04 * 1.35),
                arguments("margin_ratio=1 start_date=2026-04-09", 10_000_000),
                arguments("margin_ratio=1 end_date=2026-04-10", REPURCHASE_PRICE),
                arguments("margin_ratio=1 end_date=2026-04-01 unsettled=YES", REPURCHASE_PRICE));
    }

    @ParameterizedTest
    @MethodSource
    void theSellerOwesTheRepurchasePriceTimesTheMarginRatio(String terms, double owed) {
        assertLiabilities(REPO + terms, MARKET_VALUE, owed);
        assertLiabilities(REPO + terms + " side=SELL", owed, MARKET_VALUE);
    }

    @ParameterizedTest
    @CsvSource({
        "margin_ratio=105%, 1.05",
        "haircut=20%, 1.25",
        "initial_margin_value=10200000 initial_market_value=10000000, 1.02",
        "margin_ratio=, 1",
        "margin_excluded=YES, 0"
    })
    void theBorrowerOwesTheMarketValueTimesTheMarginRatio(String terms, double ratio) {
        assertLiabilities(LOAN + terms, 0, MARKET_VALUE * ratio);
        assertLiabilities(LOAN + terms + " side=BORROW", MARKET_VALUE * ratio, 0);
    }

    @Test
    void eachSideIsConvertedFromItsOwnCurrencyAndRoundedOnce() {
        assertLiabilities(REPO + "security_id=E quantity=7 margin_ratio=1", 7 * 33.333 * 24.385, REPURCHASE_PRICE);
        assertLiabilities(REPO + "currency=EUR margin_ratio=1.02", MARKET_VALUE, REPURCHASE_PRICE * 1.02 * 24.385);
    }

    @ParameterizedTest
    @CsvSource({"start_date=2026-04-10, true", "end_date=2026-04-09, false"})
    void outsideItsDatesItIsNotLiveAndNeedsNoPrice(String dates, boolean yetToStart) {
        for (String trade : List.of(REPO, LOAN)) {
            assertThat(Desk.empty().value(trade + dates).isNotLive().valuation().outstanding())
                    .isEqualTo(yetToStart);
        }
    }

    @Test
    void whatALiveTradeLacksIsNamed() {
        assertThat(DESK.refusal(REPO).column()).isEqualTo("margin_ratio");
        assertThat(DESK.refusal(LOAN + "security_id=X").column()).isEqualTo("security_id");
        assertThat(DESK.on("2026-04-10").refusal(LOAN).code()).isEqualTo("MISSING_PRICE");
    }

    private static void assertLiabilities(String terms, double ours, double theirs) {
        Valuation valuation =
                DESK.value(terms).by(Method.CONTRACT).paysNothing().valuation();

        Valued.assertRounds(ours, valuation.ourLiabilities());
        Valued.assertRounds(theirs, valuation.theirLiabilities());
        assertThat(valuation.value()).isEqualTo(valuation.theirLiabilities().minus(valuation.ourLiabilities()));
    }
}
