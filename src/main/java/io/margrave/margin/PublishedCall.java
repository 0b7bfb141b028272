package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.Instruction.Action;
import io.margrave.margin.Instruction.Reason;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What one group was instructed on an earlier date, and what has been settled of it. */
final class PublishedCall {
    private final LocalDate date;
    private final Exposure exposure;
    private final Money amount;
    private final List<Instruction> instructions = new ArrayList<>(2);
    private final List<Settlement> settlements = new ArrayList<>(2);

    /** The amount is zero where only interest or a substitution was instructed. */
    PublishedCall(LocalDate date, Exposure exposure) {
        this.date = date;
        this.exposure = exposure;
        this.amount = exposure.callAmount() != null ? exposure.callAmount() : Money.zero(exposure.baseCurrency());
    }

    void add(Instruction instruction) {
        instructions.add(instruction);
    }

    void add(Settlement settlement) {
        settlements.add(settlement);
    }

    LocalDate date() {
        return date;
    }

    Currency baseCurrency() {
        return amount.currency();
    }

    /** Whether it was calculated as if no other call were pending. */
    boolean assumedNothingPending() {
        return exposure.figures() != null && exposure.figures().pending().isZero();
    }

    boolean isClosedOn(LocalDate day) {
        return unsettledOn(day).isEmpty() && outstandingOn(day).isZero();
    }

    /** What is still to come of the call; positive when we are to receive it. */
    Money outstandingOn(LocalDate day) {
        Money nothing = Money.zero(amount.currency());
        List<Instruction> unsettled = unsettledOn(day);
        Money settled = nothing;
        for (Instruction instruction : instructions) {
            if (countsTowardsCall(instruction) && !unsettled.contains(instruction)) {
                settled = settled.plus(instruction.receivedByUs());
            }
        }
        if (isSettledWholeOn(day) || (hasLegs(instructions) && !hasLegs(unsettled))) {
            return nothing;
        }
        Money soFar = settledSoFarOn(day);
        boolean byAmount = !soFar.isZero() && soFar.compareTo(settled.times(amount.signum())) > 0;
        Money left = amount.minus(byAmount ? soFar.times(amount.signum()) : settled);
        // Only a Return of Margin, which may go both ways, can be left owing the other way.
        boolean overshot = left.signum() != amount.signum() && (byAmount || exposure.status() == Status.CALL);
        return overshot ? nothing : left;
    }

    /** As a pending call of this amount, which is at most what is outstanding. */
    PendingCall pending(Money outstanding, LocalDate day) {
        return new PendingCall(outstanding, date, exposure.dueDate(), isItemised(outstanding, day), null);
    }

    /**
     * The instructions that are not yet settled. Of a call met in part, nobody has said which assets came, so only
     * its interest stays on the list, lest that be instructed again.
     */
    List<Instruction> open(Money outstanding, LocalDate day) {
        List<Instruction> open = unsettledOn(day);
        if (!isItemised(outstanding, day)) {
            open.removeIf(leg -> countsTowardsCall(leg) && (outstanding.isZero() || leg.action() != Action.INTEREST));
        }
        return open;
    }

    private boolean isItemised(Money outstanding, LocalDate day) {
        return settledSoFarOn(day).isZero() && outstanding.equals(outstandingOn(day));
    }

    private List<Instruction> unsettledOn(LocalDate day) {
        List<Instruction> unsettled = new ArrayList<>(isSettledWholeOn(day) ? List.of() : instructions);
        for (Settlement settlement : settlements) {
            if (!settlement.date().isAfter(day)) {
                unsettled.removeIf(instruction -> instruction.id().equals(settlement.instructionId()));
            }
        }
        return unsettled;
    }

    private boolean isSettledWholeOn(LocalDate day) {
        return settlements.stream()
                .anyMatch(row -> !row.date().isAfter(day) && row.instructionId() == null && row.settledSoFar() == null);
    }

    private Money settledSoFarOn(LocalDate day) {
        Money most = Money.zero(amount.currency());
        for (Settlement settlement : settlements) {
            Money soFar = settlement.settledSoFar();
            if (soFar != null && !settlement.date().isAfter(day) && soFar.minorUnits() > most.minorUnits()) {
                most = new Money(amount.currency(), soFar.minorUnits());
            }
        }
        return most;
    }

    private static boolean hasLegs(List<Instruction> instructions) {
        return instructions.stream().anyMatch(PublishedCall::countsTowardsCall);
    }

    private static boolean countsTowardsCall(Instruction instruction) {
        return instruction.reason() == Reason.CALL;
    }
}
