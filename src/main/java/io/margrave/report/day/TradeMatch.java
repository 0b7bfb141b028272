package io.margrave.report.day;

import static io.margrave.output.Valuations.AGREEMENT_ID;
import static io.margrave.output.Valuations.OUTSTANDING;
import static io.margrave.output.Valuations.TRADE_ID;
import static io.margrave.output.Valuations.VALUE;

import io.margrave.output.Column;
import io.margrave.output.PublishedDay;
import io.margrave.output.StoredRow;
import io.margrave.output.StoredRow.Visitor;
import io.margrave.output.Valuations;
import java.io.IOException;
import java.util.List;

/**
 * Finds the trades that are outstanding on only one of two dates. It holds 63-bit hashes of the smaller date's trades,
 * and streams the other past them. Two trades taken for one would only shift a value into the report's value moves.
 *
 * @param mostHeld past so many trades it makes several rounds, each for a share of the hashes
 */
record TradeMatch(int mostHeld) {
    /** 128 MB. */
    static final int MOST_HELD = 10_000_000;

    private static final List<Column<Valuations.Row, ?>> COLUMNS = List.of(TRADE_ID, AGREEMENT_ID, OUTSTANDING, VALUE);

    private record Side(PublishedDay day, Visitor<Valuations.Row> unmatched) {
        long rows() {
            return day.manifest().rows(Valuations.TABLE);
        }
    }

    private interface HashVisitor {
        void visit(long hash, StoredRow<Valuations.Row> row) throws IOException;
    }

    void run(
            PublishedDay earlier,
            Visitor<Valuations.Row> onlyEarlier,
            PublishedDay today,
            Visitor<Valuations.Row> onlyToday)
            throws IOException {
        Side before = new Side(earlier, onlyEarlier);
        Side after = new Side(today, onlyToday);
        Side held = before.rows() <= after.rows() ? before : after;
        Side streamed = before.rows() <= after.rows() ? after : before;
        int rounds = (int) Math.max(1, (held.rows() + mostHeld - 1) / mostHeld);
        for (int round = 0; round < rounds; round++) {
            Hashes hashes = new Hashes((int) (held.rows() / rounds));
            read(held, round, rounds, (hash, row) -> hashes.add(hash));
            read(streamed, round, rounds, (hash, row) -> {
                if (!hashes.match(hash)) {
                    streamed.unmatched().visit(row);
                }
            });
            read(held, round, rounds, (hash, row) -> {
                if (!hashes.wasMatched(hash)) {
                    held.unmatched().visit(row);
                }
            });
        }
    }

    /** A trade that has moved to another agreement has left the one and is new in the other. */
    private static void read(Side side, int round, int rounds, HashVisitor visitor) throws IOException {
        side.day().read(Valuations.TABLE, COLUMNS, row -> {
            if (row.get(OUTSTANDING)) {
                long hash = row.hash(TRADE_ID) + 3 * row.hash(AGREEMENT_ID);
                if (((hash & 0xFFFF) * rounds) >>> 16 == round) {
                    visitor.visit(hash, row);
                }
            }
        });
    }

    /** An open hash table. A slot's lowest bit says whether its hash was matched, and 0 is an empty slot. */
    private static final class Hashes {
        private final long[] slots;

        /** The spare room also covers a round that gets more than its share. */
        Hashes(int expected) {
            slots = new long[expected + expected * 3 / 5 + 1024];
        }

        void add(long hash) {
            slots[slotOf(hash)] = keyOf(hash);
        }

        boolean match(long hash) {
            int slot = slotOf(hash);
            if (slots[slot] == 0) {
                return false;
            }
            slots[slot] |= 1;
            return true;
        }

        boolean wasMatched(long hash) {
            return (slots[slotOf(hash)] & 1) != 0;
        }

        private static long keyOf(long hash) {
            return hash >>> 1 == 0 ? 2 : hash & ~1L;
        }

        private int slotOf(long hash) {
            long key = keyOf(hash);
            int slot = (int) (((hash >>> 32) * slots.length) >>> 32);
            while (slots[slot] != 0 && (slots[slot] & ~1L) != key) {
                slot = slot + 1 == slots.length ? 0 : slot + 1;
            }
            return slot;
        }
    }
}
