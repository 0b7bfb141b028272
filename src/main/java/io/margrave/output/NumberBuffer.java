package io.margrave.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.Statistics;

/** The cells of a column whose values fit 64 bits. */
final class NumberBuffer extends ColumnBuffer {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] values = new long[FIRST_CAPACITY];

    NumberBuffer(ColumnType type) {
        super(type);
    }

    void add(long bits) {
        if (count == values.length) {
            values = Arrays.copyOf(values, count * 2);
        }
        values[count++] = bits;
    }

    void addTo(ControlTotal total) {
        for (int i = 0; i < count; i++) {
            total.add(values[i]);
        }
    }

    @Override
    int writeDictionary(Page page, int[] indexes, int most) {
        if (type == ColumnType.FLAG) {
            return 0;
        }
        long[] distinct = new long[most];
        // Open addressing. A slot holds an index plus one, and 0 when free.
        int[] slots = new int[Integer.highestOneBit(most) * 4];
        int mask = slots.length - 1;
        int size = 0;
        for (int i = 0; i < count; i++) {
            long value = values[i];
            int slot = (int) ((value * GOLDEN_RATIO) >>> 40) & mask;
            while (slots[slot] != 0 && distinct[slots[slot] - 1] != value) {
                slot = (slot + 1) & mask;
            }
            if (slots[slot] == 0) {
                if (size == most) {
                    return 0;
                }
                distinct[size++] = value;
                slots[slot] = size;
            }
            indexes[i] = slots[slot] - 1;
        }
        write(distinct, size, page);
        return size;
    }

    @Override
    void writePlain(Page page) {
        write(values, count, page);
    }

    private void write(long[] numbers, int size, Page page) {
        ByteBuffer out = page.room(size * Long.BYTES);
        if (type == ColumnType.FLAG) {
            for (int i = 0; i < size; i += Byte.SIZE) {
                long flags = 0;
                for (int bit = 0; bit < Byte.SIZE && i + bit < size; bit++) {
                    flags |= numbers[i + bit] << bit;
                }
                out.put((byte) flags);
            }
        } else if (type == ColumnType.DATE) {
            for (int i = 0; i < size; i++) {
                out.putInt((int) numbers[i]);
            }
        } else {
            out.asLongBuffer().put(numbers, 0, size);
            out.position(out.position() + size * Long.BYTES);
        }
    }

    @Override
    void addRange(Statistics statistics) {
        if (type == ColumnType.FLAG || type == ColumnType.DOUBLE) {
            return;
        }
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, values[i]);
            greatest = Math.max(greatest, values[i]);
        }
        statistics.setMin_value(plain(least)).setMax_value(plain(greatest));
    }

    private byte[] plain(long value) {
        ByteBuffer bytes =
                ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(value);
        return Arrays.copyOf(bytes.array(), type == ColumnType.DATE ? Integer.BYTES : Long.BYTES);
    }
}
