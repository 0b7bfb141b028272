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

    private static final int RECENT = 2048;

    private final ByteStringPool entries;
    /** Most cells are the very same object as an earlier one: a keyword, an agreement, or the trade's id. */
    private final @Nullable Object[] recent = new Object[RECENT];

    private final int[] recentEntries = new int[RECENT];
    /** Equal neighbours are one run: an entry, and the number of cells before it. */
    private int[] runEntries = new int[FIRST_CAPACITY];

    private int[] runStarts = new int[FIRST_CAPACITY];
    private int runs;
    private @Nullable Object last;
    private int lastCharacters;
    private boolean repeating = true;

    /** Of all its cells. */
    long characters;

    BytesBuffer(ColumnType type) {
        super(type);
        entries = new ByteStringPool(type == ColumnType.TEXT);
    }

    @SuppressWarnings("ReferenceEquality")
    void add(Object value, int times) {
        if (value != last) {
            beginRun(value);
        }
        count += times;
        characters += (long) times * lastCharacters;
    }

    @SuppressWarnings("ReferenceEquality")
    private void beginRun(Object value) {
        last = value;
        int slot = ((value.hashCode() * 0x9E3779B9) >>> 16) & (RECENT - 1);
        if (recent[slot] != value) {
            recent[slot] = value;
            recentEntries[slot] = entryOf(ColumnType.toBytes(value));
        }
        lastCharacters = value instanceof String text ? text.length() : 0;
        if (runs > 0 && runEntries[runs - 1] == recentEntries[slot]) {
            return;
        }
        if (runs + 1 == runEntries.length) {
            runEntries = Arrays.copyOf(runEntries, runs * 2);
            runStarts = Arrays.copyOf(runStarts, runs * 2);
        }
        runEntries[runs] = recentEntries[slot];
        runStarts[runs++] = count;
    }

    private int endOf(int run) {
        return run + 1 < runs ? runStarts[run + 1] : count;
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
    int writeDictionary(Page page) {
        if (!repeating || entries.size() > largestDictionary()) {
            return 0;
        }
        for (int entry = 0; entry < entries.size(); entry++) {
            entries.write(entry, page);
        }
        return entries.size();
    }

    @Override
    void writeIndexes(int bits, Page page) {
        if (runs <= count / REPEATS) {
            for (int run = 0; run < runs; run++) {
                RunLengthCodec.encodeRun(runEntries[run], endOf(run) - runStarts[run], bits, page);
            }
            return;
        }
        int[] indexes = new int[count];
        for (int run = 0, cell = 0; cell < count; cell++) {
            run += cell == endOf(run) ? 1 : 0;
            indexes[cell] = runEntries[run];
        }
        RunLengthCodec.encode(indexes, count, bits, page);
    }

    @Override
    void writePlain(Page page) {
        for (int run = 0, cell = 0; cell < count; cell++) {
            run += cell == endOf(run) ? 1 : 0;
            entries.write(runEntries[run], page);
        }
    }

    @Override
    void addRange(Statistics statistics, boolean inDictionary) {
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
        runs = 0;
        characters = 0;
        repeating = true;
        super.clear();
    }
}
