package io.margrave.report.day;

import io.margrave.basics.Currency;
import io.margrave.control.Change;
import io.margrave.margin.GroupKey;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ChangesTable;
import io.margrave.output.table.LargestMovesTable;
import io.margrave.report.format.Top;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
            Sum total = new Sum();
            for (Sum sum : byCause.values()) {
                total.addAll(sum);
            }
            return total.in(currency);
        }

        private void add(Change.Cause cause, long thousandths) {
            byCause.computeIfAbsent(cause, unused -> new Sum()).add(thousandths);
        }
    }

    private final Map<Currency, Move> totals = new TreeMap<>();
    private final Map<Currency, Top<Move>> largest = new TreeMap<>();
    private final List<GroupLine> explained;
    private final Map<GroupKey, Move> moves = new HashMap<>();
    private final Map<GroupKey, List<Change>> trades = new HashMap<>();
    private @Nullable Move open;
    private long openSize;
    private long moved;

    private MoveSummary(List<GroupLine> explained) {
        this.explained = explained;
        for (GroupLine line : explained) {
            moves.put(line.name().key(), new Move(line.name().key(), line.currency()));
            trades.put(line.name().key(), new ArrayList<>());
        }
    }

    /** Each of the {@code explained} groups that has moved gets a waterfall. */
    static MoveSummary of(PublishedDay day, List<GroupLine> explained) throws IOException {
        MoveSummary summary = new MoveSummary(explained);
        day.read(
                ChangesTable.TABLE,
                ChangesTable.TABLE.columns(),
                row -> summary.add(ChangesTable.from(row), row.thousandths(ChangesTable.AMOUNT)));
        summary.closeGroup();
        day.read(LargestMovesTable.TABLE, LargestMovesTable.TABLE.columns(), row -> {
            List<Change> own = summary.trades.get(
                    new GroupKey(row.get(LargestMovesTable.AGREEMENT_ID), row.get(LargestMovesTable.GROUP_ID)));
            if (own != null) {
                own.add(LargestMovesTable.from(row));
            }
        });
        return summary;
    }

    /** A group's rows follow each other. Its size is that of its largest cause, even if the causes cancel out. */
    private void add(Change change, long thousandths) {
        if (open == null || !change.group().equals(open.group())) {
            closeGroup();
            open = new Move(change.group(), change.amount().currency());
            moves.replace(change.group(), open);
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

    /** Those that have moved any group. */
    public Set<Change.Cause> causes() {
        Set<Change.Cause> causes = EnumSet.noneOf(Change.Cause.class);
        for (Move total : totals.values()) {
            causes.addAll(total.byCause.keySet());
        }
        return causes;
    }

    public List<Waterfall> waterfalls() {
        List<Waterfall> waterfalls = new ArrayList<>();
        for (GroupLine line : explained) {
            Move move = moves.get(line.name().key());
            if (move != null && !move.byCause.isEmpty()) {
                waterfalls.add(
                        Waterfall.of(line, move, trades.getOrDefault(line.name().key(), List.of())));
            }
        }
        return waterfalls;
    }
}
