package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a column's recent cells meant, by their bytes: a keyword repeats in row after row. Threads share it
 * without a lock, since an entry is immutable and a lost one is only parsed again.
 */
final class CellCache {
    private static final int SLOTS = 256;
    private static final int LONGEST = 64;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private static final class Entry {
        final byte[] bytes;
        final Object key;
        final Object value;

        Entry(byte[] bytes, Object key, Object value) {
            this.bytes = bytes;
            this.key = key;
            this.value = value;
        }
    }

    private final int position;
    private final @Nullable Entry[] slots = new Entry[SLOTS];

    CellCache(int position) {
        this.position = position;
    }

    @Nullable
    Object find(Cells cells, Object key) {
        int slot = slot(cells);
        Object first = valueIn(slots[slot], cells, key);
        return first != null ? first : valueIn(slots[slot + 1], cells, key);
    }

    /** Each hash has two slots, so that two common values do not keep pushing each other out. */
    void keep(Cells cells, Object key, Object value) {
        if (cells.end(position) - cells.start(position) <= LONGEST) {
            int slot = slot(cells);
            slots[slot + 1] = slots[slot];
            slots[slot] = new Entry(
                    Arrays.copyOfRange(cells.bytes(), cells.start(position), cells.end(position)), key, value);
        }
    }

    private @Nullable Object valueIn(@Nullable Entry entry, Cells cells, Object key) {
        int start = cells.start(position);
        if (entry == null || entry.key != key || entry.bytes.length != cells.end(position) - start) {
            return null;
        }
        // For so few bytes a loop is quicker than Arrays.equals.
        byte[] bytes = cells.bytes();
        for (int i = 0; i < entry.bytes.length; i++) {
            if (entry.bytes[i] != bytes[start + i]) {
                return null;
            }
        }
        return entry.value;
    }

    /** A few bytes tell most keywords apart, and many differ only at the end, as tenors do. */
    private int slot(Cells cells) {
        byte[] bytes = cells.bytes();
        int first = cells.start(position);
        int last = cells.end(position) - 1;
        int hash = (bytes[first] << 24)
                + (bytes[(first + last) >>> 1] << 16)
                + (bytes[Math.max(first, last - 1)] << 8)
                + bytes[last];
        return (((hash + last - first) * GOLDEN_RATIO) >>> 24) & (SLOTS - 2);
    }
}
