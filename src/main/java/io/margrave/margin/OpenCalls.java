package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.MarginCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One group's published calls, and what of them is carried into today's book. */
final class OpenCalls {
    private final GroupKey key;
    private final MarginBook.Builder book;
    private final LocalDate today;
    private final List<PublishedCall> calls = new ArrayList<>();
    private final List<PublishedCall> all = new ArrayList<>();
    private final List<PendingCall> listed;
    private final InterestPaid interestPaid = new InterestPaid();

    OpenCalls(GroupKey key, MarginBook.Builder book, LocalDate today) {
        this.key = key;
        this.book = book;
        this.today = today;
        listed = book.peek(key).pending;
    }

    /** Calls come earliest first. Closed ones are dropped on the way, unless a row of {@code pending} names them. */
    void add(PublishedCall call) {
        calls.removeIf(earlier -> earlier.isClosedOn(call.date()) && !isNamedInPending(earlier));
        if (call.assumedNothingPending() && isPending(call)) {
            rejectIfItRepeats(call);
        }
        calls.add(call);
        call.metBy(today).forEach(interestPaid::add);
        all.add(call);
    }

    Stream<PublishedCall> kept() {
        return all.stream()
                .filter(call -> !call.isClosedOn(today)
                        || isNamedInPending(call)
                        || call.metBy(today).anyMatch(interestPaid::isLatest));
    }

    private boolean isNamedInPending(PublishedCall call) {
        return listed.stream().anyMatch(row -> call.date().equals(row.callDate()));
    }

    private boolean isPending(PublishedCall call) {
        return !call.outstandingOn(today).isZero();
    }

    /** A call that was made in ignorance of an open one, as when dates ran out of order, asks for the same Margin. */
    private void rejectIfItRepeats(PublishedCall call) {
        long pendingThen = calls.stream()
                .mapToLong(earlier -> earlier.outstandingOn(call.date()).minorUnits())
                .sum();
        PublishedCall overlooked =
                calls.stream().filter(this::isPending).findFirst().orElse(null);
        if (pendingThen != 0 && overlooked != null) {
            String complaint = "did not allow for the open call of " + overlooked.date() + ", so both would count."
                    + " Mark one CANCELLED in settlements, or rerun " + call.date() + " with carry-forward.";
            reject(call, Hold.of(key), MarginCode.REPEATED_CALL, complaint);
        }
    }

    Optional<LocalDate> earliestOpen() {
        return calls.stream()
                .filter(call -> !call.isClosedOn(today))
                .map(PublishedCall::date)
                .findFirst();
    }

    void carryInto(Agreement agreement, Warnings warnings) {
        Map<PublishedCall, Money> outstanding = new LinkedHashMap<>();
        for (PublishedCall call : calls) {
            if (call.isClosedOn(today) || fits(call, agreement)) {
                outstanding.put(call, call.outstandingOn(today));
            } else {
                String complaint = "is open, but the agreement's Base Currency or grouping has changed. Mark its"
                        + " instructions MET or CANCELLED in settlements, and put what is still owed in pending.";
                reject(call, Hold.ofAgreements(List.of(agreement.id())), MarginCode.CALL_UNDER_OLD_TERMS, complaint);
            }
        }
        GroupRows rows = book.rowsOf(key);
        List<PendingCall> pending = new PendingRows(key, book, outstanding).otherThanPublished(rows.pending);
        List<Instruction> open = new ArrayList<>();
        outstanding.forEach((call, amount) -> {
            pending.addAll(call.pending(amount, today));
            open.addAll(call.open(amount, today));
        });
        rows.pending = pending;
        rows.open = open;
        rows.holdings = interestPaid.appliedTo(rows.holdings, today, warnings);
        if (rows.theirNetExposure != null
                && agreement.valuationAgent() != ValuationAgent.US
                && agreement.callRule().takesTheirFigure()) {
            warnIfUnchanged(rows.theirNetExposure, warnings);
        }
    }

    /** Their figure is after pending calls, so it should have moved by each call that it led to. */
    private void warnIfUnchanged(Money theirNetExposure, Warnings warnings) {
        if (calls.stream().anyMatch(call -> isPending(call) && call.restedOn(theirNetExposure))) {
            warnings.add(
                    MarginCode.THEIR_EXPOSURE_STALE,
                    "Their Net Exposure for " + key + " is the same as before a call that is still pending. If it is"
                            + " old, or does not allow for that call, the same Margin is called again.");
        }
    }

    private boolean fits(PublishedCall call, Agreement agreement) {
        return call.baseCurrency().equals(agreement.baseCurrency())
                && agreement.grouping().allows(key.groupId());
    }

    private void reject(PublishedCall call, Hold hold, Code code, String complaint) {
        Refusal refusal = new Refusal(code, "The call of " + call.date() + " for " + key + " " + complaint);
        book.reject(new Origin(call.date() + "/exposures", 0).reject(refusal, key.agreementId()), hold);
    }
}
