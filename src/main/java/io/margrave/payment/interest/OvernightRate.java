package io.margrave.payment.interest;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.market.Fixing;
import io.margrave.market.OvernightSeries;
import io.margrave.market.PriceSource;
import io.margrave.market.RateForecast;
import io.margrave.payment.ForecastListener;
import io.margrave.payment.Ledger;
import io.margrave.payment.Working;
import io.margrave.payment.interest.Disruption.Observation;
import io.margrave.trade.Averaging;
import io.margrave.trade.Resets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An overnight index, compounded daily or averaged. Market practice: the contract has no clause for it. */
final class OvernightRate implements FloatingRate {

    /** The product of the days' growth, or, when averaging, the sum of their rates; and how many fixings went in. */
    private record Total(Real value, int fixings, boolean known) {}

    private record Observed(PriceSource source, Resets.Overnight terms, int start, int end) {}

    private final PriceSource source;
    private final BusinessCalendar calendar;
    private final Resets.Overnight terms;
    private final @Nullable Averaging averaging;
    private final int lookback;
    private final RateRounding rounding;
    private final Ledger ledger;

    OvernightRate(PriceSource source, Resets.Overnight terms, RateRounding rounding, Ledger ledger) {
        this.source = source;
        this.calendar = source.index().calendar();
        this.terms = terms;
        this.averaging = terms.averaging();
        // A shift moves the whole period, after which each day takes its own fixing.
        this.lookback = terms.observationShift() ? 0 : terms.lookback();
        this.rounding = rounding;
        this.ledger = ledger;
    }

    @Override
    public Figure over(int periodStart, int periodEnd, int unadjustedStart, int unadjustedEnd) {
        int shift = terms.lookback() - lookback;
        int start = calendar.shift(periodStart, -shift);
        int end = calendar.shift(periodEnd, -shift);
        if (end <= start) {
            throw new Refusal(
                    TradeCode.BAD_SCHEDULE,
                    "observation_shift",
                    "The period from " + Days.date(periodStart) + " has no business day of " + source.index()
                            + " to observe. Check its dates.");
        }
        Total total = total(start, end);
        if (averaging == null) {
            Real rate = total.value()
                    .minus(Real.ONE)
                    .times(Real.ratio(source.index().basis(), end - start));
            return rounding.onceKnown("Daily compounded rate", rate, total.known());
        }
        boolean weighted = averaging == Averaging.WEIGHTED;
        Real mean = total.value().dividedBy(Real.of(weighted ? end - start : total.fixings()));
        return rounding.onceKnown(weighted ? "Weighted mean" : "Arithmetic mean", mean, total.known());
    }

    /** Takes the whole days in the middle from running totals, where none of the period's fixings is amiss or bounded. */
    private Total total(int start, int end) {
        int lastFixing = lastFixing(start, end);
        int from = calendar.nextOrSame(start);
        int to = Math.min(calendar.previousOrSame(end), lastFixing);
        OvernightSeries series = source.series(lookback);
        boolean covered = terms.dailyBound() == null
                && from < to
                && series.covers(calendar.previousOrSame(start), calendar.nextOrSame(end));
        if (!covered || ledger.working().isHeard()) {
            Total inFull = dayByDay(start, end, lastFixing, ledger.working());
            if (!covered || inFull.known()) {
                return inFull;
            }
        }
        Total total = middle(series, from, to);
        total = start < from ? joined(dayByDay(start, from, lastFixing, Working.NONE), total) : total;
        return to < end ? joined(total, dayByDay(to, end, lastFixing, Working.NONE)) : total;
    }

    /** Known days come out exact. A forecast has no exact value to fall back on, and is taken as it comes. */
    private Total middle(OvernightSeries series, int from, int to) {
        Supplier<Real> longWay = () -> dayByDay(from, to, to, Working.NONE).value();
        Real value = averaging == null
                ? series.growth(from, to, longWay)
                : averaging == Averaging.WEIGHTED
                        ? series.sumOfRateDays(from, to, longWay)
                        : series.sumOfRates(from, to, longWay);
        boolean known = series.isKnown(from, to);
        return new Total(known ? value : Real.estimate(value.toDouble()), series.businessDays(from, to), known);
    }

    private int lastFixing(int start, int end) {
        return terms.lockout() == 0
                ? end
                : Math.max(calendar.shift(end, -terms.lockout()), calendar.previousOrSame(start));
    }

    private List<Observation> scheduled(int start, int end, int lastFixing) {
        List<Observation> scheduled = new ArrayList<>();
        for (int day = start; day < end; day = calendar.shift(day, 1)) {
            int fixingDay = calendar.shift(Math.min(calendar.previousOrSame(day), lastFixing), -lookback);
            scheduled.add(new Observation(fixingDay, Math.min(calendar.shift(day, 1), end) - day));
        }
        return scheduled;
    }

    @Override
    public @Nullable RateForecast forecast(
            double rate, int periodStart, int periodEnd, int unadjustedStart, int unadjustedEnd) {
        ForecastListener listener = ledger.working().forecasts();
        if (terms.dailyBound() != null || listener == null) {
            return null;
        }
        int shift = terms.lookback() - lookback;
        int start = calendar.shift(periodStart, -shift);
        int end = calendar.shift(periodEnd, -shift);
        return listener.remembered(new Observed(source, terms, start, end), () -> new OvernightForecast(source, ledger)
                .of(
                        rate,
                        averaging,
                        Disruption.remaining(scheduled(start, end, lastFixing(start, end)), source, Working.NONE),
                        end - start));
    }

    private Total dayByDay(int start, int end, int lastFixing, Working working) {
        List<Observation> scheduled = scheduled(start, end, lastFixing);
        Total total = new Total(averaging == null ? Real.ONE : Real.ZERO, 0, true);
        for (Observation observation : Disruption.remaining(scheduled, source, working)) {
            Fixing fixing = Disruption.postponed(source, observation.day(), ledger);
            working.fixing(source.index(), observation.day(), fixing, observation.days());
            total = joined(
                    total, new Total(term(bounded(fixing.rate(), working), observation.days()), 1, fixing.isKnown()));
        }
        return total;
    }

    private Real bounded(Real rate, Working working) {
        Real cap = terms.dailyCap() == null ? null : Real.of(terms.dailyCap());
        if (cap != null && rate.minus(cap).signum() > 0) {
            working.figure(Working.MARKET, "Lowered to the daily cap", cap);
            return cap;
        }
        Real floor = terms.dailyFloor() == null ? null : Real.of(terms.dailyFloor());
        if (floor == null || rate.minus(floor).signum() >= 0) {
            return rate;
        }
        working.figure(Working.MARKET, "Raised to the daily floor", floor);
        return floor;
    }

    private Real term(Real rate, int days) {
        if (averaging == null) {
            return Real.ONE.plus(rate.times(Real.ratio(days, source.index().basis())));
        }
        return averaging == Averaging.WEIGHTED ? rate.times(days) : rate;
    }

    private Total joined(Total first, Total second) {
        return new Total(
                averaging == null
                        ? first.value().times(second.value())
                        : first.value().plus(second.value()),
                first.fixings() + second.fixings(),
                first.known() && second.known());
    }
}
