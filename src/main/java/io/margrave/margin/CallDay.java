package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link CallRule} may know of one group's day, and what it may instruct. */
public final class CallDay {
    final Agreement agreement;
    final GroupSums sums;
    final GroupRows rows;
    final GroupCalculation.Shared shared;
    private final GroupKey key;
    private final CallTerms terms;
    private final Items items;
    private final NetExposure netExposure;
    private final DueDate dueDate;
    private final List<Instruction> onTheirWay;
    private final Lots lots;
    private final Instructions instructions;

    CallDay(
            GroupKey key,
            Agreement agreement,
            Items items,
            GroupSums sums,
            GroupRows rows,
            GroupCalculation.Shared shared) {
        this.key = key;
        this.agreement = agreement;
        this.items = items;
        this.sums = sums;
        this.rows = rows;
        this.shared = shared;
        terms = rows.callTerms != null ? rows.callTerms : agreement.callTermsOf(key.groupId());
        netExposure = NetExposure.of(key, items, agreement, rows.theirNetExposure, terms, today());
        dueDate = DueDate.of(shared.notice(), agreement);
        onTheirWay = agreement.callRule().countsOverdueTransfers()
                ? rows.open
                : rows.open.stream()
                        .filter(leg -> !leg.hasLapsedOn(today(), rows.open))
                        .toList();
        lots = freeLots();
        instructions = new Instructions(key, agreement, today(), dueDate.date());
    }

    public LocalDate today() {
        return shared.market().date();
    }

    public boolean isValuationDate() {
        return agreement.valuationDates().include(today(), agreement.calendar());
    }

    public CallTerms terms() {
        return terms;
    }

    public Items items() {
        return items;
    }

    /** What the party will hold once the open instructions are met, at today's prices. */
    public Money marginOnceSettled(Party holder) {
        return ReturnOfMargin.valueOf(lots.heldBy(holder), agreement.baseCurrency())
                .times(holder.other().sign())
                .plus(shared.composition().valueInTransit(holder, agreement, lots));
    }

    /** So much of the holder's Margin is on its way back, in assets that nobody has named. */
    public void setAside(Party holder, Money value) {
        lots.setAside(holder, value, RoundingMode.FLOOR);
    }

    public void giveBack(Party holder, Money value) {
        shared.composition().giveBack(value, holder, agreement, lots, instructions);
    }

    /** All of the holder's Margin goes back in kind, eligible or not. What the value has beyond that is still to arrive. */
    public void giveAllBack(Party holder, Money value) {
        List<Lot> held = lots.heldBy(holder);
        Money arriving = value.plus(
                ReturnOfMargin.valueOf(held, agreement.baseCurrency()).times(holder.sign()));
        ReturnOfMargin.giveBack(held, instructions);
        giveBack(holder, arriving);
    }

    public void deliver(Party provider, Money value) {
        shared.composition().deliver(value, provider, agreement, instructions, Instruction.Reason.CALL);
    }

    /** Null unless they have called. */
    public @Nullable Reply replyGiven(Call own) {
        Reply.TheirCall theirs = rows.theirCall;
        if (theirs == null) {
            return null;
        }
        boolean inKind = own.status() == Status.RETURN_ALL;
        return Reply.to(theirs, own, inKind ? Money.zero(agreement.baseCurrency()) : agreement.disputeTolerance());
    }

    NetExposure netExposure() {
        return netExposure;
    }

    DueDate dueDate() {
        return dueDate;
    }

    Lots lots() {
        return lots;
    }

    Instructions instructions() {
        return instructions;
    }

    /** Of the transfers that would meet the call. It instructs nothing. */
    Money marketValueToMeet(Money call) {
        Instructions trial = new Instructions(key, agreement, today(), dueDate.date());
        Lots free = freeLots();
        free.setAside(items.pending());
        shared.composition().meet(call, agreement, free, trial);
        return trial.marketValue().abs();
    }

    private Lots freeLots() {
        Lots free = new Lots(items.holdings(), shared.cashInterest(), today());
        for (Instruction open : onTheirWay) {
            if (!free.setAside(open)) {
                shared.warnings().ofMarginAlreadyGone(open);
            }
        }
        return free;
    }
}
