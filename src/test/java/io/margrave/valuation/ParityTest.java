package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;

/** Relations between trades that hold whatever the market. Each tolerance is half a cent for each rounded amount. */
@PropertyDefaults(tries = 30)
class ParityTest {
    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.035)
            .withCurve("EUR", 0.02)
            .withCurve("CZK-PRIBOR-3M", 0.04)
            .withRate("EUR/CZK", 24.4)
            .withFixings(
                    "CZK-PRIBOR-3M",
                    Desk.TODAY
                            .minusDays(400)
                            .datesUntil(Desk.TODAY)
                            .map(date -> date + "=" + (200 + 9 * date.getDayOfMonth()) + "bp")
                            .collect(Collectors.joining(" ")))
            .with(
                    "volatilities",
                    "name,kind,model,strike,volatility",
                    "CZK-PRIBOR-3M,CAPLET,NORMAL,2%,60bp",
                    "CZK-PRIBOR-3M,CAPLET,NORMAL,6%,95bp",
                    "CZK-PRIBOR-3M,SWAPTION,LOGNORMAL,2%,35%",
                    "CZK-PRIBOR-3M,SWAPTION,LOGNORMAL,6%,20%",
                    "EUR/CZK,FX,LOGNORMAL,22,4%",
                    "EUR/CZK,FX,LOGNORMAL,28,7%");

    @Property(seed = "33")
    void aCapLessAFloorIsTheSwap(
            @ForAll @IntRange(min = -360, max = 360) int start,
            @ForAll @IntRange(min = -100, max = 800) int strike,
            @ForAll @IntRange(min = -50, max = 50) int spread) {
        String terms = leg(start) + "spread=" + spread + "bp ";
        String option = terms + "side=BUY index=CZK-PRIBOR-3M fixed_rate=" + strike + "bp product=";

        assertThat(value(option + "CAP") - value(option + "FLOOR"))
                .isCloseTo(value(terms + "product=SWAP " + paying(strike)), within(0.005 * (4 * 9 + 3)));
    }

    @Property(seed = "34")
    void aPayerSwaptionLessAReceiverIsTheSwap(
            @ForAll @IntRange(min = 2, max = 1_500) int start,
            @ForAll @IntRange(min = 100, max = 800) int strike,
            @ForAll @IntRange(min = -50, max = 50) int spread) {
        String terms = leg(start) + "spread=" + spread + "bp ";
        String option = terms + "product=SWAPTION side=BUY expiry_date=" + Desk.TODAY.plusDays(start - 2) + " ";

        assertThat(value(option + paying(strike)) - value(option + mirror(paying(strike))))
                .isCloseTo(value(terms + "product=SWAP " + paying(strike)), within(0.005 * (2 * 9 + 5)));
    }

    @Property(seed = "35")
    void aCallLessAPutIsTheForward(
            @ForAll @IntRange(max = 700) int days, @ForAll @IntRange(min = 2_100, max = 2_900) int strike) {
        String terms = exchange(days, strike);
        String option = terms + "expiry_date=" + Desk.TODAY.plusDays(days) + " product=FX_OPTION option_type=";
        double forward = value(terms + "product=FX_FORWARD");

        assertThat(value(option + "CALL") - value(option + "PUT")).isCloseTo(forward, within(0.005 * 5));
        assertThat(value(terms + "product=NDF fixing_date=" + Desk.TODAY.plusDays(days + 1)))
                .isCloseTo(forward, within(0.005 * 3));
    }

    @Property(seed = "36")
    void aTradeAndItsMirrorSumToZero(
            @ForAll @IntRange(min = 2, max = 360) int days, @ForAll @IntRange(min = 100, max = 800) int rate) {
        LocalDate date = Desk.TODAY.plusDays(days - 2);
        String premium = " premium=1234.56 premium_currency=EUR premium_date=" + date;
        String index = leg(-days) + "side=BUY index=CZK-PRIBOR-3M fixed_rate=" + rate + "bp ";
        String fx = exchange(days, 2_100 + rate);
        String fxOption = fx + "expiry_date=" + date + premium;
        List<String> trades = List.of(
                leg(-days) + paying(rate) + "product=SWAP receive_spread=-4% negative_rates=ZERO",
                leg(-days) + paying(rate) + "product=CROSS_CURRENCY_SWAP pay_currency=EUR pay_notional=4000000",
                index + "product=FRA fra_discounting=YES",
                index + "product=CAP" + premium,
                index + "product=FLOOR",
                leg(days) + paying(rate) + "product=SWAPTION side=BUY expiry_date=" + date + premium,
                fx + "product=FX_FORWARD",
                fx + "product=NDF fixing_date=" + date,
                fxOption + " product=FX_OPTION option_type=PUT exercise_style=AMERICAN",
                fxOption + " product=NDO option_type=CALL");

        assertThat(trades).allSatisfy(terms -> assertThat(value(terms) + value(mirror(terms)))
                .isZero());
    }

    private static String leg(int startDays) {
        LocalDate start = Desk.TODAY.plusDays(startDays);
        return "currency=CZK notional=100000000 day_count=Actual/360 frequency=3M start_date=" + start + " end_date="
                + start.plusYears(2) + " ";
    }

    private static String paying(int basisPoints) {
        return "pay_fixed_rate=" + basisPoints + "bp receive_index=CZK-PRIBOR-3M ";
    }

    private static String exchange(int days, int hellers) {
        return "side=BUY reference_currency=EUR settlement_currency=CZK reference_amount=1000000 pair=EUR/CZK rate="
                + hellers / 100d + " settlement_date=" + Desk.TODAY.plusDays(days + 2) + " ";
    }

    /** The other side where there is one, else the legs the other way round. */
    private static String mirror(String terms) {
        return terms.contains("side=BUY")
                ? terms.replace("side=BUY", "side=SELL")
                : terms.replace("pay_", "#").replace("receive_", "pay_").replace("#", "receive_");
    }

    private static double value(String terms) {
        return DESK.value(terms).value();
    }
}
