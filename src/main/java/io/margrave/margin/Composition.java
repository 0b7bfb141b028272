package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.margin.Instruction.Reason;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * Which assets meet a call (MA 2(3)). After Valuation Percentages they are worth at least the call, and no more than
 * whole units make necessary.
 */
final class Composition {
    private final Market market;
    private final Warnings warnings;

    Composition(Market market, Warnings warnings) {
        this.market = market;
        this.warnings = warnings;
    }

    /** The provider pays the interest that it owes, gives back Margin that it holds, and delivers the rest. */
    void meet(Money call, Agreement agreement, Lots lots, Instructions instructions) {
        Party provider = Call.recipientOf(call).other();
        List<Lot> held = lots.heldBy(provider);
        Money left = call.abs();
        if (agreement.elections().interestWithTransfers()) {
            for (Lot lot : held) {
                left = left.minus(instructions.payAccruedInterest(lot));
            }
        }
        left = giveBackInTransit(giveBack(left, held, instructions), provider, agreement, lots, instructions);
        Money unitemised = lots.valueInTransitTo(provider, call.currency());
        if (left.signum() > 0 && unitemised.signum() > 0) {
            UnitValue unit = assetToDeliver(provider, agreement, instructions);
            left = left.minus(giveBack(left, provider, unit, unit.quantityCovering(unitemised), instructions));
        }
        deliver(left, provider, agreement, instructions, Reason.CALL);
    }

    /**
     * A return by itself, of no more than the holder has or is about to have. What counts as nothing stays, and so does
     * interest while there is other Margin to give.
     */
    void giveBack(Money value, Party holder, Agreement agreement, Lots lots, Instructions instructions) {
        List<Lot> held = lots.heldBy(holder);
        held.removeIf(lot -> lot.unitValue().isWorthless());
        Money left = giveBackInTransit(giveBack(value, held, instructions), holder, agreement, lots, instructions);
        for (Lot lot : held) {
            if (left.signum() > 0 && lot.interest().signum() > 0) {
                left = left.minus(instructions.payAccruedInterest(lot));
            }
        }
        if (left.signum() > 0) {
            UnitValue unit = assetToDeliver(holder, agreement, instructions);
            instructions.giveBackOnArrival(holder, unit, unit.quantityCovering(left));
        }
    }

    /** Returns what is still to be covered. */
    private static Money giveBack(Money value, List<Lot> held, Instructions instructions) {
        Money left = value;
        for (Lot lot : held) {
            if (left.signum() > 0) {
                left = left.minus(instructions.giveBack(lot, partCovering(left, lot), Reason.CALL));
            }
        }
        return left;
    }

    /** Of the assets that open instructions bring to the holder. */
    Money valueInTransit(Party holder, Agreement agreement, Lots lots) {
        Money value = Money.zero(agreement.baseCurrency());
        for (Map.Entry<String, BigDecimal> coming : lots.inTransitTo(holder).entrySet()) {
            if (coming.getValue().signum() > 0) {
                value = value.plus(UnitValue.ofNew(Asset.named(coming.getKey(), market), holder, agreement, market)
                        .marginValue(coming.getValue()));
            }
        }
        return value;
    }

    /** [reading] Margin that is on its way to a party counts as held by it. Returns what is still to be covered. */
    private Money giveBackInTransit(
            Money value, Party holder, Agreement agreement, Lots lots, Instructions instructions) {
        Money left = value;
        for (Map.Entry<String, BigDecimal> coming : lots.inTransitTo(holder).entrySet()) {
            if (left.signum() > 0 && coming.getValue().signum() > 0) {
                UnitValue unit = UnitValue.ofNew(Asset.named(coming.getKey(), market), holder, agreement, market);
                left = left.minus(giveBack(left, holder, unit, coming.getValue(), instructions));
            }
        }
        return left;
    }

    private static Money giveBack(
            Money value, Party holder, UnitValue unit, BigDecimal most, Instructions instructions) {
        return instructions.giveBackOnArrival(
                holder, unit, unit.isWorthless() ? most : most.min(unit.quantityCovering(value)));
    }

    private static BigDecimal partCovering(Money value, Lot lot) {
        UnitValue unit = lot.unitValue();
        return unit.isWorthless() ? lot.quantity() : lot.quantity().min(unit.quantityCovering(value));
    }

    /** New Margin worth the value, if that is positive: the agreement's preferred asset, or Base Currency cash. */
    void deliver(Money value, Party provider, Agreement agreement, Instructions instructions, Reason reason) {
        if (value.signum() > 0) {
            UnitValue unit = assetToDeliver(provider.other(), agreement, instructions);
            instructions.deliver(provider, unit, unit.quantityCovering(value), reason);
        }
    }

    /** [reading] Being preferred does not make an asset eligible. */
    private UnitValue assetToDeliver(Party recipient, Agreement agreement, Instructions instructions) {
        Asset preferred = agreement.collateralTerms().preferredAsset();
        if (preferred != null) {
            if (Eligibility.isDeliverable(preferred, recipient, agreement, instructions)) {
                UnitValue unit = priced(preferred, recipient, agreement);
                if (!unit.isWorthless()) {
                    return unit;
                }
            }
            warnings.add(
                    MarginCode.PREFERRED_ASSET_NOT_USED,
                    "Agreement " + agreement.id() + " prefers " + preferred.name() + ", which is not eligible for the"
                            + " recipient, is worthless, matures, or has a special event. Base Currency cash is"
                            + " instructed instead.");
        }
        return UnitValue.ofNew(new Asset.Cash(agreement.baseCurrency()), recipient, agreement, market);
    }

    private UnitValue priced(Asset preferred, Party recipient, Agreement agreement) {
        try {
            return UnitValue.ofNew(preferred, recipient, agreement, market);
        } catch (Refusal missing) {
            throw missing.inColumn("preferred_asset");
        }
    }
}
