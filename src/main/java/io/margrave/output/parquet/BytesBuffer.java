package io.margrave.output.parquet;

import java.util.Arrays;
import org.apache.parquet.format.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a column of texts or wide decimals, each an index into a list of encoded entries. It keeps next to no
 * objects, which every collection of the young heap would have to copy.
 */
final class BytesBuffer extends ColumnBuffer {
    private static final int LONGEST_STATISTIC = 128;
    /** Entries that a column may gather before its values must be seen to repeat. */
    private static final int FREE_ENTRIES = 4096;

    private static final int RECENT = 2048;

    private final ByteStringPool entries;
    /** Most cells are the very same object as an earlier one: a keyword, an agreement, or the trade's id. */
    private final @Nullable Object[] recent = new Object[RECENT];

    private final int[] recentEntries = new int[RECENT];
    private int[] cells = new int[FIRST_CAPACITY];
    private @Nullable Object last;
    private int lastEntry;
    private boolean repeating = true;

    BytesBuffer(ColumnType type) {
        super(type);
        entries = new ByteStringPool(type == ColumnType.TEXT);
    }

    @SuppressWarnings("ReferenceEquality")
    void add(Object value) {
        if (value != last) {
            int slot = ((value.hashCode() * 0x9E3779B9) >>> 16) & (RECENT - 1);
            if (recent[slot] != value) {
                recent[slot] = value;
                recentEntries[slot] = entryOf(ColumnType.toBytes(value));
            }
            last = value;
            lastEntry = recentEntries[slot];
        }
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, count * 2);
        }
        cells[count++] = lastEntry;
    }

    private int entryOf(byte[] bytes) {
        if (!repeating) {
            return entries.append(bytes);
        }
        int before = entries.size();
        int entry = entries.intern(bytes);
        // Judged only at a new value, so that the file does not depend on which objects were the same.
        repeating = entries.size() == before || before < FREE_ENTRIES + count / REPEATS;
        return entry;
    }

    @Override
    int writeDictionary(Page page, int[] indexes) {
        if (!repeating || entries.size() > largestDictionary()) {
            return 0;
        }
        for (int entry = 0; entry < entries.size(); entry++) {
            entries.write(entry, page);
        }
        System.arraycopy(cells, 0, indexes, 0, count);
        return entries.size();
    }

    @Override
    void writePlain(Page page) {
        for (int i = 0; i < count; i++) {
            entries.write(cells[i], page);
        }
    }

    @Override
    void addRange(Statistics statistics) {
        if (type != ColumnType.TEXT) {
            return;
        }
        int least = 0;
        int greatest = 0;
        for (int entry = 1; entry < entries.size(); entry++) {
            if (entries.compare(entry, greatest) > 0) {
                greatest = entry;
            } else if (entries.compare(entry, least) < 0) {
                least = entry;
            }
        }
        byte[] min = entries.get(least);
        byte[] max = entries.get(greatest);
        if (Math.max(min.length, max.length) <= LONGEST_STATISTIC) {
            statistics.setMin_value(min).setMax_value(max);
        }
    }

    @Override
    void clear() {
        entries.clear();
        Arrays.fill(recent, null);
        last = null;
        repeating = true;
        super.clear();
    }
}
