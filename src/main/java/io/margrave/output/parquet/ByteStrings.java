package io.margrave.output.parquet;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A page of texts or wide decimals. Each is decoded when it is first asked for, since most never are. */
final class ByteStrings {
    static final ByteStrings NONE = new ByteStrings(ColumnType.TEXT, ByteBuffer.allocate(0), 0);

    private final ColumnType type;
    private final byte[] bytes;
    private final int[] starts;
    private final int[] lengths;
    private final @Nullable Object[] decoded;

    ByteStrings(ColumnType type, ByteBuffer page, int count) {
        this.type = type;
        int offset = page.arrayOffset();
        bytes = page.array();
        starts = new int[count];
        lengths = new int[count];
        decoded = new Object[count];
        for (int i = 0; i < count; i++) {
            lengths[i] = type == ColumnType.TEXT ? page.getInt() : ColumnType.DECIMAL_BYTES;
            starts[i] = offset + page.position();
            page.position(page.position() + lengths[i]);
        }
    }

    Object value(int index) {
        Object value = decoded[index];
        if (value == null) {
            value = type.fromBytes(bytes, starts[index], lengths[index]);
            decoded[index] = value;
        }
        return value;
    }

    long hash(int index) {
        return hash(bytes, starts[index], starts[index] + lengths[index]);
    }

    /** Each step multiplies by an odd number and folds the high bits down, so that every byte reaches every bit. */
    static long hash(byte[] bytes, int from, int to) {
        long hash = (long) (to - from) << 32;
        for (int i = from; i < to; i++) {
            hash = (hash ^ bytes[i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }
}
