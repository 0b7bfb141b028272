package io.margrave.payment.interest;

import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Schedule;
import io.margrave.market.Fixing;
import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import io.margrave.market.RateIndex;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.trade.Resets;
import io.margrave.trade.StubIndices;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rate of a first or last period that has indices of its own. Any other period takes the leg's usual rate. */
final class StubRate implements FloatingRate {
    private final FloatingRate usual;
    private final RateIndex legIndex;
    private final Schedule schedule;
    private final Resets.Term resets;
    private final RateRounding rounding;
    private final Ledger ledger;

    StubRate(
            FloatingRate usual,
            RateIndex legIndex,
            Schedule schedule,
            Resets.Term resets,
            RateRounding rounding,
            Ledger ledger) {
        this.usual = usual;
        this.legIndex = legIndex;
        this.schedule = schedule;
        this.resets = resets;
        this.rounding = rounding;
        this.ledger = ledger;
    }

    @Override
    public Figure over(int start, int end, int unadjustedStart, int unadjustedEnd) {
        List<RateIndex> indices = indices(start, end);
        if (indices.isEmpty()) {
            return usual.over(start, end, unadjustedStart, unadjustedEnd);
        }
        int fixingDay = legIndex.fixingDay(schedule.adjusted(resets.resetDay(start, end)));
        Fixing first = fixing(indices.get(0), fixingDay, end - start);
        if (indices.size() == 1) {
            return rounding.onceKnown("Stub rate", first.rate(), first.isKnown());
        }
        Fixing second = fixing(indices.get(1), fixingDay, end - start);
        Real weight = secondWeight(indices, start, end);
        ledger.working().figure(Working.MARKET, "Weight of the second index, by calendar days", weight);
        Real rate = first.rate().plus(second.rate().minus(first.rate()).times(weight));
        return rounding.onceKnown("Interpolated rate", rate, first.isKnown() && second.isKnown());
    }

    @Override
    public @Nullable RateForecast forecast(double rate, int start, int end, int unadjustedStart, int unadjustedEnd) {
        List<RateIndex> indices = indices(start, end);
        if (indices.isEmpty()) {
            return usual.forecast(rate, start, end, unadjustedStart, unadjustedEnd);
        }
        int fixingDay = legIndex.fixingDay(schedule.adjusted(resets.resetDay(start, end)));
        double second =
                indices.size() == 1 ? 0 : secondWeight(indices, start, end).toDouble();
        List<RateForecast.Part> parts = new ArrayList<>(2);
        for (int i = 0; i < indices.size(); i++) {
            PriceSource source = ledger.market().source(indices.get(i));
            Fixing fixing = Disruption.postponed(source, fixingDay, ledger);
            if (!fixing.isKnown()) {
                parts.add(source.forecastPart(fixing.day(), i == 0 ? 1 - second : second));
            }
        }
        return new RateForecast(rate, parts);
    }

    private Real secondWeight(List<RateIndex> indices, int start, int end) {
        int firstEnd = tenorEnd(indices.get(0), start);
        return Real.of(end - firstEnd).dividedBy(Real.of(tenorEnd(indices.get(1), start) - firstEnd));
    }

    private List<RateIndex> indices(int start, int end) {
        StubIndices stubs = resets.stubs();
        if (!stubs.first().isEmpty() && start == schedule.boundary(Days.of(schedule.start()))) {
            return stubs.first();
        }
        return end == schedule.boundary(Days.of(schedule.end())) ? stubs.last() : List.of();
    }

    private Fixing fixing(RateIndex index, int day, int days) {
        Fixing fixing = Disruption.postponed(ledger.market().source(index), day, ledger);
        ledger.working().fixing(index, day, fixing, days);
        return fixing;
    }

    private int tenorEnd(RateIndex index, int start) {
        return schedule.adjusted(Days.of(Days.date(start).plus(index.tenor())));
    }
}
