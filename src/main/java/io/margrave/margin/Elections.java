package io.margrave.margin;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What an agreement elects beyond its amounts.
 *
 * @param interestWithTransfers whether interest is also paid whenever the holder must transfer Margin (MA 2(4))
 * @param interestDay the Business Day of the next month on which a month's interest is due; absent for the month's end
 * @param disputeTolerance by how much their call may exceed our own figure and still be agreed, in the Base Currency
 */
public record Elections(
        boolean interestWithTransfers,
        @Nullable Integer interestDay,
        MinimumBasis minimumBasis,
        BigDecimal disputeTolerance,
        CallRule callRule) {
    public static final Elections NONE = new Elections(true, null, MinimumBasis.EXCESS, BigDecimal.ZERO);

    public Elections(
            boolean interestWithTransfers,
            @Nullable Integer interestDay,
            MinimumBasis minimumBasis,
            BigDecimal disputeTolerance) {
        this(interestWithTransfers, interestDay, minimumBasis, disputeTolerance, CallRule.ANNEX);
    }

    /** What is held against the Minimum Transfer Amount (MA 2(6)(b)). */
    public enum MinimumBasis {
        EXCESS,
        MARKET_VALUE
    }
}
