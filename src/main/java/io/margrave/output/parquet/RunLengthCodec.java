package io.margrave.output.parquet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Parquet's hybrid of run-length encoding and bit packing, in which dictionary indexes and null marks are stored. It
 * works on whole arrays, where the library's encoder takes one value a call.
 */
final class RunLengthCodec {
    /** Bits are packed for this many values at a time. */
    private static final int GROUP = 8;

    private static final int LONGEST_VAR_INT = 5;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private RunLengthCodec() {}

    static void encode(int[] values, int count, int bits, Page page) {
        int unwritten = 0;
        int next = 0;
        while (next < count) {
            int end = next + 1;
            while (end < count && values[end] == values[next]) {
                end++;
            }
            if (end - next < GROUP) {
                next += GROUP;
                continue;
            }
            pack(values, unwritten, next, bits, page);
            encodeRun(values[next], end - next, bits, page);
            unwritten = end;
            next = end;
        }
        pack(values, unwritten, count, bits, page);
    }

    static void encodeRun(int value, int length, int bits, Page page) {
        ByteBuffer out = page.room(LONGEST_VAR_INT + Integer.BYTES);
        putVarInt(length << 1, out);
        for (int shift = 0; shift < bits; shift += Byte.SIZE) {
            out.put((byte) (value >>> shift));
        }
    }

    private static void pack(int[] values, int from, int to, int bits, Page page) {
        if (from == to) {
            return;
        }
        int groups = (to - from + GROUP - 1) / GROUP;
        ByteBuffer out = page.room(LONGEST_VAR_INT + groups * bits + Long.BYTES);
        putVarInt(groups << 1 | 1, out);
        byte[] bytes = out.array();
        int at = out.arrayOffset() + out.position();
        int end = at + groups * bits;
        long pending = 0;
        int pendingBits = 0;
        // Whole words are stored, each over the unfinished end of the one before, so that nothing need be decided.
        for (int i = from; i < to; i++) {
            pending |= (long) values[i] << pendingBits;
            WORDS.set(bytes, at, pending);
            pendingBits += bits;
            at += pendingBits >>> 3;
            pending >>>= pendingBits & -Byte.SIZE;
            pendingBits &= Byte.SIZE - 1;
        }
        Arrays.fill(bytes, at + Integer.signum(pendingBits), end, (byte) 0);
        out.position(end - out.arrayOffset());
    }

    static int[] decode(ByteBuffer in, int count, int bits) {
        int[] values = new int[count + GROUP];
        for (int next = 0; next < count; ) {
            int header = getVarInt(in);
            int length = header >>> 1;
            if ((header & 1) == 0) {
                int value = 0;
                for (int shift = 0; shift < bits; shift += Byte.SIZE) {
                    value |= Byte.toUnsignedInt(in.get()) << shift;
                }
                Arrays.fill(values, next, next + length, value);
            } else {
                length *= GROUP;
                unpack(in, bits, values, next, next + length);
            }
            next += length;
        }
        return values;
    }

    private static void unpack(ByteBuffer in, int bits, int[] values, int from, int to) {
        long pending = 0;
        int pendingBits = 0;
        for (int i = from; i < to; i++) {
            for (; pendingBits < bits; pendingBits += Byte.SIZE) {
                pending |= Byte.toUnsignedLong(in.get()) << pendingBits;
            }
            values[i] = (int) (pending & ((1L << bits) - 1));
            pending >>>= bits;
            pendingBits -= bits;
        }
    }

    private static void putVarInt(int value, ByteBuffer out) {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    private static int getVarInt(ByteBuffer in) {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
