package io.margrave.margin;

import io.margrave.basics.DayCount;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the parties agreed about interest on Cash Margin (MA 2(4)). A fixed {@code rate} wins over index and spread.
 *
 * @param dayCount one of {@link #DAY_COUNTS}
 */
public record InterestTerms(
        @Nullable BigDecimal rate,
        @Nullable RateIndex index,
        @Nullable BigDecimal spread,
        @Nullable DayCount dayCount) {
    /** Cash earns interest for each day that it is held, so every day must count as one. */
    public static final List<DayCount> DAY_COUNTS =
            List.of(DayCount.ACTUAL_360, DayCount.ACTUAL_FIXED_365, DayCount.ACTUAL_365, DayCount.GERMAN_365);

    public static final InterestTerms NOT_AGREED = new InterestTerms(null, null, null);

    public InterestTerms(@Nullable BigDecimal rate, @Nullable RateIndex index, @Nullable BigDecimal spread) {
        this(rate, index, spread, null);
    }

    /** These terms for one currency, completed from the agreement's general ones. */
    InterestTerms over(InterestTerms general) {
        return new InterestTerms(
                rate != null || index != null || spread != null ? rate : general.rate,
                index != null ? index : general.index,
                spread != null ? spread : general.spread,
                dayCount != null ? dayCount : general.dayCount);
    }
}
