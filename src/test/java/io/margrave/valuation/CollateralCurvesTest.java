package io.margrave.valuation;

import static io.margrave.valuation.Desk.discount;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Currency;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Discounting by the collateral's currency, and the curves that it takes. */
class CollateralCurvesTest {
    private static final String KORUNY =
            "product=SWAP currency=CZK notional=1 start_date=2026-04-09 end_date=2031-04-09 "
                    + "pay_fixed_amount=0 receive_fixed_amount=1000000 ";
    private static final String QUOTES = "curve,instrument,tenor,quote,pair,index,flat_index";
    private static final Desk OWN =
            Desk.empty().withCurve("CZK", 0.04).withCurve("EUR", 0.02).withCurve("USD", 0.05);
    private static final Desk BASIS =
            OWN.withCurve("CZK@EUR", 0.037).withCurve("usd@eur", 0.051).withRate("EUR/CZK", 25);

    @ParameterizedTest
    @CsvSource({"CZK, 0.04", "EUR, 0.037", "USD, 0.036"})
    void aPaymentIsDiscountedByWhatSecuresIt(String collateral, double rate) {
        BASIS.securedIn(Currency.of(collateral)).value(KORUNY).isWorth(1e6 * discount(rate, "2031-04-09"));
    }

    @Test
    void theInverseCurveKeepsTheForwardRate() {
        BASIS.securedIn(Currency.CZK)
                .value(KORUNY + "currency=EUR")
                .isWorth(25e6 * discount(0.04 + 0.02 - 0.037, "2031-04-09"));
    }

    @Test
    void aMissingCurveIsNamed() {
        assertThat(OWN.securedIn(Currency.EUR).refusal(KORUNY).getMessage()).contains("CZK@EUR");
    }

    @Test
    void aDerivedMarketHasItsOwnSecuredCurves() {
        LocalDate date = LocalDate.of(2031, 4, 9);
        Market before = BASIS.market();
        before.securedIn(Currency.EUR).curves().discounting(Currency.CZK);
        Market after = before.withCurves(List.of(new Curve("CZK@EUR", Desk.TODAY, Map.of(date, 0.5))));

        assertThat(after.securedIn(Currency.EUR)
                        .curves()
                        .discounting(Currency.CZK)
                        .discountFactor(date))
                .isCloseTo(0.5, within(1e-15));
    }

    /** Spot is 13 April, and the quoted trades are entered here as a user would book them. */
    @ParameterizedTest
    @CsvSource({
        "CZK@EUR, EUR, CZK-PRIBOR-3M, EUR-EURIBOR-3M",
        "EUR@CZK, CZK, CZK-PRIBOR-3M, EUR-EURIBOR-3M",
        "CZK@EUR, EUR, CZK-CZEONIA, EUR-ESTR"
    })
    void pointsAndBasisSpreadsAreRepriced(String curve, String collateral, String index, String flatIndex) {
        Desk desk = OWN.withCurve(index, 0.042)
                .withCurve(flatIndex, 0.022)
                .withFixings(index, "2026-04-09=3.9%")
                .with("fx-rates", "date,pair,rate,value_date", "2026-04-09,EUR/CZK,25,2026-04-13")
                .with(
                        "curve-quotes",
                        QUOTES,
                        curve + ",FX_POINTS,6M,0.21,EUR/CZK,,",
                        curve + ",XCCY_BASIS,2Y,-20bp,," + index + "," + flatIndex,
                        curve + ",XCCY_BASIS,5Y,-35bp,," + index + "," + flatIndex)
                .securedIn(Currency.of(collateral));
        String swap =
                "product=CROSS_CURRENCY_SWAP start_date=2026-04-13 frequency=3M day_count=Actual/360 calendar=CZPR+EUTA "
                        + "pay_currency=CZK pay_notional=25000000 receive_currency=EUR receive_notional=1000000 pay_index="
                        + index + " receive_index=" + flatIndex;

        desk.value(swap + " end_date=2028-04-13 pay_spread=-20bp").isWorth(0, 1);
        desk.value(swap + " end_date=2031-04-13 pay_spread=-35bp").isWorth(0, 1);
        desk.value(
                        "product=FX_FORWARD side=BUY reference_currency=EUR settlement_currency=CZK reference_amount=1000000 "
                                + "pair=EUR/CZK rate=25.21 settlement_date=2026-10-13")
                .isWorth(0, 0.02);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "CZK@EUR,OIS,1Y,3%,,,; FX_POINTS and XCCY_BASIS",
                "CZK@EUR,FX_POINTS,1Y,0.1,USD/CZK,,; does not fit",
                "PLN,XCCY_BASIS,1Y,1bp,,PLN-WIBOR-3M,EUR-EURIBOR-3M; does not fit",
                "CZK@EUR,XCCY_BASIS,1Y,1bp,,CZK-PRIBOR-3M,EUR-EURIBOR-3M; CZK-PRIBOR-3M and EUR-EURIBOR-3M first"
            })
    void aQuoteThatCannotBuildTheCurveStopsTheRun(String row, String complaint) {
        assertThatThrownBy(OWN.with("curve-quotes", QUOTES, row)::market).hasMessageContaining(complaint);
    }
}
