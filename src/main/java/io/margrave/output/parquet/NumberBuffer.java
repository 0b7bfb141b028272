package io.margrave.output.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.Statistics;

/** The cells of a column whose values fit 64 bits. */
final class NumberBuffer extends ColumnBuffer {
    private final NumberDictionary dictionary;
    private long[] values = new long[FIRST_CAPACITY];

    NumberBuffer(ColumnType type, NumberDictionary dictionary) {
        super(type);
        this.dictionary = dictionary;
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
    int writeDictionary(Page page, int[] indexes) {
        if (type == ColumnType.FLAG || !dictionary.index(values, count, indexes, largestDictionary())) {
            return 0;
        }
        write(dictionary.distinct(), dictionary.size(), page);
        return dictionary.size();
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
