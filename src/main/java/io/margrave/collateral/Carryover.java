package io.margrave.collateral;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.collateral.CarriedState.LedgerState;
import io.margrave.margin.CarryForward;
import io.margrave.margin.Distribution;
import io.margrave.margin.EarlierCall;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Holding;
import io.margrave.margin.Instruction;
import io.margrave.margin.MarginBook;
import io.margrave.margin.Origin;
import io.margrave.margin.PendingCall;
import io.margrave.margin.Quantity;
import io.margrave.margin.Settlement;
import io.margrave.market.Market;
import io.margrave.trade.Product;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the earlier dates and today's settlements bring to a run. Threads may share it. */
public final class Carryover {
    /** Reads the calls of one earlier date; none if it is not published. */
    public interface Archive {
        List<EarlierCall> callsOf(LocalDate date);
    }

    /**
     * What every way of carrying starts from.
     *
     * @param files the names of the files of {@code settlements}
     * @param disputes those of the previous date
     */
    public record Start(
            MarginBook book,
            Market market,
            Set<String> files,
            EarlierDates earlier,
            List<Dispute> disputes,
            Warnings warnings) {}

    private record CallName(String agreementId, LocalDate date) {
        static CallName of(Settlement row) {
            return new CallName(row.agreementId(), row.callDate());
        }

        static CallName of(EarlierCall call) {
            return new CallName(call.key().agreementId(), call.date());
        }
    }

    private final Map<GroupKey, List<Quantity>> settled = new HashMap<>();
    private final Set<GroupKey> settledInPart = new HashSet<>();
    private final List<Dispute> raised = new ArrayList<>();
    private MarginBook book;
    private Disputes disputes;
    private @Nullable CarriedState state;
    private @Nullable LedgerDay day;
    private List<LedgerEntry> movements = List.of();
    private List<InterestDay> interestStatement = List.of();

    private Carryover(Start start) {
        book = start.book();
        disputes = disputesOf(start);
    }

    private Disputes disputesOf(Start start) {
        return new Disputes(start.disputes(), raised, book.agreements(), start.market(), start.warnings());
    }

    /** For a job whose dates stand alone. */
    public static Carryover ofDisputes(Start start) {
        return new Carryover(start);
    }

    /** Plain carry-forward. The archive is read only when a row reopens, or names, a call that was closed. */
    public static Carryover ofCalls(Start start, Archive archive) {
        EarlierDates earlier = start.earlier();
        LocalDate today = start.market().date();
        SettlementJournal journal = new SettlementJournal(
                earlier, start.book().settlements(), start.files(), today, false, start.warnings());
        List<EarlierCall> calls = callsNamed(start, journal, archive);
        Set<CallName> names = calls.stream().map(CallName::of).collect(Collectors.toSet());
        List<Settlement> rows = new ArrayList<>(journal.due());
        journal.applied().stream()
                .filter(row -> names.contains(CallName.of(row)))
                .forEach(rows::add);

        CarryForward carry = new CarryForward(start.book(), rows, today, start.warnings());
        TreeMap<LocalDate, List<EarlierCall>> byDate =
                calls.stream().collect(Collectors.groupingBy(EarlierCall::date, TreeMap::new, Collectors.toList()));
        if (earlier.first() != null) {
            byDate.putIfAbsent(earlier.first(), List.of());
        }
        byDate.forEach((date, made) -> carry.add(
                date,
                made.stream().map(EarlierCall::exposure).toList(),
                made.stream().flatMap(call -> call.instructions().stream()).toList()));
        Carryover carried = new Carryover(start);
        MarginBook.Builder book = carry.book().toBuilder();
        journal.rejectInto(book);
        carried.book = book.build();
        Set<Origin> rejected = carried.book.rejects().stream()
                .map(reject ->
                        new Origin(reject.problem().file(), reject.problem().line()))
                .collect(Collectors.toSet());
        journal.due().stream().filter(row -> rejected.contains(row.origin())).forEach(journal::postpone);

        LocalDate previous = earlier.previous();
        carry.effectsOf(row -> journal.isDue(row)
                        && (earlier.previousHasState()
                                || previous == null
                                || row.date().isAfter(previous)))
                .forEach(carried::note);
        List<EarlierCall> kept = carry.kept();
        Set<CallName> needed = kept.stream().map(CallName::of).collect(Collectors.toSet());
        List<SettlementJournal.Entry> entries = journal.close(row -> needed.contains(CallName.of(row)));
        carried.state = new CarriedState(
                kept.stream().map(CarriedCall::of).toList(), entries, journal.forgottenThrough(), null);
        carried.disputes = carried.disputesOf(start);
        return carried;
    }

    /** The calls at hand, and those closed ones that a row of {@code settlements} or {@code pending} brings up again. */
    private static List<EarlierCall> callsNamed(Start start, SettlementJournal journal, Archive archive) {
        List<EarlierCall> calls = new ArrayList<>(
                start.earlier().allCalls().stream().map(CarriedCall::call).toList());
        Map<GroupKey, Set<LocalDate>> atHand = new HashMap<>();
        Set<String> ids = new HashSet<>();
        for (EarlierCall call : calls) {
            atHand.computeIfAbsent(call.key(), unused -> new HashSet<>()).add(call.date());
            call.instructions().forEach(leg -> ids.add(leg.id()));
        }
        BiPredicate<GroupKey, LocalDate> isAtHand =
                (key, date) -> atHand.getOrDefault(key, Set.of()).contains(date);
        Set<CallName> wanted = new HashSet<>();
        Stream.concat(journal.due().stream(), journal.withdrawn().stream())
                .filter(row -> row.instructionId() != null
                        ? !ids.contains(row.instructionId())
                        : row.groups().stream().noneMatch(key -> isAtHand.test(key, row.callDate())))
                .forEach(row -> wanted.add(CallName.of(row)));
        for (GroupKey key : start.book().groups()) {
            for (PendingCall row : start.book().pending(key)) {
                if (row.callDate() != null && !isAtHand.test(key, row.callDate())) {
                    wanted.add(new CallName(key.agreementId(), row.callDate()));
                }
            }
        }
        // A call whose settlements are in the ledger's balances, or are forgotten, would seem open.
        LocalDate forgotten = start.earlier().state().forgottenThrough();
        start.earlier().journal().stream()
                .filter(entry -> entry.stage() == SettlementJournal.Stage.BOOKED)
                .forEach(entry -> wanted.remove(CallName.of(entry.row())));
        wanted.stream()
                .map(CallName::date)
                .distinct()
                .filter(date -> forgotten == null || date.isAfter(forgotten))
                .sorted()
                .flatMap(date -> archive.callsOf(date).stream())
                .filter(call -> wanted.contains(CallName.of(call)) && !isAtHand.test(call.key(), call.date()))
                .forEach(calls::add);
        return calls;
    }

    private void note(CarryForward.Effect effect) {
        for (Instruction leg : effect.met()) {
            if (leg.movesMargin()) {
                noteSettled(
                        effect.key(),
                        new Quantity(
                                leg.holder(),
                                leg.asset(),
                                leg.provider() == leg.holder() ? leg.quantity().negate() : leg.quantity()));
            }
        }
        if (effect.metInPart()) {
            settledInPart.add(effect.key());
        }
        Dispute.ofCall(effect.key(), effect.disputed(), effect.date()).ifPresent(raised::add);
    }

    private void noteSettled(GroupKey key, Quantity change) {
        settled.computeIfAbsent(key, unused -> new ArrayList<>()).add(change);
    }

    /**
     * The ledger.
     *
     * @param opening is read only if the previous date did not keep this ledger
     */
    public static Carryover ofLedger(
            Start start, LedgerDay day, String openingDigest, Supplier<Map<GroupKey, List<Holding>>> opening) {
        EarlierDates earlier = start.earlier();
        LedgerState stored = earlier.state().ledger();
        LedgerState before = stored != null && stored.from().equals(day.from()) ? stored : null;
        LocalDate previous = Objects.requireNonNullElse(earlier.previous(), LocalDate.MIN);
        if (before != null && !openingDigest.isEmpty() && !openingDigest.equals(before.openingDigest())) {
            start.warnings()
                    .add(
                            MarginCode.OPENING_BALANCE_CHANGED,
                            "The collateral input has changed since the ledger opened, and is not read again. Record transfers in settlements; to correct the opening balance, rerun from "
                                    + day.from() + ".");
        }
        MarginLedger ledger = new MarginLedger(start.book(), day);
        List<OwedCoupon> owed = stored == null
                ? List.of()
                : stored.coupons().stream()
                        .filter(coupon -> earlier.uninstructed().contains(coupon.key())
                                || coupon.distribution().date().isAfter(previous)
                                || start.book().agreements().find(coupon.key().agreementId()) == null)
                        .toList();
        ledger.take(before == null ? List.of() : before.positions(), earlier.allCalls(), owed);
        SettlementJournal journal = new SettlementJournal(
                earlier, start.book().settlements(), start.files(), day.today(), true, start.warnings());
        List<Settlement> rows = new ArrayList<>(journal.applied());
        rows.addAll(journal.due());
        ledger.book(rows, before == null ? opening.get() : Map.of(), journal, before == null);

        Carryover carried = new Carryover(start);
        MarginBook.Builder book = ledger.close();
        journal.rejectInto(book);
        carried.book = book.build();
        Map<GroupKey, LocalDate> heldUp = new TreeMap<>();
        if (before != null) {
            earlier.uninstructed().forEach(key -> heldUp.put(key, before.couponsSince(key)));
        }
        LedgerState after = new LedgerState(
                day.from(),
                before == null ? openingDigest : before.openingDigest(),
                ledger.positions,
                ledger.coupons,
                before == null ? day.from().minusDays(1) : previous,
                heldUp);
        List<SettlementJournal.Entry> entries = journal.close(row -> false);
        carried.state = new CarriedState(ledger.calls, entries, journal.forgottenThrough(), after);
        carried.day = day;
        carried.movements = ledger.bookings;
        carried.interestStatement = ledger.interestStatement;
        ledger.bookings.stream()
                .filter(booked -> booked.kind().changesHolding() && booked.kind() != LedgerEntry.Kind.OPENING)
                .forEach(booked -> carried.noteSettled(
                        booked.key(), new Quantity(booked.holder(), booked.asset(), booked.quantity())));
        carried.raised.addAll(ledger.disputes);
        carried.disputes = carried.disputesOf(start);
        return carried;
    }

    /** With the open calls pending and, under the ledger, its holdings. */
    public MarginBook book() {
        return book;
    }

    /** For the next date. Null for a job whose dates stand alone. */
    public @Nullable CarriedState state() {
        return state;
    }

    public List<LedgerEntry> movements() {
        return movements;
    }

    /** The month's days, for the agreements whose last Valuation Date of the month this is. */
    public List<InterestDay> interestStatement() {
        return interestStatement;
    }

    public Disputes disputes() {
        return disputes;
    }

    /** The changes in the group's holdings that were settled since the previous date. */
    public List<Quantity> settledSince(GroupKey key) {
        return settled.getOrDefault(key, List.of());
    }

    /** Whether {@link #settledSince} is unreliable, because {@code settled_so_far} gave only the value of what came. */
    public boolean isSettledByValue(GroupKey key) {
        return settledInPart.contains(key);
    }

    /** Under the ledger, the coupons on a repo's or loan's bonds that are due and not yet instructed. */
    public List<Distribution> couponsOf(GroupKey key, Product product) {
        LedgerState ledger = state == null ? null : state.ledger();
        return ledger == null || day == null ? List.of() : Coupons.of(product, ledger.couponsSince(key), day);
    }
}
