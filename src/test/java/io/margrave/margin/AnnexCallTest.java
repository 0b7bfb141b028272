package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnexCallTest extends DeskTest {
    @ParameterizedTest
    @CsvSource({"EXCESS, 480, BELOW_MINIMUM 0", "MARKET_VALUE, 480, CALL 480", "MARKET_VALUE, 450, BELOW_MINIMUM 0"})
    void theMinimumMayBeOnTheMarketValue(String basis, String value, String call) {
        // At 90%, 480 takes shares worth 534, and 450 takes exactly 500.
        desk.agreement("minimum_transfer=500 preferred_asset=SHARE minimum_basis=" + basis)
                .share("SHARE", "1", "")
                .row("eligibility", "asset=SHARE valuation_percentage=90%")
                .derivative(value);

        assertThat(desk.run().call()).isEqualTo(call);
    }

    @ParameterizedTest
    @CsvSource({"2026-04-09, RETURN_ALL 70", "2026-04-10, WITHIN_THRESHOLD 0"})
    void marginGoesBackToTheBuyerOfAnOptionOnceItIsPaidFor(String premiumDate, String call) {
        desk.agreement("threshold_us=1000")
                .held("THEM", "CZK", "70")
                .derivative(
                        "100",
                        "product=FX_OPTION side=BUY option_type=CALL reference_currency=EUR settlement_currency=CZK reference_amount=1000 pair=EUR/CZK rate=25 expiry_date=2026-09-01 settlement_date=2026-09-03 premium=5 premium_currency=CZK premium_date="
                                + premiumDate);

        Day day = desk.run();
        assertThat(day.call()).as("%s", day.rejects()).isEqualTo(call);
    }

    @Test
    void aPendingDeliveryIsReturnedBeforeAnythingIsDelivered() {
        Day day = desk.agreement("")
                .row("pending", "recipient=US amount=60")
                .derivative("-10")
                .run();

        assertThat(day.legs()).containsExactly("US RETURN 60 CZK = 60", "US DELIVER 10 CZK = 10");
    }

    @ParameterizedTest
    @CsvSource({"MONTH_END, 2026-06-02", "5, 2026-06-05"})
    void anElectedInterestPaymentDoesNotGoWithATransfer(String election, String due) {
        Day day = desk.on("2026-05-29")
                .agreement("cash_interest_rate=1% interest_payment=" + election)
                .held("US", "CZK", "3600000")
                .derivative("3592800")
                .run();

        assertThat(day.legs()).containsExactly("US RETURN 10000 CZK = 10000", "US INTEREST 3100 CZK = 3100");
        assertThat(day.instructions().get(1).dueDate()).isEqualTo(due);
    }
}
