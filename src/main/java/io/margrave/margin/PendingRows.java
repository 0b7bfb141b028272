package io.margrave.margin;

import static java.util.Objects.requireNonNull;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarginCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Matches a group's rows of {@code pending} with its published calls, so that no call counts twice. */
final class PendingRows {
    private final GroupKey key;
    private final MarginBook.Builder book;
    private final Map<PublishedCall, Money> outstanding;

    /** The calls that no row has named yet. */
    private final Map<PublishedCall, Money> unnamed;

    /** A row that names a call and gives a lower amount changes it in {@code outstanding}. */
    PendingRows(GroupKey key, MarginBook.Builder book, Map<PublishedCall, Money> outstanding) {
        this.key = key;
        this.book = book;
        this.outstanding = outstanding;
        this.unnamed = new HashMap<>(outstanding);
    }

    /** The rows that are calls of their own. A row that may or may not be one is rejected. */
    List<PendingCall> otherThanPublished(List<PendingCall> rows) {
        List<PendingCall> others = new ArrayList<>();
        for (PendingCall row : rows) {
            if (row.callDate() != null) {
                publishedCallOf(row).ifPresentOrElse(call -> match(row, call), () -> others.add(row));
            }
        }
        for (Party provider : Party.values()) {
            others.addAll(undated(rows, provider));
        }
        return others;
    }

    private Optional<PublishedCall> publishedCallOf(PendingCall row) {
        return outstanding.keySet().stream()
                .filter(call -> call.date().equals(row.callDate()))
                .findAny();
    }

    private void match(PendingCall row, PublishedCall call) {
        Money left = unnamed.remove(call);
        if (left == null) {
            reject(row, "call_date", "The call of " + call.date() + " is listed twice. Keep one row.");
        } else if (row.amount().signum() == left.signum() && row.amount().abs().compareTo(left.abs()) <= 0) {
            outstanding.put(call, row.amount());
        } else {
            reject(
                    row,
                    "amount",
                    "Of the call published on " + call.date() + ", " + left
                            + " is outstanding (positive if we receive). Mend this row, or remove it.");
        }
    }

    /** A row without a date is a published call if it has the amount of one, or if they all add up to the same. */
    private List<PendingCall> undated(List<PendingCall> all, Party provider) {
        List<PendingCall> rows = all.stream()
                .filter(row -> row.callDate() == null && row.provider() == provider)
                .toList();
        List<Money> published = new ArrayList<>(unnamed.values());
        published.removeIf(amount -> amount.signum() != provider.other().sign());
        if (published.isEmpty()) {
            return rows;
        }
        Optional<Money> listed = rows.stream().map(PendingCall::amount).reduce(Money::plus);
        if (!listed.equals(published.stream().reduce(Money::plus))) {
            for (PendingCall row : rows) {
                if (!published.remove(row.amount())) {
                    reject(
                            row,
                            "call_date",
                            "This may be a call that is carried forward. Give its call_date, or remove it.");
                }
            }
        }
        return List.of();
    }

    private void reject(PendingCall row, String column, String message) {
        Origin origin = requireNonNull(row.origin(), "a row's origin");
        book.reject(
                origin.reject(new Refusal(MarginCode.PENDING_TWICE, column, message), key.agreementId()), Hold.of(key));
    }
}
