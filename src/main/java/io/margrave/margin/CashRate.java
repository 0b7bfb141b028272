package io.margrave.margin;

import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The yearly rate that Cash Margin bears (MA 2(4)).
 *
 * @param index absent where a fixed rate is agreed
 * @param rate the fixed rate, or the spread over the index
 */
public record CashRate(@Nullable RateIndex index, BigDecimal rate) {

    /** The days in its year. */
    public int basis() {
        return index == null ? 360 : index.basis();
    }
}
