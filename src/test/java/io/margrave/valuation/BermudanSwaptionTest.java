package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.margrave.basics.Currency;
import io.margrave.payment.Working;
import io.margrave.trade.Swaption;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Hull-White model, by its limits. */
class BermudanSwaptionTest {
    private static final String SWAP =
            "product=SWAPTION side=BUY currency=EUR calendar=EUTA notional=100000000 start_date=2027-06-15 "
                    + "end_date=2032-06-15 day_count=Actual/360 frequency=1Y ";
    private static final String PAYER = SWAP + "receive_index=EUR-EURIBOR-6M receive_frequency=6M pay_fixed_rate=3% ";
    private static final List<String> DAYS =
            List.of("2027-06-11", "2028-06-13", "2029-06-13", "2030-06-13", "2031-06-12");
    private static final String YEARLY =
            " exercise_style=BERMUDAN expiry_date=2031-06-12 exercise_dates=" + String.join("|", DAYS);
    private static final Desk CURVES = Desk.empty().withCurve("EUR", 0.025).withCurve("EUR-EURIBOR-6M", 0.03);
    private static final Desk EURO = CURVES.withVolatility("EUR-EURIBOR-6M", "SWAPTION", "NORMAL", "80bp");

    private static double value(Desk desk, String terms) {
        return desk.value(terms, Currency.EUR, CashflowScope.NONE).value();
    }

    private static double european(Desk desk, String swap, String day) {
        return value(desk, swap + " expiry_date=" + day + " start_date=" + day.substring(0, 8) + "15");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-06-11", "2029-06-13", "2031-06-12"})
    void withOneDateItIsTheEuropean(String day) {
        assertThat(value(
                        EURO,
                        PAYER + "exercise_style=BERMUDAN expiry_date=" + day + " exercise_dates=2025-06-11|" + day))
                .isCloseTo(european(EURO, PAYER, day), within(0.02));
    }

    @Test
    void itIsWorthAtLeastItsBestEuropeanAndAtMostAllOfThem() {
        Random random = new Random(1);
        for (int i = 0; i < 24; i++) {
            Desk desk = i % 3 == 0
                    ? CURVES.withVolatility("EUR-EURIBOR-6M", "SWAPTION", "LOGNORMAL", (5 + random.nextInt(60)) + "%")
                    : CURVES.withVolatility("EUR-EURIBOR-6M", "SWAPTION", "NORMAL", (2 + random.nextInt(200)) + "bp");
            String swap = SWAP
                    + (i % 2 == 0
                            ? "receive_index=EUR-EURIBOR-6M receive_frequency=6M pay"
                            : "pay_index=EUR-EURIBOR-6M pay_frequency=6M receive")
                    + "_fixed_rate=" + (10 + random.nextInt(700)) + "bp";
            var europeans =
                    DAYS.stream().mapToDouble(day -> european(desk, swap, day)).summaryStatistics();

            assertThat(value(desk, swap + YEARLY))
                    .as(swap)
                    .isBetween(europeans.getMax() - 0.05, europeans.getSum() + 0.05);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2%", "3%", "4.5%"})
    void aFinerGridChangesLittle(String strike) {
        Swaption trade = (Swaption)
                EURO.read(PAYER + "pay_fixed_rate=" + strike + YEARLY).product();

        assertThat(BermudanSwaption.presentValue(trade, EURO.market(), Working.NONE))
                .isCloseTo(
                        BermudanSwaption.presentValue(trade, EURO.market(), Working.NONE, new HullWhiteGrid(640)),
                        withinPercentage(0.02));
    }

    @Test
    void moreMeanReversionMakesTheChoiceWorthMore() {
        assertThat(value(EURO, PAYER + YEARLY))
                .isStrictlyBetween(
                        value(EURO.withSetting("mean-reversion: 0"), PAYER + YEARLY),
                        value(EURO.withSetting("mean-reversion: 0.1"), PAYER + YEARLY));
    }

    @Test
    void anAmericanIsTheBermudanOfEveryDay() {
        String swap = PAYER + "pay_frequency=6M end_date=2028-12-15 expiry_date=2028-06-15 ";
        String everyDay = LocalDate.of(2027, 6, 1)
                .datesUntil(LocalDate.of(2028, 6, 16))
                .map(LocalDate::toString)
                .collect(Collectors.joining("|"));

        assertThat(value(EURO, swap + "exercise_style=AMERICAN"))
                .isCloseTo(
                        value(EURO, swap + "exercise_style=BERMUDAN exercise_dates=" + everyDay),
                        withinPercentage(0.05));
        assertThat(value(EURO, PAYER + "exercise_style=AMERICAN expiry_date=2031-06-12"))
                .isGreaterThan(value(EURO, PAYER + YEARLY));
        assertThat(value(EURO, PAYER + "exercise_style=AMERICAN expiry_date=2027-06-11"))
                .isCloseTo(european(EURO, PAYER, "2027-06-11"), within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PHYSICAL", "CASH"})
    void onItsLastDayItIsWorthWhatIsLeftOfItsSwap(String settlement) {
        Desk last = CURVES.on("2031-06-12");
        String payer = PAYER + "pay_fixed_rate=1% ";

        assertThat(value(last, payer + YEARLY + " settlement=" + settlement))
                .isCloseTo(value(last, payer + "product=SWAP side= start_date=2031-06-15"), within(0.03));
    }

    @Test
    void aMissingVolatilityIsNamed() {
        assertThat(CURVES.refusal(PAYER + YEARLY).getMessage()).contains("SWAPTION volatility for EUR-EURIBOR-6M");
    }
}
