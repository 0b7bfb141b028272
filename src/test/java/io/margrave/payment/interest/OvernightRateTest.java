package io.margrave.payment.interest;

import static io.margrave.valuation.Desk.discount;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.basics.Currency;
import io.margrave.payment.Payment.State;
import io.margrave.trade.Trade;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Desk;
import io.margrave.valuation.Valued;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The week before Easter 2026 and the days around it. 3 and 6 April are holidays. */
class OvernightRateTest {
    private static final double N = 1_000_000_000;
    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.03)
            .withCurve("CZK-CZEONIA", 0.04)
            .withFixings(
                    "CZK-CZEONIA",
                    "2026-03-26=2.6% 2026-03-27=2.7% 2026-03-30=3.0% 2026-03-31=3.1% 2026-04-01=4.1% 2026-04-02=4.2%"
                            + " 2026-04-07=4.7% 2026-04-08=4.8%");

    /** Tuesday 31 March, Wednesday, Thursday for five days, and Tuesday 7 April. */
    private static final String EIGHT_DAYS =
            "index=CZK-CZEONIA notional=1000000000 start_date=2026-03-31 end_date=2026-04-08 rate_decimals=16 ";

    /** Pairs of a rate in percent and its days. */
    private static double compounded(double... ratesAndDays) {
        double growth = 1;
        double days = 0;
        for (int i = 0; i < ratesAndDays.length; i += 2) {
            growth *= 1 + ratesAndDays[i] / 100 * ratesAndDays[i + 1] / 360;
            days += ratesAndDays[i + 1];
        }
        return (growth - 1) * 360 / days;
    }

    static Stream<Arguments> rate() {
        double plain = compounded(3.1, 1, 4.1, 1, 4.2, 5, 4.7, 1);
        // The shifted period runs from Friday 27 March to Thursday 2 April.
        double shifted = compounded(2.7, 3, 3.0, 1, 3.1, 1, 4.1, 1);
        return Stream.of(
                arguments("", plain),
                arguments("spread=1%", plain + 0.01),
                arguments("lookback=2", compounded(2.7, 1, 3.0, 1, 3.1, 5, 4.1, 1)),
                arguments("lookback=2 observation_shift=NO", compounded(2.7, 1, 3.0, 1, 3.1, 5, 4.1, 1)),
                arguments("lookback=2 observation_shift=YES", shifted),
                arguments("observation_shift=2", shifted),
                arguments("lockout=2", compounded(3.1, 1, 4.1, 1, 4.2, 5, 4.2, 1)),
                arguments("lockout=3", compounded(3.1, 1, 4.1, 1, 4.1, 5, 4.1, 1)),
                arguments("lockout=9", compounded(3.1, 1, 3.1, 1, 3.1, 5, 3.1, 1)),
                arguments("lookback=1 lockout=2", compounded(3.0, 1, 3.1, 1, 4.1, 5, 4.1, 1)),
                arguments("averaging=ARITHMETIC", (3.1 + 4.1 + 4.2 + 4.7) / 4 / 100),
                arguments("averaging=WEIGHTED", (3.1 + 4.1 + 5 * 4.2 + 4.7) / 8 / 100),
                arguments("averaging=WEIGHTED observation_shift=2", (3 * 2.7 + 3.0 + 3.1 + 4.1) / 6 / 100),
                arguments("rate_decimals=", Math.round(plain * 1e5) / 1e5),
                // The mean is 0.041125, a tie.
                arguments("rate_decimals= averaging=WEIGHTED", 0.04113));
    }

    @ParameterizedTest
    @MethodSource
    void rate(String terms, double rate) {
        DESK.leg(EIGHT_DAYS + terms).pays(N * rate * 8 / 360).as(State.KNOWN);
    }

    @Test
    void aPeriodThatStartsOnAHolidayUsesTheFixingBeforeAndOneThatEndsOnOneIsCutShort() {
        DESK.leg(EIGHT_DAYS + "start_date=2026-03-29 end_date=2026-04-04 adjust_period_ends=NO")
                .pays(N * compounded(2.7, 1, 3.0, 1, 3.1, 1, 4.1, 1, 4.2, 2) * 6 / 360);
    }

    @Test
    void theFixingsThemselvesAreNotRounded() {
        // Rounded to three places first, they would give the mean 0.0405, and so 0.041.
        Desk.empty()
                .withFixings("CZK-CZEONIA", "2026-03-31=4.05% 2026-04-01=4.01%")
                .leg(EIGHT_DAYS + "end_date=2026-04-02 averaging=WEIGHTED rate_decimals=3")
                .pays(N * 0.040 * 2 / 360);
    }

    @Test
    void theRestOfARunningPeriodIsForecastAndTheRateIsNotRounded() {
        DESK.leg(EIGHT_DAYS + "start_date=2026-04-07 end_date=2026-07-09 rate_decimals=")
                .pays(N * ((1 + 0.047 / 360) * (1 + 0.048 / 360) * Math.exp(0.04 * 91 / 365) - 1))
                .as(State.FORECAST);
    }

    /** Longer than the running totals reach, and too long for exact fractions. */
    @Test
    void aSinglePeriodOfSeventyYearsIsForecast() {
        Valued leg = DESK.leg(EIGHT_DAYS + "start_date=2026-04-09 end_date=2096-04-09");

        assertThat(leg.payments().get(0).amount().toDecimal().doubleValue())
                .isCloseTo(N * (1 / discount(0.04, "2096-04-09") - 1), within(0.05));
    }

    @Test
    void aLookbackMakesAnAmountKnownBeforeItsPeriodEnds() {
        DESK.leg(EIGHT_DAYS + "start_date=2026-04-09 end_date=2026-04-13 lookback=2")
                .pays(N * compounded(4.7, 1, 4.8, 3) * 4 / 360)
                .as(State.KNOWN);
    }

    @Test
    void anIndexWithAYearOf365DaysCompoundsOnThat() {
        Desk.empty()
                .withFixings("GBP-SONIA", "2026-03-26=4% 2026-03-27=5%")
                .leg(EIGHT_DAYS + "currency=GBP index=GBP-SONIA day_count=ACT/365F start_date=2026-03-26"
                        + " end_date=2026-03-30")
                .pays(N * ((1 + 0.04 / 365) * (1 + 0.05 * 3 / 365) - 1));
    }

    @Test
    void aGapRejectsTheTradeUnlessItIsDeclaredADisruption() {
        String terms = EIGHT_DAYS + "start_date=2026-03-24 end_date=2026-03-30";
        Desk gap = DESK.withFixings("CZK-CZEONIA", "2026-03-24=2.4%");

        assertThat(gap.refusalOfLeg(terms)).hasMessageContainingAll("CZK-CZEONIA", "2026-03-25");
        gap.with("disruptions", "index,date", "CZK-CZEONIA,2026-03-25")
                .leg(terms)
                .pays(N * compounded(2.4, 2, 2.6, 1, 2.7, 3) * 6 / 360);
    }

    /** {@link Desk#value} requires that running totals give what the day-by-day calculation gives. */
    @Test
    void runningTotalsAgreeWithTheDayByDayCalculation() {
        Random random = new Random(360);
        StringBuilder fixings = new StringBuilder();
        LocalDate.of(2024, 1, 1)
                .datesUntil(Desk.TODAY)
                .forEach(date -> fixings.append(" " + date + "=" + (random.nextInt(600) - 100) + "bp"));
        Desk desk = Desk.empty()
                .withCurve("CZK", 0.03)
                .withCurve("CZK-CZEONIA", 0.04)
                .withFixings("CZK-CZEONIA", fixings.toString())
                .with("disruptions", "index,date", "CZK-CZEONIA,2025-02-12");

        List<Trade> trades = desk.readAll(
                Stream.generate(() -> randomSwap(random)).limit(400).toList());

        assertThat(trades).allSatisfy(trade -> desk.value(trade, Currency.CZK, CashflowScope.ALL));
    }

    /** Short means of rates in whole basis points, rounded to few places, meet many ties. */
    private static String randomSwap(Random random) {
        LocalDate start = LocalDate.of(2024, 3, 1).plusDays(random.nextInt(900));
        int lookback = random.nextInt(6);
        return String.join(
                " ",
                "product=SWAP currency=CZK day_count=Actual/360 pay_fixed_rate=3% receive_index=CZK-CZEONIA",
                "notional=" + (long) Math.pow(10, 5 + 7 * random.nextDouble()),
                "start_date=" + start,
                "end_date=" + start.plusWeeks(2L * (1 + random.nextInt(20))),
                "frequency=" + List.of("2W", "2W", "TERM").get(random.nextInt(3)),
                "calendar=" + (random.nextBoolean() ? "CZPR" : "USNY"),
                "adjust_period_ends=" + random.nextBoolean(),
                "rate_decimals=" + List.of(4, 5, 7, 12).get(random.nextInt(4)),
                "averaging=" + List.of("", "", "ARITHMETIC", "WEIGHTED").get(random.nextInt(4)),
                "lookback=" + lookback,
                "observation_shift=" + (lookback > 0 && random.nextBoolean()),
                "lockout=" + random.nextInt(4));
    }
}
