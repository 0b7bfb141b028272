package io.margrave.report.day;

import io.margrave.basics.Currency;
import io.margrave.control.Change;
import io.margrave.margin.GroupKey;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ChangesTable;
import io.margrave.report.format.Top;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code changes} table, boiled down to each Base Currency's totals and the groups that moved most. */
public final class MoveSummary {
    private static final int GROUPS_SHOWN = 25;

    /** One group's move, or that of all groups of a Base Currency. */
    public record Move(@Nullable GroupKey group, Currency currency, Map<Change.Cause, Sum> byCause) {
        Move(@Nullable GroupKey group, Currency currency) {
            this(group, currency, new EnumMap<>(Change.Cause.class));
        }

        public BigDecimal of(Change.Cause cause) {
            return byCause.getOrDefault(cause, new Sum()).in(currency);
        }

        public BigDecimal total() {
            return Stream.of(Change.Cause.values()).map(this::of).reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        private void add(Change.Cause cause, long thousandths) {
            byCause.computeIfAbsent(cause, unused -> new Sum()).add(thousandths);
        }
    }

    private final Map<Currency, Move> totals = new TreeMap<>();
    private final Map<Currency, Top<Move>> largest = new TreeMap<>();
    private @Nullable Move open;
    private long openSize;
    private long moved;

    static MoveSummary of(PublishedDay day) throws IOException {
        MoveSummary summary = new MoveSummary();
        day.read(
                ChangesTable.TABLE,
                ChangesTable.TABLE.columns(),
                row -> summary.add(ChangesTable.from(row), row.thousandths(ChangesTable.AMOUNT)));
        summary.closeGroup();
        return summary;
    }

    /** A group's rows follow each other. Its size is that of its largest cause, even if the causes cancel out. */
    private void add(Change change, long thousandths) {
        if (open == null || !change.group().equals(open.group())) {
            closeGroup();
            open = new Move(change.group(), change.amount().currency());
        }
        open.add(change.cause(), thousandths);
        openSize = Math.max(openSize, Math.abs(thousandths));
        totals.computeIfAbsent(open.currency(), currency -> new Move(null, currency))
                .add(change.cause(), thousandths);
    }

    private void closeGroup() {
        if (open != null) {
            largest.computeIfAbsent(open.currency(), unused -> new Top<>(GROUPS_SHOWN))
                    .offer(openSize, open);
            moved++;
        }
        openSize = 0;
    }

    public Collection<Move> totals() {
        return totals.values();
    }

    public List<Move> largest() {
        return largest.values().stream()
                .flatMap(top -> top.largestFirst().stream())
                .toList();
    }

    /** How many groups moved at all. */
    public long moved() {
        return moved;
    }
}
