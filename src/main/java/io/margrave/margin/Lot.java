package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * The part of a holding that no instruction has claimed yet. Each claim is valued as the fall in the holding's rounded
 * margin value, so that claims add up to it to the cent, and settling them moves the margin balance by just as much.
 */
final class Lot {
    private final ValuedHolding valued;
    private final CashInterest cashInterest;
    private final LocalDate today;

    private BigDecimal quantity;

    /** The first day whose interest is neither paid nor instructed. */
    private LocalDate interestFrom;

    /** Accrued from then up to today, and not yet claimed. */
    private BigDecimal interest;

    /** The day up to which today's instructions pay interest, itself not counted. */
    private LocalDate interestPaidUpTo;

    Lot(ValuedHolding valued, CashInterest cashInterest, LocalDate today) {
        this.valued = valued;
        this.cashInterest = cashInterest;
        this.today = today;
        interestPaidUpTo = today;
        CollateralLine line = valued.line();
        quantity = line.quantity();
        interestFrom = line.interestFrom() != null ? line.interestFrom() : today;
        interest = line.interest().toDecimal();
    }

    Party holder() {
        return valued.holding().holder();
    }

    Asset asset() {
        return valued.holding().asset();
    }

    UnitValue unitValue() {
        return valued.unitValue();
    }

    BigDecimal quantity() {
        return quantity;
    }

    BigDecimal interest() {
        return interest;
    }

    Money value() {
        return unitValue().marginValue(quantity.add(interest));
    }

    /** What {@link #claim} would give. */
    Money valueOf(BigDecimal part) {
        return value().minus(unitValue().marginValue(quantity.subtract(part).add(interest)));
    }

    Money claim(BigDecimal part) {
        Money value = valueOf(part);
        quantity = quantity.subtract(part);
        return value;
    }

    /** The value is negative where the interest is. */
    Money claimInterest(BigDecimal part) {
        Money value = valueOf(part);
        interest = interest.subtract(part);
        return value;
    }

    /** An earlier instruction pays the interest through this day. */
    void skipInterestThrough(LocalDate day) {
        if (!day.isBefore(interestFrom)) {
            interestFrom = day.plusDays(1);
        }
        interest = interestUpTo(today);
    }

    /** Claims the days from today up to the end: what the whole period's interest, rounded once, adds to the rest. */
    BigDecimal claimInterestUpTo(LocalDate end) {
        if (!end.isAfter(interestPaidUpTo)) {
            return BigDecimal.ZERO;
        }
        BigDecimal toCome = interestUpTo(end).subtract(interestUpTo(interestPaidUpTo));
        interestPaidUpTo = end;
        return toCome;
    }

    private BigDecimal interestUpTo(LocalDate end) {
        CashRate rate = valued.cashRate();
        return rate == null
                ? BigDecimal.ZERO
                : cashInterest
                        .between(interestFrom, end, valued.holding(), rate)
                        .toDecimal();
    }
}
