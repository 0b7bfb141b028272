package io.margrave.valuation;

import static io.margrave.valuation.Desk.discount;
import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.valuation.Valuation.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which payments count, and quotations (MA 1(3)). */
class ValuerTest {
    /** Pays on 9 January, on the valuation date and on 9 July. */
    private static final String SWAP = "product=SWAP currency=CZK notional=10000000 day_count=Actual/360 frequency=3M"
            + " start_date=2025-10-09 end_date=2026-07-09 pay_fixed_rate=3% receive_index=CZK-PRIBOR-3M ";

    private static final String QUOTATIONS = "trade_id,dealer,currency,bid,offer,date";
    private static final String FX_OPTION = "product=FX_OPTION side=BUY option_type=CALL reference_currency=EUR"
            + " settlement_currency=CZK settlement_amount=25000000 rate=0.04 expiry_date=2026-10-13"
            + " settlement_date=2026-10-15 ";
    private static final String SWAPTION =
            SWAP + "product=SWAPTION side=BUY expiry_date=2026-07-07 start_date=2026-07-09 end_date=2027-07-09 ";
    private static final Desk DESK =
            Desk.empty().withCurve("CZK", 0.03).withRate("EUR/CZK", 25).withFixings("CZK-PRIBOR-3M", "2026-04-07=4%");
    private static final double VALUE = (101_111.11 - 75_833.33) * discount(0.03, "2026-07-09");

    @Test
    void onlyThePaymentsThatARunListsOrValuesNeedTheirFixings() {
        Desk withTodays = DESK.withFixings("CZK-PRIBOR-3M", "2026-01-07=5%");

        DESK.value(SWAP, Currency.CZK, CashflowScope.NONE).paysNothing().isWorth(VALUE);
        assertThat(refusalOf(() -> DESK.value(SWAP, Currency.CZK, CashflowScope.REMAINING)))
                .hasMessageContaining("2026-01-07");
        withTodays
                .value(SWAP, Currency.CZK, CashflowScope.REMAINING)
                .on("2026-04-09", "2026-07-09", "2026-04-09", "2026-07-09")
                .isWorth(VALUE);
        assertThat(withTodays.refusal(SWAP)).hasMessageContaining("2025-10-07");
    }

    @Test
    void aCashflowShowsItsPresentValueAndOneOfTodayHasNone() {
        List<Cashflow> cashflows = DESK.withFixings("CZK-PRIBOR-3M", "2026-01-07=5%")
                .value(SWAP, Currency.EUR, CashflowScope.REMAINING)
                .isWorth(VALUE / 25)
                .valuation()
                .cashflows();

        Valued.assertRounds(0, cashflows.get(0).presentValue());
        Valued.assertRounds(
                -75_833.33 * discount(0.03, "2026-07-09"), cashflows.get(1).presentValue());
        assertThat(cashflows.get(1).discountFactor()).isCloseTo(discount(0.03, "2026-07-09"), within(1e-14));
    }

    @Test
    void aValueIsRoundedOnce() {
        // Four payments of CZK 0.10 are each less than half a euro cent.
        DESK.value(
                        SWAP + "end_date=2027-04-09 receive_index= pay_fixed_rate=0% receive_fixed_amount=0.1",
                        Currency.EUR,
                        CashflowScope.NONE)
                .isWorth(0.02);
    }

    @Test
    void aValueOfExactlyHalfACentGoesAwayFromZero() {
        Desk undiscounted = Desk.empty().withCurve("EUR", 0).withRate("EUR/CZK", 24.385);
        String terms = SWAP + "currency=EUR receive_index= pay_fixed_rate=0% receive_fixed_amount=";

        // 1,001 × 24.385 = 24,409.385
        undiscounted.value(terms + "1001").isWorth(24_409.39);
        undiscounted.value(terms + "-1001").isWorth(-24_409.39);
    }

    @Test
    void aMissingExchangeRateIsNeverOne() {
        assertThat(refusalOf(() -> DESK.value(SWAP, Currency.USD, CashflowScope.NONE))
                        .code())
                .isEqualTo("MISSING_FX_RATE");
    }

    @Test
    void quotationsReplaceTheModelByTheMeanOfTheirMids() {
        Desk desk = DESK.with("quotations", QUOTATIONS, "T1,A,CZK,-1000.01,-900,", "T1,B,EUR,-50,-30,2026-04-09");

        desk.value(SWAP).by(Method.QUOTATION).paysNothing().isWorth((-950.005 - 40 * 25) / 2);
        desk.value(SWAP + "end_date=2026-01-09").by(Method.QUOTATION);
    }

    @Test
    void anOldQuotationIsUsedOnlyWithinTheJobsLimitAndNeverGivesWayToTheModel() {
        Desk desk = DESK.with("quotations", QUOTATIONS, "T1,A,CZK,10,20,2026-04-07", "T1,A,CZK,30,40,2026-04-08");
        Desk lenient = desk.withSetting("max-age-days: 2");

        assertThat(desk.refusal(SWAP).code()).isEqualTo("OLD_QUOTATION");
        lenient.value(SWAP).isWorth(35);
        assertThat(lenient.warnings()).containsExactly("OLD_MARKET_DATA");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "product=OTHER",
                SWAPTION + "exercise_style=BERMUDAN",
                FX_OPTION + "knock_in=26",
                SWAPTION + "pay_fixed_rate= pay_index=CZK-PRIBOR-6M",
                FX_OPTION + "exercise_style=BERMUDAN",
                FX_OPTION + "exercise_style=ASIAN",
                FX_OPTION + "averaging=ARITHMETIC",
                FX_OPTION + "barrier=26",
                FX_OPTION + "knock_out=26"
            })
    void whatHasNoModelNeedsAQuotation(String terms) {
        assertThat(DESK.refusal(terms).code()).isEqualTo("NEEDS_QUOTATION");
        DESK.with("quotations", QUOTATIONS, "T1,,CZK,10,20,").value(terms).isWorth(15);
    }

    @Test
    void aLoanCannotBeQuoted() {
        Refusal refusal = DESK.with("quotations", QUOTATIONS, "T1,,CZK,10,20,")
                .refusal("product=SECURITIES_LOAN side=LEND security_id=B quantity=1 start_date=2026-03-10");

        assertThat(refusal.code()).isEqualTo("QUOTED_FINANCING");
    }
}
