package io.margrave.input.table;

import io.margrave.input.table.form.Cells;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a column's recent cells meant, by their bytes: a keyword repeats in row after row. Threads share it
 * without a lock, since an entry is immutable and a lost one is only parsed again.
 */
final class CellCache {
    private static final int SLOTS = 4096;
    private static final int LONGEST = 3 * Long.BYTES;
    private static final int LONGEST_KEPT = 128;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** The three words cover all of a cell, and overlap in one that is shorter than the longest. */
    private static final class Entry {
        final int length;
        final long first;
        final long middle;
        final long last;
        final Object key;
        final Object value;

        Entry(int length, long first, long middle, long last, Object key, Object value) {
            this.length = length;
            this.first = first;
            this.middle = middle;
            this.last = last;
            this.key = key;
            this.value = value;
        }
    }

    private final int position;
    private final @Nullable Entry[] slots = new Entry[SLOTS];

    /** Long names are rare, and too slow to parse each time. */
    private final Map<List<Object>, Object> longOnes = new ConcurrentHashMap<>();

    CellCache(int position) {
        this.position = position;
    }

    @Nullable
    Object find(Cells cells, Object key) {
        int start = cells.start(position);
        int length = cells.end(position) - start;
        if (length > LONGEST) {
            return longOnes.get(List.of(key, cells.text(position)));
        }
        long first = first(cells, start, length);
        long last = last(cells, start, length);
        long middle = middle(cells, start, length);
        for (int slot = slot(first, last), end = slot + 2; slot < end; slot++) {
            Entry entry = slots[slot];
            if (entry != null
                    && entry.first == first
                    && entry.last == last
                    && entry.middle == middle
                    && entry.length == length
                    && entry.key == key) {
                return entry.value;
            }
        }
        return null;
    }

    /** Each hash has two slots, so that two common values do not keep pushing each other out. */
    void keep(Cells cells, Object key, Object value) {
        int start = cells.start(position);
        int length = cells.end(position) - start;
        if (length > LONGEST) {
            if (length <= LONGEST_KEPT && longOnes.size() < SLOTS) {
                longOnes.put(List.of(key, cells.text(position)), value);
            }
            return;
        }
        Entry entry = new Entry(
                length,
                first(cells, start, length),
                middle(cells, start, length),
                last(cells, start, length),
                key,
                value);
        int slot = slot(entry.first, entry.last);
        slots[slot + 1] = slots[slot];
        slots[slot] = entry;
    }

    private static long first(Cells cells, int start, int length) {
        return cells.word(start, Math.min(length, Long.BYTES));
    }

    private static long middle(Cells cells, int start, int length) {
        return length > 2 * Long.BYTES ? cells.word(start + Long.BYTES, Long.BYTES) : 0;
    }

    private static long last(Cells cells, int start, int length) {
        return length > Long.BYTES ? cells.word(start + length - Long.BYTES, Long.BYTES) : 0;
    }

    private static int slot(long first, long last) {
        return (int) (((first + 31 * last) * GOLDEN_RATIO) >>> 52) & (SLOTS - 2);
    }
}
