package io.margrave.basics;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.trade.Leg;
import io.margrave.trade.Swap;
import io.margrave.valuation.Desk;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RegularPeriodsTest {
    private static final Desk DESK = Desk.empty();

    @Property(seed = "11", tries = 100)
    void theyEndOnTheRollDayBetweenTwoStubsAndEachCountsForItsMonths(
            @ForAll @IntRange(min = 1, max = 31) int rollDay,
            @ForAll @IntRange(min = 1, max = 12) int firstMonth,
            @ForAll @IntRange(min = 1, max = 12) int months,
            @ForAll @IntRange(min = 1, max = 6) int count,
            @ForAll @IntRange(min = 7, max = 200) int stubDays) {
        List<LocalDate> ends = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            YearMonth month = YearMonth.of(2027, firstMonth).plusMonths((long) i * months);
            ends.add(month.atDay(Math.min(rollDay, month.lengthOfMonth())));
        }
        ends.add(ends.get(count).plusDays(stubDays));

        Leg leg = ((Swap) DESK.read("product=SWAP currency=CZK notional=1 fixed_rate=1% day_count=ACT/ACT ICMA roll="
                                + rollDay
                                + " frequency=" + months + "M start_date="
                                + ends.get(0).minusDays(stubDays) + " end_date=" + ends.get(count + 1)
                                + " first_regular_date=" + ends.get(0) + " last_regular_date=" + ends.get(count))
                        .product())
                .pay();

        List<CalculationPeriod> periods = leg.schedule().periods();
        assertThat(periods)
                .extracting(period -> Days.date(period.unadjustedEnd()))
                .isEqualTo(ends);
        assertThat(periods.subList(1, count + 1))
                .extracting(period ->
                        leg.fraction(period.start(), period.end()).times(12).roundedUnits(9))
                .containsOnly(months * 1_000_000_000L);
    }
}
