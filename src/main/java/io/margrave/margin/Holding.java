package io.margrave.margin;

import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Margin that was transferred to the holder and is not yet returned.
 *
 * @param interestFrom the first day whose interest on cash is unpaid; by default the first of the current month
 */
public record Holding(
        Party holder,
        Asset asset,
        BigDecimal quantity,
        BigDecimal valuationPercentage,
        @Nullable LocalDate interestFrom,
        Origin origin) {}
