package io.margrave.payment.interest;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.DayCount;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.trade.Compounding;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.Swap;
import io.margrave.valuation.Desk;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ForecastShortcutTest {
    /** Forecasts run from negative to positive, and one future fixing day is disrupted. */
    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.03)
            .with("curves", "curve,date,zero_rate", "CZK-PRIBOR-1M,2027-01-01,-1%", "CZK-PRIBOR-1M,2029-01-01,2%")
            .with("disruptions", "index,date", "CZK-PRIBOR-1M,2026-12-15")
            .withFixings(
                    "CZK-PRIBOR-1M",
                    Desk.TODAY
                            .minusDays(60)
                            .datesUntil(Desk.TODAY.plusDays(1))
                            .map(date -> date + "=" + date.getDayOfMonth() + "bp")
                            .collect(Collectors.joining(" ")));

    @Property(seed = "7", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void givesTheBitsOfTheLongWay(
            @ForAll Compounding compounding,
            @ForAll NegativeRates negativeRates,
            @ForAll DayCount dayCount,
            @ForAll boolean firstRateAgreed,
            @ForAll @IntRange(min = -45, max = 45) int start,
            @ForAll @IntRange(min = -150, max = 150) int spread) {
        Assume.that(dayCount != DayCount.ACTUAL_ACTUAL_ICMA || compounding == Compounding.NONE);
        Swap swap = (Swap) DESK.read("product=SWAP currency=CZK notional=987654321.09 pay_fixed_amount=0 frequency=3M"
                        + " index=CZK-PRIBOR-1M end_date=2028-03-17 start_date=" + Desk.TODAY.plusDays(start)
                        + " day_count=" + dayCount + " spread=" + spread + "bp negative_rates=" + negativeRates
                        + (firstRateAgreed ? " first_rate=5%" : "")
                        + (compounding == Compounding.NONE
                                ? ""
                                : " compounding_frequency=1M compounding=" + compounding))
                .product();
        LegAmounts quick = amounts(swap, Working.NONE);
        LegAmounts inFull = amounts(swap, new Working() {});

        for (CalculationPeriod period : swap.receive().schedule().periods()) {
            Figure expected = inFull.amount(period);
            Figure actual = quick.amount(period);
            assertThat(actual.value().toDouble()).isEqualTo(expected.value().toDouble());
            assertThat(actual.known()).isEqualTo(expected.known());
        }
    }

    private static LegAmounts amounts(Swap swap, Working working) {
        return new LegAmounts(swap.receive(), new Ledger(DESK.market(), Integer.MIN_VALUE, working));
    }
}
