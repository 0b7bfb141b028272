package io.margrave.trade;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a leg makes of its Floating Rate: gearing times the rate, plus the spread, within the bounds.
 *
 * @param floor the least that the geared rate plus the spread may be, as {@code cap} is the most
 */
public record RateFormula(BigDecimal gearing, @Nullable BigDecimal floor, @Nullable BigDecimal cap) {
    public static final RateFormula PLAIN = new RateFormula(BigDecimal.ONE, null, null);

    public boolean isGeared() {
        return gearing.compareTo(BigDecimal.ONE) != 0;
    }

    public boolean isBounded() {
        return floor != null || cap != null;
    }
}
