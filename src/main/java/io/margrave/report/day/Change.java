package io.margrave.report.day;

import io.margrave.basics.Currency;
import io.margrave.margin.Exposure;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExposuresTable;
import io.margrave.report.day.TradeMatch.Side;
import io.margrave.report.format.Top;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * How our own Net Exposure has moved since an earlier published date.
 *
 * @param totals one for each Base Currency
 * @param largest the agreements that moved most in each Base Currency
 * @param moved how many agreements moved at all
 * @param leftOut agreements that are HELD on either date, where a rejected trade would pass for a matured one, or that
 *     have changed their Base Currency
 */
public record Change(LocalDate since, int revision, List<Move> totals, List<Move> largest, long moved, long leftOut) {
    private static final int AGREEMENTS_SHOWN = 25;

    private static final List<OutputColumn<Exposure, ?>> COLUMNS = List.of(
            ExposuresTable.AGREEMENT_ID,
            ExposuresTable.BASE_CURRENCY,
            ExposuresTable.OWN_NET_EXPOSURE,
            ExposuresTable.AMOUNTS_DUE,
            ExposuresTable.MARGIN_BALANCE,
            ExposuresTable.PENDING);

    static Change between(PublishedDay earlier, PublishedDay today) throws IOException {
        Map<String, Move> moves = new HashMap<>();
        earlier.read(ExposuresTable.TABLE, COLUMNS, row -> addGroup(row, moves, false));
        today.read(ExposuresTable.TABLE, COLUMNS, row -> addGroup(row, moves, true));
        TradeMatch.inAThirdOfTheHeap()
                .run(
                        new Side(earlier, (agreement, value) -> moveOf(agreement, moves)
                                .maturedTrades
                                .add(-value)),
                        new Side(today, (agreement, value) -> moveOf(agreement, moves)
                                .newTrades
                                .add(value)));
        return summarise(earlier, moves);
    }

    private static void addGroup(StoredRow<Exposure> row, Map<String, Move> moves, boolean isToday) {
        Currency currency = Currency.of(row.get(ExposuresTable.BASE_CURRENCY));
        Move move = moves.computeIfAbsent(row.get(ExposuresTable.AGREEMENT_ID), id -> new Move(id, currency));
        if (row.isEmpty(ExposuresTable.OWN_NET_EXPOSURE) || !move.currency().equals(currency)) {
            move.comparable = false;
            return;
        }
        int sign = isToday ? 1 : -1;
        (isToday ? move.after : move.before).add(row.thousandths(ExposuresTable.OWN_NET_EXPOSURE));
        move.amountsDue.add(sign * row.thousandths(ExposuresTable.AMOUNTS_DUE));
        move.margin.add(
                -sign * (row.thousandths(ExposuresTable.MARGIN_BALANCE) + row.thousandths(ExposuresTable.PENDING)));
    }

    private static Move moveOf(String agreementId, Map<String, Move> moves) {
        return Objects.requireNonNull(moves.get(agreementId), "every trade has its group");
    }

    private static Change summarise(PublishedDay earlier, Map<String, Move> moves) {
        Map<Currency, Move> totals = new TreeMap<>();
        Map<Currency, Top<Move>> tops = new TreeMap<>();
        long moved = 0;
        long leftOut = 0;
        for (Move move : moves.values()) {
            if (!move.comparable) {
                leftOut++;
                continue;
            }
            totals.computeIfAbsent(move.currency(), currency -> new Move("All agreements", currency))
                    .addAll(move);
            long size = move.size();
            if (size > 0) {
                moved++;
                tops.computeIfAbsent(move.currency(), unused -> new Top<>(AGREEMENTS_SHOWN))
                        .offer(size, move);
            }
        }
        List<Move> largest = new ArrayList<>();
        tops.values().forEach(top -> largest.addAll(top.largestFirst()));
        return new Change(
                earlier.manifest().valuationDate(),
                earlier.manifest().revision(),
                List.copyOf(totals.values()),
                largest,
                moved,
                leftOut);
    }
}
