package io.margrave.market;

import io.margrave.basics.Currency;
import io.margrave.basics.Real;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A dealer's price for a trade, as its value to us.
 *
 * @param dealer may be empty
 * @param date null stands for the valuation date
 */
public record Quotation(
        String tradeId, String dealer, Currency currency, BigDecimal bid, BigDecimal offer, @Nullable LocalDate date) {

    /** MA 1(3): the arithmetic mean of bid and offer. */
    public Real mid() {
        return Real.of(bid.add(offer)).times(Real.ratio(1, 2));
    }
}
