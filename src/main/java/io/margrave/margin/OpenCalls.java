package io.margrave.margin;

import static java.util.Objects.requireNonNull;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One group's published calls, and how they join its rows in {@code pending} so that no call counts twice. */
final class OpenCalls {
    private final GroupKey key;
    private final MarginBook.Builder book;
    private final LocalDate today;
    private final List<PublishedCall> calls = new ArrayList<>();

    OpenCalls(GroupKey key, MarginBook.Builder book, LocalDate today) {
        this.key = key;
        this.book = book;
        this.today = today;
    }

    /** Calls come earliest first. Closed ones are dropped on the way, unless a row of {@code pending} names them. */
    void add(PublishedCall call) {
        calls.removeIf(earlier -> earlier.isClosedOn(call.date()) && !isNamedInPending(earlier));
        if (call.assumedNothingPending() && isPending(call)) {
            rejectIfItRepeats(call);
        }
        calls.add(call);
    }

    private boolean isNamedInPending(PublishedCall call) {
        return book.peek(key).pending.stream().anyMatch(row -> call.date().equals(row.callDate()));
    }

    private boolean isPending(PublishedCall call) {
        return !call.outstandingOn(today).isZero();
    }

    /** A call that was made in ignorance of an open one, as when dates ran out of order, asks for the same Margin. */
    private void rejectIfItRepeats(PublishedCall call) {
        long pendingThen = calls.stream()
                .mapToLong(earlier -> earlier.outstandingOn(call.date()).minorUnits())
                .sum();
        if (pendingThen != 0) {
            calls.stream()
                    .filter(this::isPending)
                    .findFirst()
                    .ifPresent(earlier -> reject(
                            call,
                            Hold.of(key),
                            "REPEATED_CALL",
                            "did not allow for the open call of " + earlier.date() + ", so both would count. Mark"
                                    + " one CANCELLED in settlements, or rerun " + call.date()
                                    + " with carry-forward."));
        }
    }

    boolean anyOpen() {
        return calls.stream().anyMatch(call -> !call.isClosedOn(today));
    }

    void carryInto(Agreement agreement) {
        Map<PublishedCall, Money> outstanding = new LinkedHashMap<>();
        for (PublishedCall call : calls) {
            if (call.isClosedOn(today) || fits(call, agreement)) {
                outstanding.put(call, call.outstandingOn(today));
            }
        }
        if (outstanding.isEmpty() || (!anyOpen() && book.peek(key).pending.isEmpty())) {
            return;
        }
        GroupRows rows = book.rowsOf(key);
        List<PendingCall> pending = otherCalls(rows.pending, outstanding);
        List<Instruction> open = new ArrayList<>();
        outstanding.forEach((call, amount) -> {
            if (!amount.isZero()) {
                pending.add(call.pending(amount, today));
            }
            open.addAll(call.open(amount, today));
        });
        rows.pending = pending;
        rows.open = open;
    }

    private boolean fits(PublishedCall call, Agreement agreement) {
        boolean fits = call.baseCurrency().equals(agreement.baseCurrency())
                && agreement.grouping().allows(key.groupId());
        if (!fits) {
            reject(
                    call,
                    Hold.ofAgreements(List.of(agreement.id())),
                    "CALL_UNDER_OLD_TERMS",
                    "is open, but the agreement's Base Currency or grouping has changed. Mark its instructions MET or"
                            + " CANCELLED in settlements, and put what is still owed in pending.");
        }
        return fits;
    }

    /** The rows of {@code pending} that are not published calls. One that names a call may lower its amount. */
    private List<PendingCall> otherCalls(List<PendingCall> rows, Map<PublishedCall, Money> outstanding) {
        List<PendingCall> others = new ArrayList<>();
        List<PendingCall> undated = new ArrayList<>();
        Map<PublishedCall, Money> unnamed = new LinkedHashMap<>(outstanding);
        for (PendingCall row : rows) {
            PublishedCall call = outstanding.keySet().stream()
                    .filter(published -> published.date().equals(row.callDate()))
                    .findAny()
                    .orElse(null);
            if (call == null) {
                (row.callDate() == null ? undated : others).add(row);
                continue;
            }
            Money left = unnamed.remove(call);
            if (left != null && isPartOf(row.amount(), left)) {
                outstanding.put(call, row.amount());
            } else {
                reject(
                        row,
                        "amount",
                        "The published call of " + call.date() + " has " + call.outstandingOn(today)
                                + " outstanding (positive if we receive). Mend or remove this row, and list each call once.");
            }
        }
        for (Party provider : Party.values()) {
            others.addAll(unlessPublished(undated, List.copyOf(unnamed.values()), provider));
        }
        return others;
    }

    private static boolean isPartOf(Money part, Money whole) {
        return part.signum() == whole.signum() && part.abs().compareTo(whole.abs()) <= 0;
    }

    /** A row without a date is a published call if it has the amount of one, or if they all add up to the same. */
    private List<PendingCall> unlessPublished(List<PendingCall> undated, List<Money> published, Party provider) {
        List<PendingCall> rows =
                undated.stream().filter(row -> row.provider() == provider).toList();
        List<Money> amounts = new ArrayList<>(published);
        amounts.removeIf(amount -> amount.signum() != provider.other().sign());
        if (amounts.isEmpty()) {
            return rows;
        }
        if (!rows.stream()
                .map(PendingCall::amount)
                .reduce(Money::plus)
                .equals(amounts.stream().reduce(Money::plus))) {
            for (PendingCall row : rows) {
                if (!amounts.remove(row.amount())) {
                    reject(
                            row,
                            "call_date",
                            "This may or may not be a call that is already carried forward. Give its"
                                    + " call_date, or remove the row.");
                }
            }
        }
        return List.of();
    }

    private void reject(PendingCall row, String column, String message) {
        Origin origin = requireNonNull(row.origin(), "a row's origin");
        book.reject(origin.reject(new Refusal("PENDING_TWICE", column, message), key.agreementId()), Hold.of(key));
    }

    private void reject(PublishedCall call, Hold hold, String code, String complaint) {
        Refusal refusal = new Refusal(code, "The call of " + call.date() + " for " + key + " " + complaint);
        book.reject(new Origin(call.date() + "/exposures", 0).reject(refusal, key.agreementId()), hold);
    }
}
