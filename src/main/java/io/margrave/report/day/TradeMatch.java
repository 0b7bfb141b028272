package io.margrave.report.day;

import static io.margrave.output.table.ValuationsTable.AGREEMENT_ID;
import static io.margrave.output.table.ValuationsTable.OUTSTANDING;
import static io.margrave.output.table.ValuationsTable.TRADE_ID;
import static io.margrave.output.table.ValuationsTable.VALUE;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.StoredRow;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ValuationsTable;
import java.io.IOException;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the trades that are outstanding on only one of two dates. It holds the smaller date's trades by a 64-bit hash,
 * and streams the other's past them. Two trades taken for one would only shift a value into the report's value moves.
 *
 * @param mostHeld past so many trades it makes several rounds, each for a share of the hashes
 */
record TradeMatch(long mostHeld) {
    private static final List<OutputColumn<ValuationsTable.Row, ?>> COLUMNS =
            List.of(TRADE_ID, AGREEMENT_ID, OUTSTANDING, VALUE);

    /** A date, and who is told the agreement and the value, in thousandths, of each trade that it alone has. */
    record Side(PublishedDay day, ObjLongConsumer<String> unmatched) {
        private long rows() {
            return day.manifest().rows(ValuationsTable.TABLE);
        }
    }

    static TradeMatch inAThirdOfTheHeap() {
        return new TradeMatch(Math.min(Runtime.getRuntime().maxMemory() / 3 / HeldTrades.BYTES_EACH, 1 << 26));
    }

    void run(Side one, Side other) throws IOException {
        Side smaller = one.rows() <= other.rows() ? one : other;
        Side larger = one.rows() <= other.rows() ? other : one;
        int rounds = (int) Math.max(1, (smaller.rows() + mostHeld - 1) / mostHeld);
        for (int round = 0; round < rounds; round++) {
            HeldTrades held = new HeldTrades((int) (smaller.rows() / rounds));
            smaller.day().read(ValuationsTable.TABLE, COLUMNS, new Pass(held, round, rounds, null));
            held.index();
            larger.day().read(ValuationsTable.TABLE, COLUMNS, new Pass(held, round, rounds, larger));
            held.forEachUnmatched(smaller.unmatched());
        }
    }

    /**
     * One class for both readings, so that the second runs the code that was compiled for the first.
     *
     * @param streamed null while the trades are being taken in
     */
    private record Pass(HeldTrades held, int round, int rounds, @Nullable Side streamed)
            implements StoredRow.Visitor<ValuationsTable.Row> {

        /** A trade that has moved to another agreement has left the one and is new in the other. */
        @Override
        public void visit(StoredRow<ValuationsTable.Row> row) {
            String agreement = row.get(AGREEMENT_ID);
            long hash = row.hash(TRADE_ID) + agreement.hashCode();
            if (!row.get(OUTSTANDING) || ((hash & 0xFFFF) * rounds) >>> 16 != round) {
                return;
            }
            long value = row.thousandths(VALUE);
            if (streamed == null) {
                held.add(hash, agreement, value);
            } else if (!held.match(hash)) {
                streamed.unmatched().accept(agreement, value);
            }
        }
    }
}
