package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The Margin of a group that is free to be given back, in the order of return. Margin stays among the holdings until
 * its transfer is complete, so what is already on its way is set aside first: nothing is instructed twice.
 */
final class Lots {
    private final List<Lot> lots;

    Lots(List<ValuedHolding> holdings, CashInterest cashInterest, LocalDate today) {
        lots = new ArrayList<>(holdings.size());
        for (ValuedHolding holding : holdings) {
            lots.add(new Lot(holding, cashInterest, today));
        }
    }

    List<Lot> all() {
        return lots;
    }

    List<Lot> heldBy(Party holder) {
        List<Lot> held = new ArrayList<>(lots);
        held.removeIf(lot -> lot.holder() != holder);
        return held;
    }

    List<Lot> heldBy(Party holder, String asset) {
        List<Lot> held = heldBy(holder);
        held.removeIf(lot -> !lot.asset().name().equals(asset));
        return held;
    }

    /** Sets aside what an unsettled instruction takes from its holder. False if the holder no longer has it all. */
    boolean setAside(Instruction open) {
        List<Lot> held = heldBy(open.holder(), open.asset());
        LocalDate interestThrough = open.interestThrough();
        if (interestThrough != null) {
            held.forEach(lot -> lot.skipInterestThrough(interestThrough));
            return true;
        }
        if (open.provider() != open.holder()) {
            return true;
        }
        BigDecimal left = open.quantity();
        for (Lot lot : held) {
            BigDecimal part = left.min(lot.quantity());
            lot.claim(part);
            left = left.subtract(part);
        }
        return left.signum() == 0;
    }

    /**
     * [reading] A pending transfer of which only the value is known is taken to be made up as MA 2(3) requires: from
     * the Margin that its provider holds. Interest comes last, since {@code interest_from} says that it is unpaid.
     *
     * @param toUnits whether a unit that the value covers only in part is set aside
     */
    void setAside(Party provider, Money value, RoundingMode toUnits) {
        List<Lot> held = heldBy(provider);
        held.removeIf(lot -> lot.unitValue().isWorthless());
        Money left = value;
        for (Lot lot : held) {
            left = left.minus(lot.claim(upTo(lot.quantity(), lot.unitValue().quantityFor(left, toUnits))));
        }
        for (Lot lot : held) {
            left = left.minus(
                    lot.claimInterest(upTo(lot.interest(), lot.unitValue().quantityFor(left, toUnits))));
        }
    }

    private static BigDecimal upTo(BigDecimal free, BigDecimal wanted) {
        return free.min(wanted).max(BigDecimal.ZERO);
    }

    /** Sets aside the pending calls that no open instructions itemise. */
    void setAside(List<PendingCall> pending) {
        for (Party provider : Party.values()) {
            pending.stream()
                    .filter(call -> !call.itemised() && call.provider() == provider)
                    .map(call -> call.amount().abs())
                    .reduce(Money::plus)
                    .ifPresent(value -> setAside(provider, value, RoundingMode.CEILING));
        }
    }

    void setAsideAll() {
        for (Lot lot : lots) {
            lot.claimInterest(lot.interest());
            lot.claim(lot.quantity());
        }
    }
}
