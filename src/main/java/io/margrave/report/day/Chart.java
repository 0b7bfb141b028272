package io.margrave.report.day;

import io.margrave.basics.Currency;
import java.math.BigDecimal;
import java.util.List;

/** The largest exposures of one Base Currency against the Margin held, as bars from a common zero. */
public final class Chart {
    private static final int BARS = 8;

    private final Currency currency;
    private final List<GroupLine> lines;
    private final double lowest;
    private final double span;

    Chart(CurrencyGroups groups) {
        List<GroupLine> largest = groups.largestExposures();
        currency = groups.currency();
        lines = largest.subList(0, Math.min(BARS, largest.size()));
        double least = 0;
        double most = 0;
        for (GroupLine line : lines) {
            double exposure = line.exposure().doubleValue();
            double margin = line.marginHeld().toDecimal().doubleValue();
            least = Math.min(least, Math.min(exposure, margin));
            most = Math.max(most, Math.max(exposure, margin));
        }
        lowest = least;
        span = most - least;
    }

    boolean hasBars() {
        return span > 0;
    }

    public Currency currency() {
        return currency;
    }

    public List<GroupLine> lines() {
        return lines;
    }

    /** The style that places a bar from zero to this amount. */
    public String bar(BigDecimal amount) {
        double value = amount.doubleValue();
        return "left:" + share(Math.min(0, value) - lowest) + "%;width:" + share(Math.abs(value)) + "%";
    }

    private double share(double length) {
        return Math.round(length / span * 1000) / 10.0;
    }
}
