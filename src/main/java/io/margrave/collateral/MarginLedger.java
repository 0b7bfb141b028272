package io.margrave.collateral;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarginCode;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Hold;
import io.margrave.margin.Holding;
import io.margrave.margin.MarginBook;
import io.margrave.margin.Origin;
import io.margrave.margin.PendingCall;
import io.margrave.margin.Settlement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the Margin held: the opening balance, and every transfer that is settled since. */
final class MarginLedger {
    static final Origin ORIGIN = new Origin("the ledger", 0);

    private final MarginBook given;
    private final MarginBook.Builder book;
    private final LedgerDay day;
    private final TreeMap<GroupKey, GroupLedger> groups = new TreeMap<>();

    /** What belongs to an agreement that is not listed is handed on untouched. */
    final List<MarginAccount> positions = new ArrayList<>();

    final List<CarriedCall> calls = new ArrayList<>();
    final List<OwedCoupon> coupons = new ArrayList<>();
    final List<LedgerEntry> bookings = new ArrayList<>();
    final List<Dispute> disputes = new ArrayList<>();
    final List<InterestDay> interestStatement = new ArrayList<>();

    MarginLedger(MarginBook given, LedgerDay day) {
        this.given = given;
        this.book = given.toBuilder();
        this.day = day;
    }

    void take(List<MarginAccount> held, List<CarriedCall> made, List<OwedCoupon> owed) {
        held.forEach(position ->
                ifListed(position.key(), group -> group.positions.put(position), () -> positions.add(position)));
        owed.forEach(coupon ->
                ifListed(coupon.key(), group -> group.coupons.add(coupon.distribution()), () -> coupons.add(coupon)));
        made.forEach(call -> ifListed(call.call().key(), group -> group.calls.add(new LedgerCall(call)), () -> {
            if (!call.call().instructions().isEmpty()) {
                calls.add(call);
            }
        }));
        Stream.concat(
                        positions.stream()
                                .filter(position -> position.quantity().signum() != 0)
                                .map(MarginAccount::key),
                        calls.stream().map(call -> call.call().key()))
                .forEach(key -> day.warnings()
                        .add(
                                MarginCode.CALL_WITHOUT_AGREEMENT,
                                "The ledger has Margin or an open call of " + key
                                        + ", but agreements no longer lists it."));
    }

    private void ifListed(GroupKey key, Consumer<GroupLedger> listed, Runnable otherwise) {
        if (given.agreements().find(key.agreementId()) == null) {
            otherwise.run();
        } else {
            listed.accept(groupOf(key));
        }
    }

    private GroupLedger groupOf(GroupKey key) {
        Agreement agreement = given.agreements().of(key);
        return groups.computeIfAbsent(
                key, unused -> new GroupLedger(key, agreement, day, new MarginAccounts(key, agreement, day)));
    }

    /** Books the rows in the order of their dates, with the opening balance, if any, in its place among them. */
    void book(List<Settlement> rows, Map<GroupKey, List<Holding>> opening, SettlementJournal journal, boolean opens) {
        Map<Boolean, List<Settlement>> before = rows.stream()
                .sorted(Comparator.comparing(Settlement::date)
                        .thenComparing(row -> row.outcome() != Settlement.Outcome.MET)
                        .thenComparing(row -> row.transfer().quantity() == null)
                        .thenComparing(row -> row.instructionId() == null))
                .collect(Collectors.partitioningBy(row -> row.date().isBefore(day.from())));
        before.getOrDefault(true, List.of()).forEach(row -> book(row, journal, opens));
        opening.forEach((key, held) -> held.forEach(groupOf(key)::open));
        before.getOrDefault(false, List.of()).forEach(row -> book(row, journal, opens));
        if (day.assumeSettled()) {
            List.copyOf(groups.keySet())
                    .forEach(key -> attempt(key, GroupLedger::assumeSettled, refusal -> hold(key, refusal)));
        }
    }

    private void book(Settlement row, SettlementJournal journal, boolean opens) {
        Consumer<Refusal> refuse = refusal -> journal.refuse(row, refusal);
        boolean before = row.date().isBefore(day.from());
        if (before && !opens && row.outcome() == Settlement.Outcome.MET) {
            day.warnings()
                    .add(
                            MarginCode.SETTLEMENT_UNMATCHED,
                            row.origin()
                                    + " is dated before ledger-from, so what it moved is taken to be in the opening balance.");
        }
        if (row.transfer().outsideAnyCall()) {
            if (!before && given.agreements().find(row.agreementId()) != null) {
                attempt(row.groups().get(0), group -> group.bookOutsideAnyCall(row), refuse);
            }
            return;
        }
        GroupKey key = groupNamedBy(row);
        if (key != null) {
            attempt(key, group -> group.book(row), refuse);
        } else if (!before) {
            String fault = "The ledger has no open or recent "
                    + (row.instructionId() == null ? "call of " + row.callDate() : "instruction " + row.instructionId())
                    + " for this agreement and group.";
            if (row.outcome() == Settlement.Outcome.CANCELLED) {
                day.warnings().add(MarginCode.SETTLEMENT_UNMATCHED, row.origin() + " has no effect. " + fault);
            } else {
                refuse.accept(
                        new Refusal(
                                MarginCode.UNKNOWN_CALL,
                                row.instructionId() == null ? "call_date" : "instruction_id",
                                fault
                                        + " Name the current call; or, for Margin that moved outside it, give only provider, asset and quantity; or remove the row."));
            }
        }
    }

    private @Nullable GroupKey groupNamedBy(Settlement row) {
        Stream<GroupKey> candidates = row.instructionId() != null && row.group() == null
                ? groups
                        .subMap(new GroupKey(row.agreementId(), ""), new GroupKey(row.agreementId() + "\0", ""))
                        .keySet()
                        .stream()
                : row.groups().stream();
        return candidates
                .filter(key -> groups.containsKey(key) && groupOf(key).callOf(row) != null)
                .findFirst()
                .orElse(null);
    }

    /** All of the change takes effect, or none. */
    private void attempt(GroupKey key, Consumer<GroupLedger> change, Consumer<Refusal> refused) {
        GroupLedger changed = groupOf(key).copy();
        try {
            change.accept(changed);
            groups.put(key, changed);
        } catch (Refusal refusal) {
            refused.accept(refusal);
        }
    }

    private void hold(GroupKey key, Refusal refusal) {
        boolean exists = given.agreements().of(key).grouping().allows(key.groupId());
        book.reject(
                ORIGIN.reject(refusal.saying("In " + key + ": " + refusal.getMessage()), key.agreementId()),
                exists ? Hold.of(key) : Hold.ofAgreements(List.of(key.agreementId())));
    }

    /** The book with the ledger's holdings, open calls and coupons. */
    MarginBook.Builder close() {
        for (GroupKey key : List.copyOf(groups.keySet())) {
            attempt(key, GroupLedger::bookCouponsAndRedemptions, refusal -> hold(key, refusal));
            GroupLedger group = groupOf(key);
            List<Holding> holdings;
            try {
                holdings = group.close();
            } catch (Refusal refusal) {
                holdings = group.holdingsAsTheyStand();
                hold(key, refusal);
            }
            enter(key, group, holdings);
            positions.addAll(group.positions.all());
            group.calls.forEach(call -> calls.add(call.carried()));
            group.coupons.forEach(coupon -> coupons.add(new OwedCoupon(key, coupon)));
            bookings.addAll(group.positions.bookings());
            disputes.addAll(group.disputes);
            interestStatement.addAll(group.interestStatement);
        }
        return book;
    }

    private void enter(GroupKey key, GroupLedger group, List<Holding> holdings) {
        Agreement agreement = given.agreements().of(key);
        List<LedgerCall> open =
                group.calls.stream().filter(call -> !call.open().isEmpty()).toList();
        if (holdings.isEmpty() && open.isEmpty() && group.coupons.isEmpty()) {
            return;
        }
        if (!agreement.grouping().allows(key.groupId())
                || open.stream().anyMatch(call -> !call.baseCurrency().equals(agreement.baseCurrency()))) {
            hold(
                    key,
                    new Refusal(
                            MarginCode.CALL_UNDER_OLD_TERMS,
                            "the agreement's Base Currency or grouping has changed. Close its open calls in settlements, and open the ledger anew with a later ledger-from."));
            return;
        }
        holdings.forEach(holding -> book.add(key, holding));
        group.coupons.stream()
                .filter(coupon -> !coupon.date().isAfter(day.today()))
                .forEach(coupon -> book.add(key, coupon));
        for (LedgerCall call : open) {
            call.pending().forEach(pending -> book.add(key, pending));
            call.open().forEach(book::addOpen);
        }
        for (PendingCall row : given.pending(key)) {
            if (group.calls.stream()
                    .anyMatch(call -> row.callDate() == null
                            ? call.outstanding().signum() == row.amount().signum()
                            : call.date().equals(row.callDate()))) {
                Refusal twice = new Refusal(
                        MarginCode.PENDING_TWICE,
                        "call_date",
                        "This may be a call that the ledger keeps. Remove the row, or give the call_date of another call.");
                book.reject(Objects.requireNonNull(row.origin()).reject(twice, key.agreementId()), Hold.of(key));
            }
        }
    }
}
