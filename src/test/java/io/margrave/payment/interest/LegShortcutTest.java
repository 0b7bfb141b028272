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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LegShortcutTest {
    /** Forecasts run from negative to positive, and one future fixing day is disrupted. */
    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.03)
            .with("curves", "curve,date,zero_rate", "CZK-PRIBOR-1M,2027-01-01,-1%", "CZK-PRIBOR-1M,2029-01-01,2%")
            .with("disruptions", "index,date", "CZK-PRIBOR-1M,2026-12-15")
            .withFixings(
                    "CZK-PRIBOR-1M",
                    Desk.TODAY
                            .minusDays(420)
                            .datesUntil(Desk.TODAY.plusDays(1))
                            .map(date -> date + "=" + date.getDayOfMonth() + "bp")
                            .collect(Collectors.joining(" ")));

    /** Small round notionals bring ties, and the largest leave every rounding in doubt. */
    private static final List<String> NOTIONALS = List.of("180", "36000", "987654321.09", "99999999999999.99");

    @Property(seed = "7", tries = 400, edgeCases = EdgeCasesMode.NONE)
    void givesTheBitsOfTheLongWay(
            @ForAll Compounding compounding,
            @ForAll NegativeRates negativeRates,
            @ForAll DayCount dayCount,
            @ForAll boolean firstRateAgreed,
            @ForAll boolean steps,
            @ForAll @IntRange(max = 3) int size,
            @ForAll @IntRange(min = -400, max = 45) int start,
            @ForAll @IntRange(min = -150, max = 150) int spread,
            @ForAll @IntRange(min = -100, max = 500) int fixedRate) {
        Assume.that(dayCount != DayCount.ACTUAL_ACTUAL_ICMA || compounding == Compounding.NONE);
        Swap swap = (Swap) DESK.read("product=SWAP currency=CZK frequency=3M end_date=2028-03-17"
                        + " receive_index=CZK-PRIBOR-1M notional=" + NOTIONALS.get(size)
                        + " start_date=" + Desk.TODAY.plusDays(start) + " day_count=" + dayCount
                        + " pay_fixed_rate=" + fixedRate + "bp receive_spread=" + spread + "bp"
                        + " receive_negative_rates=" + negativeRates
                        + (firstRateAgreed ? " receive_first_rate=5%" : "")
                        + (steps ? " notional_steps=2027-03-17=90 pay_fixed_rate_steps=2026-12-17=1.2345678%" : "")
                        + (compounding == Compounding.NONE
                                ? ""
                                : " receive_compounding_frequency=1M receive_compounding=" + compounding))
                .product();
        Amounts quick = new Amounts(swap, false);
        Amounts inFull = new Amounts(swap, true);

        assertThat(quick.ledger.payments()).isNotEmpty().isEqualTo(inFull.ledger.payments());
        assertThat(quick.unrounded).isEqualTo(inFull.unrounded);
        for (CalculationPeriod period : swap.receive().schedule().periods()) {
            Figure expected = new LegAmounts(swap.receive(), inFull.ledger).amount(period);
            Figure actual = new LegAmounts(swap.receive(), quick.ledger).amount(period);
            assertThat(actual.value().toDouble()).isEqualTo(expected.value().toDouble());
            assertThat(actual.known()).isEqualTo(expected.known());
        }
    }

    /** 1,005 x 0.1% x 360/360 is 1.005, which as a double is just under the tie. */
    @Example
    void leavesATieToExactArithmetic() {
        Swap swap = (Swap) DESK.read("product=SWAP currency=CZK notional=1005 frequency=1Y day_count=30/360"
                        + " start_date=2026-06-01 end_date=2027-06-01 pay_fixed_rate=0.1% receive_fixed_rate=0.2%")
                .product();

        assertThat(new Amounts(swap, false).ledger.payments())
                .extracting(payment -> payment.amount().minorUnits())
                .containsExactly(-101L, 201L);
    }

    private static final class Amounts implements Working {
        final List<Double> unrounded = new ArrayList<>();
        final Ledger ledger;
        private final boolean heard;

        Amounts(Swap swap, boolean heard) {
            this.heard = heard;
            ledger = new Ledger(DESK.market(), Integer.MIN_VALUE, this);
            SwapPayments.enter(swap, ledger);
        }

        @Override
        public boolean isHeard() {
            return heard;
        }

        @Override
        public void unrounded(double amount) {
            unrounded.add(amount + 0.0); // a zero's sign makes no difference
        }
    }
}
