package io.margrave.report.day;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjLongConsumer;

/**
 * One date's trades, in the order of its book. A book keeps much the same order from day to day, so the trade after the
 * last match is tried first, and the hash table, where every look-up misses the processor's cache, is seldom needed.
 */
final class HeldTrades {
    static final int BYTES_EACH = 2 * Long.BYTES + 3 * Integer.BYTES;

    private final BitSet matched = new BitSet();
    private long[] hashes;
    private long[] values;
    private String[] agreements;
    private int count;
    private int next;

    /** Open addressing: each slot is a trade's position plus one, or 0. */
    private int[] slots = {};

    HeldTrades(int expected) {
        int room = expected + expected / 100 + 1;
        hashes = new long[room];
        values = new long[room];
        agreements = new String[room];
    }

    void add(long hash, String agreement, long value) {
        if (count == hashes.length) {
            int room = count + count / 8 + 1;
            hashes = Arrays.copyOf(hashes, room);
            values = Arrays.copyOf(values, room);
            agreements = Arrays.copyOf(agreements, room);
        }
        hashes[count] = hash;
        values[count] = value;
        agreements[count++] = agreement;
    }

    /** After the last {@link #add}. */
    void index() {
        slots = new int[count + count / 2 + 1];
        for (int trade = 0; trade < count; trade++) {
            int slot = homeOf(hashes[trade]);
            while (slots[slot] != 0) {
                slot = after(slot);
            }
            slots[slot] = trade + 1;
        }
    }

    boolean match(long hash) {
        int trade = next < count && hashes[next] == hash ? next : find(hash);
        if (trade < 0) {
            return false;
        }
        matched.set(trade);
        next = trade + 1;
        return true;
    }

    void forEachUnmatched(ObjLongConsumer<String> consumer) {
        for (int trade = matched.nextClearBit(0); trade < count; trade = matched.nextClearBit(trade + 1)) {
            consumer.accept(agreements[trade], values[trade]);
        }
    }

    private int find(long hash) {
        int slot = homeOf(hash);
        while (slots[slot] != 0 && hashes[slots[slot] - 1] != hash) {
            slot = after(slot);
        }
        return slots[slot] - 1;
    }

    private int homeOf(long hash) {
        return (int) (((hash >>> 32) * slots.length) >>> 32);
    }

    private int after(int slot) {
        return slot + 1 == slots.length ? 0 : slot + 1;
    }
}
