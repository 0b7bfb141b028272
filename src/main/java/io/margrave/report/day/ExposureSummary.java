package io.margrave.report.day;

import static io.margrave.output.table.ExposuresTable.BASE_CURRENCY;
import static io.margrave.output.table.ExposuresTable.STATUS;

import io.margrave.basics.Currency;
import io.margrave.margin.Exposure;
import io.margrave.margin.Status;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExposuresTable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The {@code exposures} table, boiled down as its rows go by to totals and a bounded number of lines. */
public final class ExposureSummary {

    /** All calls of one due date and currency. */
    public record Due(LocalDate date, Currency currency, Flows calls) {}

    private final Map<String, long[]> countByStatus = new HashMap<>();
    private final Map<String, CurrencyGroups> byCurrency = new HashMap<>();
    private final List<GroupLine.Name> held = new ArrayList<>();

    public static ExposureSummary of(PublishedDay day) throws IOException {
        ExposureSummary groups = new ExposureSummary();
        day.read(ExposuresTable.TABLE, GroupLine.COLUMNS, groups::add);
        return groups;
    }

    private void add(StoredRow<Exposure> row) {
        String status = row.get(STATUS);
        countByStatus.computeIfAbsent(status, unused -> new long[1])[0]++;
        CurrencyGroups groups =
                byCurrency.computeIfAbsent(row.get(BASE_CURRENCY), code -> new CurrencyGroups(Currency.of(code)));
        if (!status.equals(Status.HELD.name())) {
            groups.add(row);
        } else if (held.size() < Report.ROWS_SHOWN) {
            held.add(GroupLine.Name.of(row));
        }
    }

    public long count(Status status) {
        return countByStatus.getOrDefault(status.name(), new long[1])[0];
    }

    public List<CurrencyGroups> byCurrency() {
        List<CurrencyGroups> all = new ArrayList<>(byCurrency.values());
        all.sort(Comparator.comparing(CurrencyGroups::currency));
        return all;
    }

    /** How many amounts there are in one kind of sum, over all currencies. */
    public long count(Function<CurrencyGroups, Sum> sum) {
        long count = 0;
        for (CurrencyGroups groups : byCurrency.values()) {
            count += sum.apply(groups).count();
        }
        return count;
    }

    public long callCount() {
        return count(groups -> groups.calls().toUs())
                + count(groups -> groups.calls().toThem());
    }

    public long overdueCount() {
        return count(groups -> groups.overdue().toUs())
                + count(groups -> groups.overdue().toThem());
    }

    public List<Due> dues() {
        List<Due> dues = new ArrayList<>();
        for (CurrencyGroups groups : byCurrency()) {
            groups.callsByDueDate().forEach((date, calls) -> dues.add(new Due(date, groups.currency(), calls)));
        }
        dues.sort(Comparator.comparing(Due::date));
        return dues;
    }

    public List<GroupLine.Name> held() {
        return held;
    }

    /** By due date, and then by currency and size. */
    public List<GroupLine> calls() {
        List<GroupLine> calls = lines(CurrencyGroups::largestCalls);
        calls.sort(Comparator.comparing(line -> Objects.requireNonNull(line.dueDate())));
        return calls;
    }

    public List<GroupLine> overdue() {
        return lines(CurrencyGroups::largestOverdue);
    }

    public List<GroupLine> pending() {
        return lines(CurrencyGroups::largestPending);
    }

    public List<GroupLine> underReview() {
        return lines(CurrencyGroups::largestUnderReview);
    }

    /** The groups whose call a person may ask about: those under REVIEW, and then the calls. */
    List<GroupLine> toExplain() {
        List<GroupLine> lines = lines(groups -> explained(groups.largestUnderReview()));
        lines.addAll(lines(groups -> explained(groups.largestCalls())));
        return lines;
    }

    private static List<GroupLine> explained(List<GroupLine> largest) {
        return largest.subList(0, Math.min(Report.CALLS_EXPLAINED, largest.size()));
    }

    public List<GroupLine> exposures() {
        return lines(CurrencyGroups::largestExposures);
    }

    private List<GroupLine> lines(Function<CurrencyGroups, List<GroupLine>> largest) {
        List<GroupLine> lines = new ArrayList<>();
        for (CurrencyGroups groups : byCurrency()) {
            lines.addAll(largest.apply(groups));
        }
        return lines;
    }
}
