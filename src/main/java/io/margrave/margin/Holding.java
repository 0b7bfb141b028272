package io.margrave.margin;

import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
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
        Origin origin,
        @Nullable Balances balances) {

    /**
     * The daily balances of cash that the ledger keeps.
     *
     * @param changes which add up to the quantity held
     * @param broughtForward interest for the days before {@code interestFrom}, less all that was paid
     */
    public record Balances(List<Change> changes, BigDecimal broughtForward) {}

    /** What came on a day, or left if it is negative. */
    public record Change(LocalDate date, BigDecimal quantity) {}

    public Holding(
            Party holder,
            Asset asset,
            BigDecimal quantity,
            BigDecimal valuationPercentage,
            @Nullable LocalDate interestFrom,
            @Nullable LocalDate returnedOn,
            Origin origin) {
        this(holder, asset, quantity, valuationPercentage, interestFrom, returnedOn, origin, null);
    }

    BigDecimal interestBroughtForward() {
        return balances == null ? BigDecimal.ZERO : balances.broughtForward();
    }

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
