package io.margrave.risk.term;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes numbers and texts compactly, for an {@link Unpacker}. For one thread. */
public final class Packer {
    private static final int LONGEST_NUMBER = 10;

    private byte[] bytes = new byte[32];
    private int size;

    /** Seven bits to a byte, so that a small count is short. */
    public Packer count(long value) {
        makeRoom(LONGEST_NUMBER);
        long left = value;
        while (left >>> 7 != 0) {
            bytes[size++] = (byte) (left | 0x80);
            left >>>= 7;
        }
        bytes[size++] = (byte) left;
        return this;
    }

    public Packer signed(long value) {
        return count(value << 1 ^ value >> 63);
    }

    public Packer real(double value) {
        return count(Long.reverseBytes(Double.doubleToLongBits(value)));
    }

    public Packer flag(boolean value) {
        return count(value ? 1 : 0);
    }

    public Packer text(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return count(encoded.length).append(encoded, encoded.length);
    }

    /** Another's bytes, as if they had been written here. */
    public Packer append(Packer other) {
        return append(other.bytes, other.size);
    }

    /** Another's bytes, to be read by {@link Unpacker#block}. */
    public Packer block(Packer other) {
        return count(other.size).append(other);
    }

    private Packer append(byte[] source, int length) {
        makeRoom(length);
        System.arraycopy(source, 0, bytes, size, length);
        size += length;
        return this;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
        }
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public void writeTo(DataOutput out) throws IOException {
        out.write(bytes, 0, size);
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** Of the bytes, and so the same in every process. */
    long hash() {
        long hash = size;
        for (int i = 0; i < size; i++) {
            hash = KeyTable.mix(hash, bytes[i]);
        }
        return hash;
    }
}
