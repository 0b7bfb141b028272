package io.margrave.margin;

import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What the parties agreed about interest on Cash Margin (MA 2(4)). A fixed {@code rate} wins over the rest. */
public record InterestTerms(@Nullable BigDecimal rate, @Nullable RateIndex index, @Nullable BigDecimal spread) {
    public static final InterestTerms NOT_AGREED = new InterestTerms(null, null, null);

    /** These terms for one currency, completed from the agreement's general ones. */
    InterestTerms over(InterestTerms general) {
        if (rate != null) {
            return this;
        }
        if (index == null && spread == null) {
            return general;
        }
        return new InterestTerms(null, index != null ? index : general.index, spread != null ? spread : general.spread);
    }
}
