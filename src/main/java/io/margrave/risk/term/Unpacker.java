package io.margrave.risk.term;

import java.nio.charset.StandardCharsets;

/** Reads what a {@link Packer} wrote. For one thread. */
public final class Unpacker {
    private final byte[] bytes;
    private final int end;
    private int position;

    public Unpacker(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    private Unpacker(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.position = start;
        this.end = end;
    }

    public boolean hasMore() {
        return position < end;
    }

    public int count() {
        return (int) bits();
    }

    private long bits() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    public long signed() {
        long bits = bits();
        return bits >>> 1 ^ -(bits & 1);
    }

    public double real() {
        return Double.longBitsToDouble(Long.reverseBytes(bits()));
    }

    public boolean flag() {
        return count() != 0;
    }

    public String text() {
        int length = count();
        position += length;
        return new String(bytes, position - length, length, StandardCharsets.UTF_8);
    }

    public Unpacker block() {
        int length = count();
        position += length;
        return new Unpacker(bytes, position - length, position);
    }
}
