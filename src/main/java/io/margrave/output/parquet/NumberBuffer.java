package io.margrave.output.parquet;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.Statistics;

/** The cells of a column whose values fit 64 bits. */
final class NumberBuffer extends ColumnBuffer implements OutputCells.Dates, OutputCells.Amounts, OutputCells.Numbers {
    private final NumberDictionary dictionary;
    private long[] values = new long[FIRST_CAPACITY];

    NumberBuffer(ColumnType type, NumberDictionary dictionary) {
        super(type);
        this.dictionary = dictionary;
    }

    @Override
    public void addDay(int day) {
        if (day == Days.NONE) {
            addEmpty(1);
        } else {
            addBits(day);
        }
    }

    @Override
    public void add(Currency currency, long minorUnits) {
        addBits(ColumnType.thousandths(currency, minorUnits));
    }

    @Override
    public void add(double number) {
        addBits(Double.doubleToLongBits(number));
    }

    void addBits(long bits) {
        if (count == values.length) {
            values = Arrays.copyOf(values, count * 2);
        }
        values[count++] = bits;
    }

    /** Gives an empty column one value throughout. */
    void fill(long bits, int rows) {
        values = values.length < rows ? new long[rows] : values;
        Arrays.fill(values, 0, rows, bits);
        count = rows;
    }

    void addTo(ControlTotal total) {
        for (int i = 0; i < count; i++) {
            total.add(values[i]);
        }
    }

    @Override
    int writeDictionary(Page page) {
        if (type == ColumnType.FLAG || !dictionary.index(type, values, count, largestDictionary())) {
            return 0;
        }
        write(dictionary.distinct(), dictionary.size(), page);
        return dictionary.size();
    }

    @Override
    void writeIndexes(int bits, Page page) {
        if (dictionary.size() == 1) {
            RunLengthCodec.encodeRun(0, count, bits, page);
        } else {
            RunLengthCodec.encode(dictionary.indexes(), count, bits, page);
        }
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
    void addRange(Statistics statistics, boolean inDictionary) {
        if (type == ColumnType.FLAG || type == ColumnType.DOUBLE) {
            return;
        }
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        long[] numbers = inDictionary ? dictionary.distinct() : values;
        for (int i = 0, size = inDictionary ? dictionary.size() : count; i < size; i++) {
            least = Math.min(least, numbers[i]);
            greatest = Math.max(greatest, numbers[i]);
        }
        statistics.setMin_value(plain(least)).setMax_value(plain(greatest));
    }

    private byte[] plain(long value) {
        ByteBuffer bytes =
                ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(value);
        return Arrays.copyOf(bytes.array(), type == ColumnType.DATE ? Integer.BYTES : Long.BYTES);
    }
}
