package io.margrave.margin;

import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Margin that was transferred to the holder.
 *
 * @param interestFrom the first day whose interest on cash is unpaid; by default the first of the current month
 * @param returnedOn for cash that has gone back, today or earlier, and of which only interest is still owed
 */
public record Holding(
        Party holder,
        Asset asset,
        BigDecimal quantity,
        BigDecimal valuationPercentage,
        @Nullable LocalDate interestFrom,
        @Nullable LocalDate returnedOn,
        Origin origin) {

    BigDecimal quantityHeld() {
        return returnedOn == null ? quantity : BigDecimal.ZERO;
    }

    LocalDate firstUnpaidDay(LocalDate today) {
        return interestFrom != null ? interestFrom : today.withDayOfMonth(1);
    }

    Holding withInterestFrom(LocalDate day) {
        return new Holding(holder, asset, quantity, valuationPercentage, day, returnedOn, origin);
    }

    /** Whether the holder still owes anything for it. */
    public boolean isOpenOn(LocalDate today) {
        return quantity.signum() > 0
                && (returnedOn == null
                        || (asset instanceof Asset.Cash && firstUnpaidDay(today).isBefore(returnedOn)));
    }
}
