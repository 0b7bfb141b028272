package io.margrave.trade;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Securities that change hands for a time.
 *
 * @param end null while the trade is open
 * @param unsettled the securities have not come back, though the end has passed
 */
public record Delivery(
        String securityId, BigDecimal quantity, LocalDate start, @Nullable LocalDate end, boolean unsettled) {

    /** From the start up to, but not on, the end. */
    public boolean isLive(LocalDate today) {
        return !start.isAfter(today) && !hasEnded(today);
    }

    public boolean hasEnded(LocalDate today) {
        return end != null && !end.isAfter(today) && !unsettled;
    }
}
