package io.margrave.output.parquet;

import java.util.Arrays;

/** Finds the distinct values of one column of numbers at a time. A writer's columns share it, and so its arrays. */
final class NumberDictionary {
    private long[] distinct = {};
    /** Open addressing. A slot holds an index plus one, and 0 when free. */
    private int[] slots = {};

    private int[] indexes = {};
    private int size;

    /** Finds each value's index among the distinct ones. Gives up, and returns false, if they are more than {@code most}, or seldom repeat. */
    boolean index(ColumnType type, long[] values, int count, int most) {
        if (distinct.length < most) {
            distinct = new long[most];
            slots = new int[Integer.highestOneBit(most) * 4];
        }
        if (indexes.length < count) {
            indexes = new int[count];
        }
        if (count > 0 && Arrays.equals(values, 0, count - 1, values, 1, count)) {
            distinct[0] = values[0];
            size = 1;
            return true;
        }
        Arrays.fill(slots, 0);
        size = 0;
        int mask = slots.length - 1;
        // Days lie close together, so as their own slots they neither collide nor leave the processor's cache.
        long spread = type == ColumnType.DATE ? 1L << 40 : 0x9E3779B97F4A7C15L;
        for (int i = 0; i < count; i++) {
            long value = values[i];
            int slot = (int) ((value * spread) >>> 40) & mask;
            while (slots[slot] != 0 && distinct[slots[slot] - 1] != value) {
                slot = (slot + 1) & mask;
            }
            if (slots[slot] == 0) {
                if (size == most || size > ColumnBuffer.FREE_ENTRIES + i / ColumnBuffer.REPEATS) {
                    return false;
                }
                distinct[size++] = value;
                slots[slot] = size;
            }
            indexes[i] = slots[slot] - 1;
        }
        return true;
    }

    /** In order of appearance; only the first {@link #size} count. */
    long[] distinct() {
        return distinct;
    }

    /** Filled only if there are two distinct values or more. */
    int[] indexes() {
        return indexes;
    }

    int size() {
        return size;
    }
}
