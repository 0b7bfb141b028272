package io.margrave.output.parquet;

import java.util.Arrays;

/** Finds the distinct values of one column of numbers at a time. A writer's columns share it, and so its arrays. */
final class NumberDictionary {
    private long[] distinct = {};
    /** Open addressing. A slot holds an index plus one, and 0 when free. */
    private int[] slots = {};

    private int size;

    /** Gives each value's index among the distinct ones. Gives up, and returns false, at more than {@code most}. */
    boolean index(long[] values, int count, int[] indexes, int most) {
        clear(most);
        int mask = slots.length - 1;
        for (int i = 0; i < count; i++) {
            long value = values[i];
            int slot = (int) ((value * 0x9E3779B97F4A7C15L) >>> 40) & mask;
            while (slots[slot] != 0 && distinct[slots[slot] - 1] != value) {
                slot = (slot + 1) & mask;
            }
            if (slots[slot] == 0) {
                if (size == most) {
                    return false;
                }
                distinct[size++] = value;
                slots[slot] = size;
            }
            indexes[i] = slots[slot] - 1;
        }
        return true;
    }

    private void clear(int most) {
        size = 0;
        if (distinct.length < most) {
            distinct = new long[most];
            slots = new int[Integer.highestOneBit(most) * 4];
        } else {
            Arrays.fill(slots, 0);
        }
    }

    /** In order of appearance; only the first {@link #size} count. */
    long[] distinct() {
        return distinct;
    }

    int size() {
        return size;
    }
}
