package io.margrave.risk.term;

import java.util.Arrays;

/** Numbers short runs of longs in the order in which they are first met, without an object for each. */
final class KeyTable {
    private long[] keys = new long[1024];
    private int[] starts = new int[256];
    private int size;
    private int latest;

    /** Open addressing. A slot holds the high half of a key's hash and its number plus one, or else 0. */
    private long[] slots = new long[1024];

    static long mix(long hash, long next) {
        long mixed = (hash ^ next) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 29;
    }

    /** Keys tend to come again in the order in which they were first met, as a schedule's payments do. */
    int numberOf(long[] source, int from, int to) {
        latest = latest + 1 < size && matches(latest + 1, source, from, to) ? latest + 1 : find(source, from, to);
        return latest;
    }

    private int find(long[] source, int from, int to) {
        long mixed = 0;
        for (int i = from; i < to; i++) {
            mixed = mix(mixed, source[i]);
        }
        int hash = (int) (mix(mixed, 0) >>> 32);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash && matches(number, source, from, to)) {
                return number;
            }
        }
        append(source, from, to);
        slots[slot] = (long) hash << 32 | size;
        if (2 * size > slots.length) {
            grow();
        }
        return size - 1;
    }

    private boolean matches(int number, long[] source, int from, int to) {
        int start = starts[number];
        if (starts[number + 1] - start != to - from) {
            return false;
        }
        long difference = 0;
        for (int i = from; i < to; i++) {
            difference |= keys[start++] ^ source[i];
        }
        return difference == 0;
    }

    private void append(long[] source, int from, int to) {
        int end = starts[size] + to - from;
        keys = end <= keys.length ? keys : Arrays.copyOf(keys, 2 * end);
        starts = size + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
        System.arraycopy(source, from, keys, starts[size], to - from);
        starts[++size] = end;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    int size() {
        return size;
    }

    long[] get(int number) {
        return Arrays.copyOfRange(keys, starts[number], starts[number + 1]);
    }
}
