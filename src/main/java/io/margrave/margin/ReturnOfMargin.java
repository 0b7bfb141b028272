package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.Instruction.Action;
import io.margrave.margin.Instruction.Reason;
import io.margrave.trade.CapFloor;
import io.margrave.trade.FxOption;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.Premium;
import io.margrave.trade.Product;
import io.margrave.trade.Swaption;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Once all obligations are satisfied, the Margin goes back in kind, whatever the thresholds (MA 2(7)). */
final class ReturnOfMargin {

    private ReturnOfMargin() {}

    /** [reading] No trade is live or yet to start, and no amount is due either way. */
    static boolean appliesTo(Items items) {
        return !items.holdings().isEmpty() && !items.hasObligations();
    }

    /** Null unless the product is an option whose Buyer owes nothing more: no premium, and nothing on its exercise. */
    static @Nullable Party buyerWhoHasPaid(Product product, LocalDate today) {
        if (product instanceof CapFloor cap) {
            return isPaid(cap.premium(), today) ? cap.buyer() : null;
        }
        OptionTerms option = product instanceof FxOption fx
                ? fx.option()
                : product instanceof Swaption swaption ? swaption.option() : null;
        if (option == null) {
            return null;
        }
        boolean mayBeExercised = option.isExercised() || !option.expiry().isAfter(today);
        boolean delivers = mayBeExercised && option.settlement() == OptionTerms.Settlement.PHYSICAL;
        return isPaid(option.premium(), today) && !delivers ? option.buyer() : null;
    }

    private static boolean isPaid(@Nullable Premium premium, LocalDate today) {
        return premium == null || !premium.date().isAfter(today);
    }

    /** What the lots are worth on their way back; positive when we receive them. */
    static Money valueOf(List<Lot> lots, Currency baseCurrency) {
        Money amount = Money.zero(baseCurrency);
        for (Lot lot : lots) {
            amount = amount.minus(lot.value().times(lot.holder().sign()));
        }
        return amount;
    }

    static void giveBack(List<Lot> lots, Instructions instructions) {
        for (Lot lot : lots) {
            instructions.payAccruedInterest(lot);
            instructions.giveBack(lot, lot.quantity(), Reason.CALL);
        }
    }

    /**
     * Instructs the return, and gives its amount: the value of the Margin held, reduced (at most to nothing) by a
     * pending transfer in the same direction.
     *
     * @param lots with what the {@code open} instructions take already set aside
     */
    static Money instruct(Money pending, List<Instruction> open, Lots lots, Instructions instructions) {
        Money amount = valueOf(lots.all(), pending.currency());
        Money onItsWay = notInKind(pending, open);
        if (!onItsWay.isZero() && onItsWay.signum() == amount.signum()) {
            if (onItsWay.abs().compareTo(amount.abs()) >= 0) {
                lots.setAsideAll();
                return Money.zero(pending.currency());
            }
            lots.setAside(Call.recipientOf(onItsWay).other(), onItsWay.abs(), RoundingMode.FLOOR);
            amount = amount.minus(onItsWay);
        }
        giveBack(lots.all(), instructions);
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
