package io.margrave.market;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Days;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import java.util.function.Supplier;

/**
 * Running totals of an overnight index, so that a period costs the same however long it is.
 *
 * <p>Each method covers the business days from {@code from} up to but not including {@code to}, both of them
 * business days, and each day with all the days to the next. Its result is a shortcut to {@code dayByDay}.
 */
public final class OvernightSeries {
    private static final int DAYS_BACK = 15 * 366;
    private static final int DAYS_AHEAD = 51 * 366;

    /** A day's term takes a few operations on a rate, itself the sum of two. */
    private static final double ERROR_A_DAY = 4 * Real.EPSILON;

    private final PriceSource source;
    private final int lookback;
    private final int today;
    private final int first;
    private final int length;

    // By calendar day from the first: totals over the business days before it.
    private final double[] growth;
    private final double[] rates;
    private final double[] rateDays;
    private final int[] businessDays;
    private final int[] forecasts;
    private final int[] gaps;
    private volatile double largestRate;

    /** The totals are worked out only as far as they are asked for. Writing this shows them to other threads. */
    private volatile int filled = 1;

    OvernightSeries(PriceSource source, int lookback, int today) {
        this.source = source;
        this.lookback = lookback;
        this.today = today;
        first = Math.max(today - DAYS_BACK, Days.FIRST_COVERED);
        length = Math.min(today + DAYS_AHEAD, Days.LAST_COVERED) - first;
        growth = new double[length];
        rates = new double[length];
        rateDays = new double[length];
        businessDays = new int[length];
        forecasts = new int[length];
        gaps = new int[length];
        growth[0] = 1;
    }

    private synchronized void fillUpTo(int last) {
        BusinessCalendar calendar = source.index().calendar();
        double largest = largestRate;
        for (int i = filled; i <= last; i++) {
            int day = first + i - 1;
            boolean open = calendar.isBusinessDay(day);
            int fixingDay = open ? calendar.shift(day, -lookback) : day;
            double rate = open ? usableRate(source, fixingDay, today) : 0;
            gaps[i] = gaps[i - 1] + (Double.isNaN(rate) ? 1 : 0);
            rate = Double.isNaN(rate) ? 0 : rate;
            int days = calendar.shift(day, 1) - day;
            growth[i] = growth[i - 1] * (1 + rate * days / source.index().basis());
            rates[i] = rates[i - 1] + rate;
            rateDays[i] = rateDays[i - 1] + rate * days;
            businessDays[i] = businessDays[i - 1] + (open ? 1 : 0);
            forecasts[i] = forecasts[i - 1] + (open && !source.isPublished(fixingDay) ? 1 : 0);
            largest = Math.max(largest, Math.abs(rate));
        }
        largestRate = largest;
        filled = Math.max(filled, last + 1);
    }

    /** NaN for a day that the caller must take by itself, to leave it out or to refuse it. */
    private static double usableRate(PriceSource source, int day, int today) {
        if (source.isDisrupted(day) || (day < today && !source.isPublished(day))) {
            return Double.NaN;
        }
        try {
            double rate = source.on(day).rate().toDouble();
            return Math.abs(rate) < 1 ? rate : Double.NaN;
        } catch (Refusal noCurve) {
            return Double.NaN;
        }
    }

    /** Whether every day has its rate. The other methods need this to hold. */
    public boolean covers(int from, int to) {
        if (from < first || from >= to || to - first >= length) {
            return false;
        }
        if (to - first >= filled) {
            fillUpTo(to - first);
        }
        return gaps[to - first] == gaps[from - first];
    }

    public boolean isKnown(int from, int to) {
        return forecasts[to - first] == forecasts[from - first];
    }

    public int businessDays(int from, int to) {
        return businessDays[to - first] - businessDays[from - first];
    }

    /** The product of 1 + rate × days / basis. Errors made before {@code from} cancel in the quotient. */
    public Real growth(int from, int to, Supplier<Real> dayByDay) {
        double product = growth[to - first] / growth[from - first];
        return Real.within(product, product * ERROR_A_DAY * (businessDays(from, to) + 1), dayByDay);
    }

    /** The sum of the rates. */
    public Real sumOfRates(int from, int to, Supplier<Real> dayByDay) {
        return difference(rates, from, to, dayByDay);
    }

    /** The sum of rate × days. */
    public Real sumOfRateDays(int from, int to, Supplier<Real> dayByDay) {
        return difference(rateDays, from, to, dayByDay);
    }

    private Real difference(double[] totals, int from, int to, Supplier<Real> dayByDay) {
        double largestTotal = Math.abs(totals[from - first]) + (largestRate + 1) * (to - from);
        return Real.within(
                totals[to - first] - totals[from - first], largestTotal * ERROR_A_DAY * (to - from), dayByDay);
    }
}
