package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The Margin of a group that is free to be given back, in the order of return. Margin stays among the holdings until
 * its transfer is complete, so what is already on its way is set aside first: nothing is instructed twice.
 */
final class Lots {

    /** So much of a lot. */
    record Part(Lot lot, BigDecimal quantity) {}

    private final List<Lot> lots;

    /** By holder and asset: Margin that is on its way, and that no later instruction sends back. */
    private final Map<Party, Map<String, BigDecimal>> inTransit = new EnumMap<>(Party.class);

    /** By holder: the value of pending deliveries whose assets are not known. */
    private final Map<Party, Money> valueInTransit = new EnumMap<>(Party.class);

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

    private List<Lot> heldBy(Party holder, String asset) {
        List<Lot> held = heldBy(holder);
        held.removeIf(lot -> !lot.asset().name().equals(asset));
        return held;
    }

    /** The parts of the holder's lots that make up so much of an asset, or as much of it as is free. */
    List<Part> parts(Party holder, String asset, BigDecimal quantity) {
        List<Part> parts = new ArrayList<>();
        BigDecimal left = quantity;
        for (Lot lot : heldBy(holder, asset)) {
            Part part = new Part(lot, left.min(lot.quantity()));
            parts.add(part);
            left = left.subtract(part.quantity());
        }
        return parts;
    }

    boolean has(Party holder, String asset, BigDecimal quantity) {
        return heldBy(holder, asset).stream()
                        .map(Lot::quantity)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(quantity)
                >= 0;
    }

    /** Sets aside what an unsettled instruction takes from its holder. False if the holder no longer has it all. */
    boolean setAside(Instruction open) {

        LocalDate interestThrough = open.interestThrough();
        if (interestThrough != null) {
            heldBy(open.holder(), open.asset()).forEach(lot -> lot.skipInterestThrough(interestThrough));
            return true;
        }
        if (!open.movesMargin()) {
            return true;
        }
        if (open.provider() != open.holder()) {
            inTransitTo(open.holder()).merge(open.asset(), open.quantity(), BigDecimal::add);
            return true;
        }
        BigDecimal left = open.quantity();
        for (Part part : parts(open.holder(), open.asset(), left)) {
            part.lot().claim(part.quantity());
            left = left.subtract(part.quantity());
        }
        return left.signum() == 0
                || inTransitTo(open.holder())
                                .merge(open.asset(), left.negate(), BigDecimal::add)
                                .signum()
                        >= 0;
    }

    Map<String, BigDecimal> inTransitTo(Party holder) {
        return inTransit.computeIfAbsent(holder, unused -> new TreeMap<>());
    }

    /** What is on its way to the holder, less what is already to go back, where only the values are known. */
    Money valueInTransitTo(Party holder, Currency baseCurrency) {
        Money nothing = Money.zero(baseCurrency);
        return valueInTransit.getOrDefault(holder, nothing).minus(valueInTransit.getOrDefault(holder.other(), nothing));
    }

    /**
     * [reading] A pending transfer of which only the value is known is taken to be made up as MA 2(3) requires: from
     * the Margin that its provider holds. Interest comes last, since {@code interest_from} says that it is unpaid.
     *
     * @param toUnits whether a unit that the value covers only in part is set aside
     * @return the value that the provider's holdings do not cover
     */
    Money setAside(Party provider, Money value, RoundingMode toUnits) {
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
        return left;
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
                    .map(value -> setAside(provider, value, RoundingMode.CEILING))
                    .filter(delivered -> delivered.signum() > 0)
                    .ifPresent(delivered -> valueInTransit.put(provider.other(), delivered));
        }
    }

    void setAsideAll() {
        for (Lot lot : lots) {
            lot.claimInterest(lot.interest());
            lot.claim(lot.quantity());
        }
    }
}
