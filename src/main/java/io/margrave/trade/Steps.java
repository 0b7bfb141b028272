package io.margrave.trade;

import io.margrave.basics.Days;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** A notional, rate or spread that may change. A step applies to periods whose unadjusted start is on or after it. */
public record Steps(BigDecimal initial, List<Step> changes) {
    public static final Steps ZERO = of(BigDecimal.ZERO);

    /** The value from a date on. */
    public record Step(LocalDate from, BigDecimal value) {}

    public static Steps of(BigDecimal constant) {
        return new Steps(constant, List.of());
    }

    /** The most decimal places that any of its values is written with. */
    public int mostPlaces() {
        int places = initial.scale();
        for (int i = 0; i < changes.size(); i++) {
            places = Math.max(places, changes.get(i).value().scale());
        }
        return places;
    }

    /** Needs the changes to be in order of date. */
    public BigDecimal on(int unadjustedStart) {
        BigDecimal value = initial;
        for (int i = 0; i < changes.size() && Days.of(changes.get(i).from()) <= unadjustedStart; i++) {
            value = changes.get(i).value();
        }
        return value;
    }
}
