package io.margrave.market;

import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.market.Fixing.Origin;
import io.margrave.market.Fixings.Correction;
import io.margrave.market.Fixings.History;
import io.margrave.market.Fixings.Successor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One index's rate for any day (IR 4(5), 4(9), 4(10)).
 *
 * <p>A fixing dated before the valuation date must have been published. One dated that day is used if present, and
 * otherwise forecast. Later ones are forecast, whatever the input holds.
 */
public final class PriceSource {
    private final RateIndex index;
    private final History history;
    private final Market market;
    private final int today;
    private final List<Correction> corrections;
    private final Map<Integer, OvernightSeries> seriesByLookback = new ConcurrentHashMap<>();

    /** Filled as asked, in the pages of a {@link DayCache}. Threads that race write the same answer. */
    private final @Nullable Fixing[] @Nullable [] byDay = new Fixing[DayCache.PAGES][];

    /** By Reset Date. */
    private final DayCache plainForecasts = new DayCache();

    /** By the places that they are rounded to. */
    private final Map<Integer, DayCache> plainFixings = new ConcurrentHashMap<>();

    PriceSource(RateIndex index, Fixings fixings, Market market) {
        this.index = index;
        this.history = fixings.historyOf(index);
        this.market = market;
        this.today = market.today();
        this.corrections = correctionsOf(index, fixings, today);
    }

    private static List<Correction> correctionsOf(RateIndex index, Fixings fixings, int today) {
        History history = fixings.historyOf(index);
        List<Correction> all = new ArrayList<>(history.corrections);
        history.successors.forEach(successor -> all.addAll(correctionsOf(successor.index(), fixings, today)));
        all.removeIf(correction -> Days.of(correction.published()) > today);
        return List.copyOf(all);
    }

    public RateIndex index() {
        return index;
    }

    /** The rate fixed on this day. Refuses if the fixing, or the curve to forecast it, is missing. */
    public Fixing on(int day) {
        int slot = Days.slot(day);
        @Nullable Fixing[] page = byDay[slot >> DayCache.PAGE_BITS];
        if (page == null) {
            page = new Fixing[DayCache.PAGE];
            byDay[slot >> DayCache.PAGE_BITS] = page;
        }
        Fixing fixing = page[slot & (DayCache.PAGE - 1)];
        if (fixing == null) {
            fixing = asKnownOn(day, today);
            page[slot & (DayCache.PAGE - 1)] = fixing;
        }
        return fixing;
    }

    /** How the forecast of this day, times a weight, moves with its curve. */
    public RateForecast.Part forecastPart(int day, double weight) {
        Successor successor = successorOn(day);
        if (successor != null) {
            return market.source(successor.index()).forecastPart(successor.fixingDay(day), weight);
        }
        RateIndex.FixingPeriod deposit = index.periodFixedOn(day);
        Curve curve = market.curves().forecasting(index);
        double growth = curve.factor(deposit.start()) / curve.factor(deposit.end());
        return new RateForecast.Part(
                weight * growth / deposit.years(),
                List.of(new RateForecast.Link(index.name(), deposit.start(), deposit.end(), 1)));
    }

    /** The rate of a Reset Date if it is a forecast, with no disruption in the way; else NaN. */
    public double plainForecast(int resetDay) {
        double known = plainForecasts.get(resetDay);
        return known != 0 ? known : plainForecasts.put(resetDay, plainForecastOf(index.fixingDay(resetDay)));
    }

    private double plainForecastOf(int day) {
        return day < today || isDisrupted(day) || isPublished(day)
                ? Double.NaN
                : on(day).rate().toDouble();
    }

    /** The rate of a Reset Date, rounded, if it is published, with no disruption in the way; else NaN. */
    public double plainFixing(int resetDay, int places) {
        DayCache rates = plainFixings.get(places);
        double known = rates == null ? 0 : rates.get(resetDay);
        return known != 0 ? known : keepPlainFixing(resetDay, places);
    }

    private double keepPlainFixing(int resetDay, int places) {
        int day = index.fixingDay(resetDay);
        return plainFixings
                .computeIfAbsent(places, unused -> new DayCache())
                .put(
                        resetDay,
                        isDisrupted(day) || !isPublished(day)
                                ? Double.NaN
                                : on(day).rate().rounded(places).toDouble());
    }

    /** As {@link #on}, but without the corrections published after {@code knownOn}. */
    public Fixing asKnownOn(int day, int knownOn) {
        Successor successor = successorOn(day);
        if (successor != null) {
            return successor.standingIn(
                    day, market.source(successor.index()).asKnownOn(successor.fixingDay(day), knownOn));
        }
        BigDecimal published = day <= today ? history.published.get(day) : null;
        if (published == null) {
            return forecast(
                    day,
                    "The " + index + " fixing of %s is missing. Add it to fixings, or declare the day in disruptions.");
        }
        Fixing fixing = new Fixing(day, Real.of(published), Origin.PUBLISHED, null);
        for (Correction correction : history.corrections) {
            if (Days.of(correction.date()) == day && Days.of(correction.published()) <= knownOn) {
                fixing = new Fixing(day, Real.of(correction.rate()), Origin.CORRECTED, null);
            }
        }
        return fixing;
    }

    /** Whether {@link #on} gives a published rate for this day. */
    public boolean isPublished(int day) {
        Successor successor = successorOn(day);
        return successor != null
                ? market.source(successor.index()).isPublished(successor.fixingDay(day))
                : day <= today && history.published.containsKey(day);
    }

    public boolean isDisrupted(int day) {
        if (history.disrupted.isEmpty() && history.successors.isEmpty()) {
            return false;
        }
        Successor successor = successorOn(day);
        return successor != null
                ? market.source(successor.index()).isDisrupted(successor.fixingDay(day))
                : history.disrupted.contains(day);
    }

    /** IR 4(8)(a): the rate that the Calculation Agent set for a disrupted day. */
    public Fixing agentRate(int day) {
        Successor successor = successorOn(day);
        if (successor != null) {
            return successor.standingIn(day, market.source(successor.index()).agentRate(successor.fixingDay(day)));
        }
        BigDecimal rate = day <= today ? history.agentRates.get(day) : null;
        return rate != null
                ? new Fixing(day, Real.of(rate), Origin.AGENT, null)
                : forecast(
                        day,
                        index
                                + " was disrupted for five Business Days, up to %s. Give that day's agent_rate in disruptions.");
    }

    /** The corrections published so far, to this index or its successors. */
    public List<Correction> corrections() {
        return corrections;
    }

    /** For an overnight index: its days, each with the fixing of so many business days before. */
    public OvernightSeries series(int lookback) {
        OvernightSeries series = seriesByLookback.get(lookback);
        return series != null
                ? series
                : seriesByLookback.computeIfAbsent(lookback, unused -> new OvernightSeries(this, lookback, today));
    }

    private Fixing forecast(int day, String ifPast) {
        if (day < today) {
            throw new Refusal(
                    MarketCode.MISSING_FIXING,
                    ifPast.replace("%s", Days.date(day).toString()));
        }
        return new Fixing(
                day, Real.estimate(index.forward(day, market.curves().forecasting(index))), Origin.FORECAST, null);
    }

    private @Nullable Successor successorOn(int day) {
        Successor inForce = null;
        for (Successor successor : history.successors) {
            if (successor.fromDay() <= day) {
                inForce = successor;
            }
        }
        return inForce;
    }
}
