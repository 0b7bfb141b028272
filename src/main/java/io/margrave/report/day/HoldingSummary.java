package io.margrave.report.day;

import io.margrave.basics.Currency;
import io.margrave.basics.Party;
import io.margrave.margin.CollateralLine;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.CollateralTable;
import io.margrave.report.format.Top;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@code collateral} table, boiled down to each Base Currency's totals and a bounded number of holdings. */
public final class HoldingSummary {
    private final Map<Currency, Flows> totals = new TreeMap<>();
    private final Map<Currency, Top<CollateralLine>> largest = new TreeMap<>();
    private final List<CollateralLine> toReplace = new ArrayList<>();
    private long toReplaceCount;

    static HoldingSummary of(PublishedDay day) throws IOException {
        HoldingSummary summary = new HoldingSummary();
        day.read(CollateralTable.TABLE, CollateralTable.TABLE.columns(), summary::add);
        return summary;
    }

    private void add(StoredRow<CollateralLine> row) {
        Currency base = Currency.of(row.get(CollateralTable.BASE_CURRENCY));
        long value = row.thousandths(CollateralTable.MARGIN_VALUE);
        Flows sides = totals.computeIfAbsent(base, unused -> new Flows());
        (row.get(CollateralTable.HOLDER).equals(Party.US.name()) ? sides.toUs() : sides.toThem()).add(value);
        Top<CollateralLine> top = largest.computeIfAbsent(base, unused -> new Top<>(Report.ROWS_SHOWN));
        if (top.admits(value)) {
            top.offer(value, CollateralTable.from(row));
        }
        if (row.get(CollateralTable.NEEDS_SUBSTITUTION) && toReplaceCount++ < Report.ROWS_SHOWN) {
            toReplace.add(CollateralTable.from(row));
        }
    }

    /** What has come to us, and what has gone to them. */
    public Map<Currency, Flows> totals() {
        return totals;
    }

    public List<CollateralLine> largest() {
        List<CollateralLine> lines = new ArrayList<>();
        for (Top<CollateralLine> top : largest.values()) {
            lines.addAll(top.largestFirst());
        }
        return lines;
    }

    /** The first of those that are ineligible or under a special event. */
    public List<CollateralLine> toReplace() {
        return toReplace;
    }

    public long toReplaceCount() {
        return toReplaceCount;
    }
}
