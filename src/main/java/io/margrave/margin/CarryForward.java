package io.margrave.margin;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.function.BinaryOperator.minBy;

import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the calls of earlier dates pending until {@code settlements} closes them (MA 1(3), "Net Exposure" (b)).
 *
 * <p>A run gives it the calls that the previous date {@link #kept}, that date's own, and their settlements.
 */
public final class CarryForward {
    private final Agreements agreements;
    private final MarginBook.Builder book;
    private final LocalDate today;
    private final Warnings warnings;
    private final TreeMap<LocalDate, List<Settlement>> settlementsByCallDate = new TreeMap<>();
    private final Map<GroupKey, OpenCalls> byGroup = new TreeMap<>();
    private final List<Settlement> unmatched = new ArrayList<>();
    private final Set<PublishedCall> named = new LinkedHashSet<>();
    private boolean started;

    public CarryForward(MarginBook book, LocalDate today, Warnings warnings) {
        this(book, book.settlements(), today, warnings);
    }

    /** With these settlements in place of the book's. */
    public CarryForward(MarginBook book, List<Settlement> settlements, LocalDate today, Warnings warnings) {
        this.agreements = book.agreements();
        this.book = book.toBuilder();
        this.today = today;
        this.warnings = warnings;
        for (Settlement settlement : settlements) {
            if (!settlement.date().isAfter(today) && settlement.callDate().isBefore(today)) {
                settlementsByCallDate
                        .computeIfAbsent(settlement.callDate(), unused -> new ArrayList<>())
                        .add(settlement);
            }
        }
    }

    /**
     * Takes in a published date. Dates must come earliest first, and before today.
     *
     * @param exposures at least those of the groups that have a call or an instruction
     * @return whether anything of that date is still open
     */
    public boolean add(LocalDate date, Collection<Exposure> exposures, Collection<Instruction> instructions) {
        if (!started) {
            // These concern dates that are no longer kept.
            settlementsByCallDate.headMap(date).clear();
            started = true;
        }
        Map<GroupKey, PublishedCall> calls = new HashMap<>();
        exposures.forEach(exposure -> calls.put(exposure.key(), new PublishedCall(date, exposure)));
        Map<String, GroupKey> groupsById = new HashMap<>();
        for (Instruction instruction : instructions) {
            requireNonNull(calls.get(instruction.key()), "an instruction's exposure")
                    .add(instruction);
            groupsById.put(instruction.id(), instruction.key());
        }
        calls.values().removeIf(call -> call.isClosedOn(date));
        for (Settlement settlement : settlementsByCallDate.getOrDefault(date, List.of())) {
            PublishedCall call = calls.get(groupOf(settlement, calls.keySet(), groupsById));
            if (call != null) {
                call.add(settlement);
                named.add(call);
            } else {
                unmatched.add(settlement);
            }
        }
        settlementsByCallDate.remove(date);
        calls.forEach(
                (key, call) -> byGroup.computeIfAbsent(key, this::openCallsOf).add(call));
        return calls.values().stream().anyMatch(call -> !call.isClosedOn(today));
    }

    /** The calls that a later date needs: those that are open, and those that say how far interest is paid. */
    public List<EarlierCall> kept() {
        return byGroup.values().stream()
                .flatMap(OpenCalls::kept)
                .map(PublishedCall::asPublished)
                .toList();
    }

    /** What some of the settlements did to each call. */
    public List<Effect> effectsOf(Predicate<Settlement> some) {
        return named.stream()
                .flatMap(call -> call.effectOf(some, today).stream())
                .toList();
    }

    /**
     * What settlements did to one call.
     *
     * @param metInPart whether Margin came of which only the value is known
     * @param disputed positive if we were to receive it
     */
    public record Effect(GroupKey key, List<Instruction> met, boolean metInPart, Money disputed, LocalDate date) {}

    private OpenCalls openCallsOf(GroupKey key) {
        return new OpenCalls(key, book, today);
    }

    private static @Nullable GroupKey groupOf(Settlement row, Set<GroupKey> published, Map<String, GroupKey> byId) {
        if (row.instructionId() == null) {
            return row.groups().stream().filter(published::contains).findFirst().orElse(null);
        }
        GroupKey key = byId.get(row.instructionId());
        boolean agrees = key != null
                && key.agreementId().equals(row.agreementId())
                && (row.group() == null || row.groups().contains(key));
        return agrees ? key : null;
    }

    /** The book with the open calls pending, and the open instructions set aside. Call it once, last. */
    public MarginBook book() {
        Map<String, LocalDate> earliestOpen = new HashMap<>();
        byGroup.forEach((key, calls) -> {
            Optional<LocalDate> open = calls.earliestOpen();
            open.ifPresent(date -> earliestOpen.merge(key.agreementId(), date, minBy(naturalOrder())));
            Agreement agreement = agreements.find(key.agreementId());
            if (agreement != null) {
                calls.carryInto(agreement, warnings);
            } else if (open.isPresent()) {
                warnings.add(
                        MarginCode.CALL_WITHOUT_AGREEMENT,
                        "A call of " + key + " is open, but agreements no longer lists it.");
            }
        });
        settlementsByCallDate.values().forEach(unmatched::addAll);
        unmatched.forEach(settlement -> judge(settlement, earliestOpen.get(settlement.agreementId())));
        return book.build();
    }

    /**
     * A settlement names something that is not published, such as an instruction of a superseded revision. If Margin
     * moved for it, a call that was open by then may be the one that it met, and would count twice.
     */
    private void judge(Settlement settlement, @Nullable LocalDate earliestOpen) {
        String id = settlement.instructionId();
        String fault = settlement.callDate() + " publishes no " + (id == null ? "call" : "instruction " + id)
                + " for this agreement and group.";
        if (settlement.outcome() != Settlement.Outcome.MET
                || earliestOpen == null
                || earliestOpen.isAfter(settlement.date())) {
            warnings.add(MarginCode.SETTLEMENT_UNMATCHED, settlement.origin() + " has no effect: " + fault);
            return;
        }
        Refusal refusal = new Refusal(
                MarginCode.UNKNOWN_CALL,
                id == null ? "call_date" : "instruction_id",
                fault + " If a rerun replaced it, name the current call by call_date, with settled_so_far if less"
                        + " came. Otherwise mend or remove the row.");
        book.reject(
                settlement.origin().reject(refusal, settlement.agreementId()),
                Hold.ofAgreements(List.of(settlement.agreementId())));
    }
}
