package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.margin.Instruction.Action;
import io.margrave.margin.Instruction.Reason;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;

/** Gathers a group's instructions for the day. Like transfers, such as from two lots of one bond, become one. */
final class Instructions {
    private static final BigDecimal QUANTITY_LIMIT = BigDecimal.TEN.pow(15);

    private record Transfer(Movement movement, BigDecimal quantity, Money value) {}

    private final GroupKey key;
    private final Agreement agreement;
    private final LocalDate today;
    private final LocalDate dueDate;
    private final List<Transfer> transfers = new ArrayList<>(2);

    /** The Market Value of the transfers so far; positive when we receive it. */
    private Money marketValue;

    Instructions(GroupKey key, Agreement agreement, LocalDate today, LocalDate dueDate) {
        this.key = key;
        this.agreement = agreement;
        this.today = today;
        this.dueDate = dueDate;
        marketValue = Money.zero(agreement.baseCurrency());
    }

    Money marketValue() {
        return marketValue;
    }

    LocalDate today() {
        return today;
    }

    LocalDate dueDate() {
        return dueDate;
    }

    /** The holder gives back part of a lot. Returns its margin value. */
    Money giveBack(Lot lot, BigDecimal quantity, Reason reason) {
        Money value = lot.claim(quantity);
        Action action = reason == Reason.CALL ? Action.RETURN : Action.SUBSTITUTE;
        add(new Movement(lot.holder(), lot.holder(), action, reason, lot.asset().name()), quantity, value);
        count(lot.holder(), lot.unitValue(), quantity);
        return value;
    }

    /** The holder gives back Margin that is still on its way to it. Returns its margin value. */
    Money giveBackOnArrival(Party holder, UnitValue unit, BigDecimal quantity) {
        Money value = unit.marginValue(quantity);
        add(
                new Movement(
                        holder, holder, Action.RETURN, Reason.CALL, unit.asset().name()),
                quantity,
                value);
        count(holder, unit, quantity);
        return value;
    }

    /** MA 3: the bond's holder passes a coupon on. */
    void passOn(Distribution coupon, Money value) {
        Party holder = coupon.owedTo().other();
        add(
                new Movement(
                        holder,
                        holder,
                        Action.DISTRIBUTION,
                        Reason.COUPON,
                        coupon.amount().currency().code()),
                coupon.amount().toDecimal(),
                value);
    }

    private void count(Party provider, UnitValue unit, BigDecimal quantity) {
        marketValue = marketValue.minus(unit.marketValue(quantity).times(provider.sign()));
    }

    /** The provider transfers new Margin. */
    void deliver(Party provider, UnitValue unit, BigDecimal quantity, Reason reason) {
        Action action = reason == Reason.CALL ? Action.DELIVER : Action.SUBSTITUTE;
        add(
                new Movement(
                        provider, provider.other(), action, reason, unit.asset().name()),
                quantity,
                unit.marginValue(quantity));
        count(provider, unit, quantity);
    }

    /**
     * MA 2(4): interest goes with a transfer by the holder, up to the day before that is due. Only the part that has
     * accrued counts towards the call; returns its signed margin value.
     */
    Money payAccruedInterest(Lot lot) {
        // Cash that an earlier date sent back with its interest is gone before today's transfers are due.
        boolean goneBack = lot.quantity().signum() == 0 && lot.interest().signum() == 0;
        BigDecimal interest = goneBack ? BigDecimal.ZERO : lot.interest().add(lot.claimInterestUpTo(dueDate));
        // Where the rate changes sign, the payment may go the other way than what has accrued.
        BigDecimal counted = interest.signum() == lot.interest().signum() ? lot.interest() : BigDecimal.ZERO;
        Money value = lot.claimInterest(counted);
        lot.claimInterest(lot.interest());
        addInterest(lot, interest, value, Reason.CALL);
        count(lot.holder(), lot.unitValue(), interest);
        return value;
    }

    /** MA 2(4): the month's last Valuation Date instructs the interest through the month's last day. */
    void payMonthsInterest(Lot lot) {
        BigDecimal interest =
                lot.interest().add(lot.claimInterestUpTo(today.with(TemporalAdjusters.firstDayOfNextMonth())));
        addInterest(lot, interest, lot.unitValue().marginValue(interest), Reason.MONTH_END);
    }

    /** Negative interest is paid to the holder. */
    private void addInterest(Lot lot, BigDecimal interest, Money value, Reason reason) {
        Party provider = interest.signum() > 0 ? lot.holder() : lot.holder().other();
        add(
                new Movement(
                        provider,
                        lot.holder(),
                        Action.INTEREST,
                        reason,
                        lot.asset().name()),
                interest.abs(),
                value.abs());
    }

    private void add(Movement movement, BigDecimal quantity, Money value) {
        if (quantity.signum() == 0) {
            return;
        }
        for (int i = 0; i < transfers.size(); i++) {
            Transfer like = transfers.get(i);
            if (like.movement().equals(movement)) {
                transfers.set(
                        i,
                        new Transfer(
                                movement,
                                like.quantity().add(quantity),
                                like.value().plus(value)));
                return;
            }
        }
        transfers.add(new Transfer(movement, quantity, value));
    }

    List<Instruction> list() {
        List<Instruction> instructions = new ArrayList<>(transfers.size());
        for (Transfer transfer : transfers) {
            instructions.add(instruction(transfer.movement(), transfer.quantity(), transfer.value()));
        }
        return instructions;
    }

    private Instruction instruction(Movement movement, BigDecimal quantity, Money value) {
        if (quantity.compareTo(QUANTITY_LIMIT) >= 0) {
            throw new Refusal(
                    FileCode.TOO_LARGE,
                    "A transfer of " + movement.asset()
                            + " reaches 10^15, the limit. Check its price and exchange rate.");
        }
        LocalDate due = dueDate;
        LocalDate interestThrough = movement.action() == Action.INTEREST ? dueDate.minusDays(1) : null;
        if (movement.reason() == Reason.MONTH_END) {
            // [reading] It is payable "at the end of each calendar month", so not before, however early it is known.
            LocalDate monthEnd = ValuationDates.monthEnd(today, agreement.calendar());
            due = monthEnd.isAfter(due) ? monthEnd : due;
            interestThrough = today.with(TemporalAdjusters.lastDayOfMonth());
            Integer elected = agreement.elections().interestDay();
            due = elected == null ? due : agreement.calendar().shift(interestThrough, elected);
        }
        return new Instruction(
                InstructionId.of(today, key, movement, quantity),
                key,
                movement.provider(),
                movement.holder(),
                movement.action(),
                movement.reason(),
                movement.asset(),
                quantity,
                value,
                due,
                interestThrough);
    }
}
