package io.margrave.collateral;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.margin.EarlierCall;
import io.margrave.margin.Exposure;
import io.margrave.margin.Instruction;
import io.margrave.margin.Instruction.Action;
import io.margrave.margin.PendingCall;
import io.margrave.margin.Settlement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What is still to come of one date's instructions for one group. */
final class LedgerCall {
    /** A closed call is remembered for so many days, so that late word of it still finds it. */
    private static final int DAYS_REMEMBERED = 14;

    private final LocalDate date;
    private final Exposure exposure;
    private final List<Instruction> open;
    private final List<Instruction> assumed;
    private final Set<String> reported;
    private Money amount;
    private boolean exchangeBegun;
    private LocalDate lastNews;

    LedgerCall(CarriedCall carried) {
        date = carried.call().date();
        exposure = carried.call().exposure();
        open = new ArrayList<>(carried.call().instructions());
        assumed = new ArrayList<>(carried.assumed());
        reported = new TreeSet<>(carried.reported());
        amount = Objects.requireNonNullElse(exposure.callAmount(), Money.zero(exposure.baseCurrency()));
        exchangeBegun = carried.exchangeBegun();
        lastNews = carried.lastNews();
    }

    CarriedCall carried() {
        Exposure left = new Exposure(
                exposure.key(),
                null,
                exposure.baseCurrency(),
                0,
                0,
                exposure.status(),
                null,
                amount,
                exposure.dueDate());
        return new CarriedCall(
                new EarlierCall(date, left, List.copyOf(open)),
                List.copyOf(assumed),
                List.copyOf(reported),
                exchangeBegun,
                lastNews);
    }

    LocalDate date() {
        return date;
    }

    Currency baseCurrency() {
        return exposure.baseCurrency();
    }

    List<Instruction> open() {
        return List.copyOf(open);
    }

    boolean isWorthKeeping(LocalDate today) {
        return !open.isEmpty() || !lastNews.isBefore(today.minusDays(DAYS_REMEMBERED));
    }

    boolean has(String id) {
        return reported.contains(id)
                || Stream.concat(open.stream(), assumed.stream())
                        .anyMatch(leg -> leg.id().equals(id));
    }

    /** The open instructions that the row names. What was only assumed of them is taken back first. */
    List<Instruction> namedBy(Settlement row, MarginAccounts positions, LocalDate today) {
        Predicate<Instruction> named =
                leg -> row.instructionId() == null || leg.id().equals(row.instructionId());
        for (Instruction leg : assumed.stream().filter(named).toList()) {
            positions.settle(
                    leg,
                    leg.quantity().negate(),
                    false,
                    leg.dueDate(),
                    new LedgerEntry.Cause(leg.id(), "assumed, and taken back by " + row.origin()));
            assumed.remove(leg);
            open.add(leg);
            amount = leg.countsTowardsCall() ? amount.plus(leg.receivedByUs()) : amount;
        }
        List<Instruction> legs = open.stream().filter(named).toList();
        legs.forEach(leg -> reported.add(leg.id()));
        lastNews = today;
        return legs;
    }

    /** The instructions that are due by today, and of which no row has said anything. */
    List<Instruction> dueUnreported(LocalDate today) {
        return open.stream()
                .filter(leg -> !leg.dueDate().isAfter(today) && !reported.contains(leg.id()))
                .toList();
    }

    void assume(Instruction leg, LocalDate today) {
        reduce(leg, leg.quantity());
        assumed.add(leg);
        lastNews = today;
    }

    /** So much of an open instruction has come. */
    void reduce(Instruction leg, BigDecimal quantity) {
        BigDecimal left = leg.quantity().subtract(quantity).max(BigDecimal.ZERO);
        exchangeBegun |= leg.isSubstitution();
        leave(
                leg,
                left,
                Money.of(
                        baseCurrency(),
                        leg.marginValue().toReal().times(Real.of(left)).dividedBy(Real.of(leg.quantity()))));
    }

    /** Margin of this value has come in place of what the provider was to transfer, deliveries first. */
    void cover(Money value, Predicate<Instruction> among) {
        Money left = value;
        for (Instruction leg : open.stream()
                .filter(among)
                .filter(Instruction::movesMargin)
                .sorted(Comparator.comparing(leg -> leg.action() != Action.DELIVER))
                .toList()) {
            if (left.signum() > 0) {
                exchangeBegun |= leg.isSubstitution();
                Money rest = leg.marginValue().minus(left);
                if (rest.signum() <= 0) {
                    drop(leg);
                } else {
                    Real share = rest.toReal().dividedBy(leg.marginValue().toReal());
                    int digits = leg.asset().equals(baseCurrency().code())
                            ? baseCurrency().minorDigits()
                            : Math.max(0, leg.quantity().scale());
                    leave(leg, Real.of(leg.quantity()).times(share).toDecimal(digits, RoundingMode.CEILING), rest);
                }
                left = rest.negated();
            }
        }
    }

    /** Margin of this value has come in all, and nobody said in which assets. */
    void coverUpTo(Money soFar) {
        Money called = Objects.requireNonNullElse(exposure.callAmount(), amount);
        cover(soFar.minus(called.minus(amount).abs()), Instruction::countsTowardsCall);
    }

    void drop(Instruction leg) {
        leave(leg, BigDecimal.ZERO, Money.zero(baseCurrency()));
    }

    private void leave(Instruction leg, BigDecimal quantity, Money value) {
        if (leg.countsTowardsCall()) {
            amount = amount.minus(
                    leg.marginValue().minus(value).times(leg.provider().other().sign()));
        }
        if (quantity.signum() == 0) {
            open.remove(leg);
        } else {
            open.set(open.indexOf(leg), changed(leg, leg.asset(), quantity, value));
        }
    }

    /** A bond that has matured can only be transferred as the cash that it became. */
    void replace(String bond, String cash) {
        open.replaceAll(leg -> leg.asset().equals(bond) ? changed(leg, cash, leg.quantity(), leg.marginValue()) : leg);
    }

    private static Instruction changed(Instruction leg, String asset, BigDecimal quantity, Money value) {
        return new Instruction(
                leg.id(),
                leg.key(),
                leg.provider(),
                leg.holder(),
                leg.action(),
                leg.reason(),
                asset,
                quantity,
                value,
                leg.dueDate(),
                leg.interestThrough());
    }

    /** Of the call itself; positive when we are to receive it. Whole units may add up to a little more than it. */
    Money outstanding() {
        Money byLegs = receivedByUs(Instruction::countsTowardsCall);
        return byLegs.signum() == amount.signum() ? amount : Money.zero(baseCurrency());
    }

    /** The call, and the second half of a substitution whose first half is met. */
    List<PendingCall> pending() {
        List<PendingCall> pending =
                new ArrayList<>(List.of(new PendingCall(outstanding(), date, exposure.dueDate(), true, null)));
        open.stream()
                .filter(leg -> exchangeBegun && leg.isSubstitution())
                .findAny()
                .ifPresent(half -> pending.add(
                        new PendingCall(receivedByUs(Instruction::isSubstitution), date, half.dueDate(), true, null)));
        pending.removeIf(call -> call.amount().isZero());
        return pending;
    }

    private Money receivedByUs(Predicate<Instruction> which) {
        return open.stream()
                .filter(which)
                .map(Instruction::receivedByUs)
                .reduce(Money.zero(baseCurrency()), Money::plus);
    }
}
