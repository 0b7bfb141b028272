package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.margin.Instruction.Action;
import io.margrave.margin.Instruction.Reason;
import java.math.RoundingMode;
import java.util.List;

/** Once all obligations are satisfied, the Margin goes back in kind, whatever the thresholds (MA 2(7)). */
final class ReturnOfMargin {

    private ReturnOfMargin() {}

    /** [reading] No trade is live or yet to start, and no amount is due either way. */
    static boolean appliesTo(Items items) {
        return !items.holdings().isEmpty() && !items.hasObligations();
    }

    /**
     * Instructs the return, and gives its amount: the value of the Margin held, reduced (at most to nothing) by a
     * pending transfer in the same direction.
     *
     * @param lots with what the {@code open} instructions take already set aside
     */
    static Money instruct(Money pending, List<Instruction> open, Lots lots, Instructions instructions) {
        Money amount = Money.zero(pending.currency());
        for (Lot lot : lots.all()) {
            amount = amount.minus(lot.value().times(lot.holder().sign()));
        }
        Money onItsWay = notInKind(pending, open);
        if (!onItsWay.isZero() && onItsWay.signum() == amount.signum()) {
            if (onItsWay.abs().compareTo(amount.abs()) >= 0) {
                lots.setAsideAll();
                return Money.zero(pending.currency());
            }
            lots.setAside(Call.recipientOf(onItsWay).other(), onItsWay.abs(), RoundingMode.FLOOR);
            amount = amount.minus(onItsWay);
        }
        for (Lot lot : lots.all()) {
            instructions.payAccruedInterest(lot);
            instructions.giveBack(lot, lot.quantity(), Reason.CALL);
        }
        return amount;
    }

    /**
     * [reading] Holdings that an earlier date instructed back are on their way in kind, whatever their price has done
     * since. They are already set aside, so they do not count again at the value they had then.
     */
    private static Money notInKind(Money pending, List<Instruction> open) {
        Money rest = pending;
        for (Instruction instruction : open) {
            if (instruction.countsTowardsCall() && instruction.action() != Action.DELIVER) {
                rest = rest.minus(instruction.receivedByUs());
            }
        }
        return rest.signum() == pending.signum() ? rest : Money.zero(pending.currency());
    }
}
