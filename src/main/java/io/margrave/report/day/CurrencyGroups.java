package io.margrave.report.day;

import static io.margrave.output.table.ExposuresTable.ADJUSTED_NET_EXPOSURE;
import static io.margrave.output.table.ExposuresTable.CALL_AMOUNT;
import static io.margrave.output.table.ExposuresTable.DUE_DATE;
import static io.margrave.output.table.ExposuresTable.MARGIN_BALANCE;
import static io.margrave.output.table.ExposuresTable.OVERDUE;
import static io.margrave.output.table.ExposuresTable.PENDING;
import static io.margrave.output.table.ExposuresTable.STATUS;

import io.margrave.basics.Currency;
import io.margrave.margin.Exposure;
import io.margrave.margin.Status;
import io.margrave.output.parquet.StoredRow;
import io.margrave.report.format.Top;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The totals and the largest of the groups that share a Base Currency. Two currencies are never added or compared. */
public final class CurrencyGroups {
    private final Currency currency;
    private final Flows calls = new Flows();
    private final Flows overdue = new Flows();
    private final Flows pending = new Flows();
    private final SortedMap<LocalDate, Flows> callsByDueDate = new TreeMap<>();
    private final Top<GroupLine> largestCalls = new Top<>(Report.ROWS_SHOWN);
    private final Top<GroupLine> largestOverdue = new Top<>(Report.ROWS_SHOWN);
    private final Top<GroupLine> largestPending = new Top<>(Report.ROWS_SHOWN);
    private final Top<GroupLine> largestUnderReview = new Top<>(Report.ROWS_SHOWN);
    private final Top<GroupLine> largestExposures = new Top<>(Report.ROWS_SHOWN);

    CurrencyGroups(Currency currency) {
        this.currency = currency;
    }

    void add(StoredRow<Exposure> row) {
        long call = row.thousandths(CALL_AMOUNT);
        if (call != 0) {
            calls.add(call);
            callsByDueDate
                    .computeIfAbsent(row.get(DUE_DATE), unused -> new Flows())
                    .add(call);
            offer(largestCalls, call, row);
        }
        long late = row.thousandths(OVERDUE);
        if (late != 0) {
            overdue.add(late);
            offer(largestOverdue, late, row);
        }
        long unmet = row.thousandths(PENDING);
        if (unmet != 0) {
            pending.add(unmet);
            offer(largestPending, unmet, row);
        }
        if (row.get(STATUS).equals(Status.REVIEW.name())) {
            offer(largestUnderReview, row.thousandths(ADJUSTED_NET_EXPOSURE), row);
        }
        long exposure = Math.abs(GroupLine.exposureIn(row));
        offer(largestExposures, Math.max(exposure, Math.abs(row.thousandths(MARGIN_BALANCE))), row);
    }

    private void offer(Top<GroupLine> top, long amount, StoredRow<Exposure> row) {
        if (top.admits(amount)) {
            top.offer(amount, GroupLine.of(row, currency));
        }
    }

    public Currency currency() {
        return currency;
    }

    public Flows calls() {
        return calls;
    }

    public Flows overdue() {
        return overdue;
    }

    SortedMap<LocalDate, Flows> callsByDueDate() {
        return callsByDueDate;
    }

    public List<GroupLine> largestCalls() {
        return largestCalls.largestFirst();
    }

    List<GroupLine> largestOverdue() {
        return largestOverdue.largestFirst();
    }

    /** By exposure or by Margin held, whichever is more. */
    List<GroupLine> largestExposures() {
        return largestExposures.largestFirst();
    }

    List<GroupLine> largestUnderReview() {
        return largestUnderReview.largestFirst();
    }

    public Flows pending() {
        return pending;
    }

    List<GroupLine> largestPending() {
        return largestPending.largestFirst();
    }
}
