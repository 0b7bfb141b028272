package io.margrave.payment.fx;

import static io.margrave.valuation.Desk.discount;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.payment.Payment.State;
import io.margrave.valuation.Desk;
import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** FX 3(2): we buy rupees for a million dollars at 90. */
class NdfTest {
    private static final String NDF = "product=NDF side=BUY reference_currency=INR settlement_currency=USD"
            + " settlement_amount=1000000 rate=90 fixing_date=2026-04-08 settlement_date=2026-04-10 ";
    private static final Desk DESK =
            Desk.empty().withCurve("USD", 0.04).withCurve("INR", 0.07).withRate("USD/CZK", 21);

    private static Desk rates(String... rows) {
        return DESK.with("fx-rates", "date,pair,rate,source", String.join("\n", rows));
    }

    @ParameterizedTest
    @ValueSource(doubles = {96, 90, 84})
    void theBuyerPaysWhenTheReferenceCurrencyHasFallen(double fixing) {
        Desk desk = rates("2026-04-08,USD/INR," + fixing + ",");
        double fromBuyer = 1_000_000 * (1 - 90 / fixing);

        desk.value(NDF)
                .pays(-fromBuyer)
                .in("USD")
                .as(State.KNOWN)
                .isWorth(-fromBuyer * 21 * discount(0.04, "2026-04-10"), 0.11);
        desk.value(NDF + "side=SELL").pays(fromBuyer);
    }

    @Test
    void theFormulaUsesTheUnroundedAmount() {
        // A is 90.54 / 90 = 1.006, of which we receive half. Rounded to 1.01 first, it would give 0.51.
        rates("2026-04-08,USD/INR,60,")
                .value(NDF + "settlement_amount= reference_amount=90.54")
                .pays(0.50);
    }

    @Test
    void beforeItsFixingTheRateIsCarriedToTheSettlementDate() {
        double forecast = 93 * discount(0.04, "2026-10-15") / discount(0.07, "2026-10-15");

        rates("2026-04-09,USD/INR,93,", "2026-10-13,USD/INR,50,")
                .value(NDF + "fixing_date=2026-10-13 settlement_date=2026-10-15")
                .pays(-1_000_000 * (1 - 90 / forecast))
                .as(State.FORECAST);
    }

    @Test
    void aNamedSourceGivesTheFixingAlsoAsACross() {
        Desk desk = rates(
                "2026-04-08,USD/INR,91,A",
                "2026-04-08,USD/INR,92,RBI",
                "2026-04-08,EUR/INR,112.8,ECB",
                "2026-04-08,EUR/USD,1.2,ECB");

        desk.value(NDF + "fx_source=rbi").pays(-1_000_000 * (1 - 90 / 92d));
        desk.value(NDF + "fx_source=ECB").pays(-1_000_000 * (1 - 90 / 94d));
        assertThat(desk.refusal(NDF + "fx_source=WMR")).hasMessageContainingAll("USD/INR", "2026-04-08", "WMR");
    }

    @Test
    void aFixingOfTodayIsUsedIfItsSourceHasItAndElseForecast() {
        Desk desk = rates("2026-04-09,USD/INR,93,A");

        desk.value(NDF + "fixing_date=2026-04-09")
                .pays(-1_000_000 * (1 - 90 / 93d))
                .as(State.KNOWN);
        desk.value(NDF + "fixing_date=2026-04-09 fx_source=RBI")
                .pays(-1_000_000 * (1 - 90 / (93 * Math.exp(0.03 / 365))))
                .as(State.FORECAST);
    }

    @Test
    void aPastFixingIsNeverTakenFromAnotherDayWhateverAgeTheJobAllows() {
        Desk desk = rates("2026-04-07,USD/INR,93,", "2026-04-09,USD/INR,93,").withSetting("max-age-days: 5");

        assertThat(desk.refusal(NDF).code()).isEqualTo("MISSING_FX_FIXING");
    }

    @Test
    void aFixingIsTheMidAsPublishedWhateverItsValueDate() {
        DESK.with("fx-rates", "date,pair,bid,ask,value_date", "2026-04-09,USD/INR,92.9,93.1,2026-04-13")
                .value(NDF + "fixing_date=2026-04-09")
                .pays(-1_000_000 * (1 - 90 / 93d));
    }

    @Property(seed = "32", tries = 25)
    void quotedEitherWayItPaysTheSameAndOnceFixedIgnoresTodaysRate(
            @ForAll @IntRange(min = 1) int cents,
            @ForAll @IntRange(min = 7_000, max = 9_000) int fixingPaise,
            @ForAll @IntRange(min = 60, max = 120) int todaysRate) {
        Desk desk = rates("2026-04-08,USD/INR," + fixingPaise / 100d + ",", "2026-04-09,USD/INR," + todaysRate + ",");
        String terms = NDF + "settlement_amount=" + BigDecimal.valueOf(cents, 2);
        double amount = BigDecimal.valueOf((8_000L - fixingPaise) * cents, 2)
                .divide(BigDecimal.valueOf(fixingPaise), 2, RoundingMode.HALF_UP)
                .doubleValue();

        desk.value(terms + " rate=80").pays(amount);
        desk.value(terms + " rate=0.0125 pair=INR/USD").pays(amount);
    }
}
