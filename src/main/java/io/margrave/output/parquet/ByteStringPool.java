package io.margrave.output.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A list of byte strings in one array, which can find an equal one again. */
final class ByteStringPool {
    private final boolean withLengths;
    private byte[] bytes = new byte[256];
    /** Where each entry starts, and after them where the next will. */
    private int[] starts = new int[32];
    /** Open addressing. A slot holds an entry's index plus one, and 0 when free. */
    private int[] slots = new int[32];

    private int size;

    ByteStringPool(boolean withLengths) {
        this.withLengths = withLengths;
    }

    int size() {
        return size;
    }

    /** The index of an equal entry, which is added if there is none. */
    int intern(byte[] value) {
        int slot = slotOf(value, 0, value.length);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        slots[slot] = append(value) + 1;
        if (size * 2 > slots.length) {
            slots = new int[slots.length * 4];
            for (int entry = 0; entry < size; entry++) {
                slots[slotOf(bytes, starts[entry], starts[entry + 1])] = entry + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(byte[] value, int from, int to) {
        int mask = slots.length - 1;
        int slot = (int) ByteStrings.hash(value, from, to) & mask;
        while (slots[slot] != 0
                && !Arrays.equals(bytes, starts[slots[slot] - 1], starts[slots[slot]], value, from, to)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** Adds an entry without looking for an equal one, and returns its index. */
    int append(byte[] value) {
        int end = starts[size] + value.length;
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, end * 2);
        }
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, starts.length * 2);
        }
        System.arraycopy(value, 0, bytes, starts[size], value.length);
        starts[size + 1] = end;
        return size++;
    }

    byte[] get(int entry) {
        return Arrays.copyOfRange(bytes, starts[entry], starts[entry + 1]);
    }

    /** In Parquet's order for texts. */
    int compare(int one, int other) {
        return Arrays.compareUnsigned(bytes, starts[one], starts[one + 1], bytes, starts[other], starts[other + 1]);
    }

    /** In Parquet's plain encoding. */
    void write(int entry, Page page) {
        int length = starts[entry + 1] - starts[entry];
        ByteBuffer out = page.room(Integer.BYTES + length);
        if (withLengths) {
            out.putInt(length);
        }
        out.put(bytes, starts[entry], length);
    }

    void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }
}
