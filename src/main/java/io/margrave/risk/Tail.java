package io.margrave.risk;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The bad end of a set of outcomes, of which the greatest is the worst.
 *
 * @param at99 the ⌈n × 0.01⌉-th worst of n
 * @param shortfall the mean of the worst 2.5%. Where that is no whole number of outcomes, the last counts in part
 */
public record Tail(Money at99, Money shortfall) {
    private static final int ONE_IN_FOR_99 = 100;
    private static final int ONE_IN_FOR_SHORTFALL = 40;

    /** Of at least one outcome, in minor units. */
    public static Tail of(Currency currency, long[] outcomes) {
        long[] sorted = outcomes.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        BigDecimal weighted = BigDecimal.ZERO;
        for (int worst = count - 1, left = count; left > 0; worst--, left -= ONE_IN_FOR_SHORTFALL) {
            weighted = weighted.add(BigDecimal.valueOf(sorted[worst])
                    .multiply(BigDecimal.valueOf(Math.min(left, ONE_IN_FOR_SHORTFALL))));
        }
        long mean = weighted.divide(BigDecimal.valueOf(count), 0, RoundingMode.HALF_UP)
                .longValueExact();
        int rank = (count + ONE_IN_FOR_99 - 1) / ONE_IN_FOR_99;
        return new Tail(new Money(currency, sorted[count - rank]), new Money(currency, mean));
    }
}
