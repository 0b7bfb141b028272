package io.margrave.output;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.parquet.format.Statistics;
import org.jspecify.annotations.Nullable;

/** The cells of a column of texts or wide decimals. */
final class BytesBuffer extends ColumnBuffer {
    private static final int LONGEST_STATISTIC = 128;

    private Object[] values = new Object[FIRST_CAPACITY];
    private byte @Nullable [] least;
    private byte @Nullable [] greatest;

    BytesBuffer(ColumnType type) {
        super(type);
    }

    void add(Object value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, count * 2);
        }
        values[count++] = value;
    }

    @Override
    int writeDictionary(Page page, int[] indexes, int most) {
        Map<Object, Integer> distinct = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            // Neighbouring rows mostly share the very same string.
            if (i > 0 && values[i] == values[i - 1]) {
                indexes[i] = indexes[i - 1];
                continue;
            }
            Integer index = distinct.get(values[i]);
            if (index == null) {
                if (distinct.size() == most) {
                    return 0;
                }
                index = distinct.size();
                distinct.put(values[i], index);
            }
            indexes[i] = index;
        }
        for (Object value : distinct.keySet()) {
            write(value, page);
        }
        return distinct.size();
    }

    @Override
    void writePlain(Page page) {
        for (int i = 0; i < count; i++) {
            write(values[i], page);
        }
    }

    private void write(Object value, Page page) {
        byte[] bytes = ColumnType.toBytes(value);
        ByteBuffer out = page.room(Integer.BYTES + bytes.length);
        if (type == ColumnType.TEXT) {
            out.putInt(bytes.length);
            if (least == null || Arrays.compareUnsigned(bytes, least) < 0) {
                least = bytes;
            }
            if (greatest == null || Arrays.compareUnsigned(bytes, greatest) > 0) {
                greatest = bytes;
            }
        }
        out.put(bytes);
    }

    @Override
    void addRange(Statistics statistics) {
        if (least != null && greatest != null && Math.max(least.length, greatest.length) <= LONGEST_STATISTIC) {
            statistics.setMin_value(least).setMax_value(greatest);
        }
    }

    @Override
    void clear() {
        Arrays.fill(values, 0, count, null);
        least = null;
        greatest = null;
        super.clear();
    }
}
