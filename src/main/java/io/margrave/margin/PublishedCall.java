package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.Instruction.Action;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one group was instructed on an earlier date, and what has been settled of it by any given day. */
final class PublishedCall {

    private final LocalDate date;
    private final Exposure exposure;
    private final Money nothing;
    private final List<Instruction> instructions = new ArrayList<>(2);
    private final List<Settlement> settlements = new ArrayList<>(2);

    /** Zero where only interest or a substitution was instructed. */
    private final Money amount;

    PublishedCall(LocalDate date, Exposure exposure) {
        this.date = date;
        this.exposure = exposure;
        nothing = Money.zero(exposure.baseCurrency());
        amount = exposure.callAmount() != null ? exposure.callAmount() : nothing;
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

    EarlierCall asPublished() {
        return new EarlierCall(date, exposure, List.copyOf(instructions));
    }

    /** Empty if none of the settlements is of this call. */
    Optional<CarryForward.Effect> effectOf(Predicate<Settlement> some, LocalDate today) {
        List<Settlement> rows = inForceOn(today).filter(some).toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<Instruction> metBefore = without(some).metBy(today).toList();
        Money undisputed = without(some.and(row -> row.outcome() == Settlement.Outcome.DISPUTED))
                .outstandingOn(today);
        return Optional.of(new CarryForward.Effect(
                exposure.key(),
                metBy(today).filter(leg -> !metBefore.contains(leg)).toList(),
                !settledSoFarOn(today).isZero(),
                undisputed.minus(outstandingOn(today)),
                Collections.max(rows, Comparator.comparing(Settlement::date)).date()));
    }

    private PublishedCall without(Predicate<Settlement> some) {
        PublishedCall call = new PublishedCall(date, exposure);
        call.instructions.addAll(instructions);
        settlements.stream().filter(some.negate()).forEach(call::add);
        return call;
    }

    Currency baseCurrency() {
        return exposure.baseCurrency();
    }

    /** Whether it was calculated as if no other call were pending. */
    boolean assumedNothingPending() {
        return exposure.figures() != null && exposure.figures().pending().isZero();
    }

    boolean restedOn(Money theirNetExposure) {
        return exposure.figures() != null
                && theirNetExposure.equals(exposure.figures().theirNetExposure());
    }

    boolean isClosedOn(LocalDate day) {
        return outstandingOn(day).isZero() && open(nothing, day).isEmpty();
    }

    /** What is still to come of the call; positive when we are to receive it. */
    Money outstandingOn(LocalDate day) {
        if (unsettledOn(day).noneMatch(Instruction::countsTowardsCall)) {
            return nothing;
        }
        Money byLegs = receivedByUs(settledOn(day).filter(Instruction::countsTowardsCall));
        Money soFar = settledSoFarOn(day);
        boolean byAmount = !soFar.isZero() && soFar.compareTo(byLegs.times(amount.signum())) > 0;
        Money left = amount.minus(byAmount ? soFar.times(amount.signum()) : byLegs);
        // Only a Return of Margin, whose legs may go both ways, can be left owing the other way.
        boolean overshot = left.signum() != amount.signum() && (byAmount || exposure.status() == Status.CALL);
        return overshot ? nothing : left;
    }

    /**
     * The transfers that are required but not completed: so much of the call, and [reading] the second half of a
     * substitution whose first half is met, which would otherwise be called for as well.
     */
    List<PendingCall> pending(Money outstanding, LocalDate day) {
        List<PendingCall> pending = new ArrayList<>();
        pending.add(new PendingCall(outstanding, date, exposure.dueDate(), isItemised(outstanding, day), null));
        metBy(day).filter(Instruction::isSubstitution).findAny().ifPresent(firstHalf -> {
            Money secondHalf = receivedByUs(unsettledOn(day).filter(Instruction::isSubstitution));
            pending.add(new PendingCall(secondHalf, date, firstHalf.dueDate(), true, null));
        });
        pending.removeIf(call -> call.amount().isZero());
        return pending;
    }

    /**
     * The instructions that are not yet settled. Of a call met in part, nobody has said which assets came, so only
     * its interest stays on the list, lest that be instructed again.
     */
    List<Instruction> open(Money outstanding, LocalDate day) {
        boolean itemised = isItemised(outstanding, day);
        return unsettledOn(day)
                .filter(leg -> itemised
                        || !leg.countsTowardsCall()
                        || (leg.action() == Action.INTEREST && !outstanding.isZero()))
                .toList();
    }

    /** The instructions that were carried out, as opposed to cancelled. */
    Stream<Instruction> metBy(LocalDate day) {
        return settledOn(day).filter(leg -> isMet(leg, day));
    }

    /** A row for the instruction itself comes before one for the whole date. */
    private boolean isMet(Instruction leg, LocalDate day) {
        List<Settlement> rows = inForceOn(day).filter(row -> row.settles(leg)).toList();
        boolean named = rows.stream().anyMatch(row -> row.instructionId() != null);
        return rows.stream()
                .anyMatch(row -> row.outcome() == Settlement.Outcome.MET && (!named || row.instructionId() != null));
    }

    private boolean isItemised(Money outstanding, LocalDate day) {
        return settledSoFarOn(day).isZero() && outstanding.equals(outstandingOn(day));
    }

    private Stream<Instruction> settledOn(LocalDate day) {
        return instructions.stream().filter(leg -> inForceOn(day).anyMatch(row -> row.settles(leg)));
    }

    private Stream<Instruction> unsettledOn(LocalDate day) {
        return instructions.stream().filter(leg -> inForceOn(day).noneMatch(row -> row.settles(leg)));
    }

    private Money settledSoFarOn(LocalDate day) {
        long most = inForceOn(day)
                .mapToLong(row ->
                        row.settledSoFar() == null ? 0 : row.settledSoFar().minorUnits())
                .max()
                .orElse(0);
        return new Money(baseCurrency(), most);
    }

    private Stream<Settlement> inForceOn(LocalDate day) {
        return settlements.stream().filter(row -> !row.date().isAfter(day));
    }

    private Money receivedByUs(Stream<Instruction> legs) {
        return legs.map(Instruction::receivedByUs).reduce(nothing, Money::plus);
    }
}
