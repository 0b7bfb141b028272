package io.margrave.engine.spill;

import io.margrave.margin.GroupKey;
import io.margrave.risk.term.Packer;
import io.margrave.storage.Location;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Records, sorted into buckets by the hash of their key. All records of one key fall in the same bucket of every
 * range's spill, so a later step can take a share of the keys without reading the rest.
 *
 * <p>As a file: the offset at which each bucket starts, the offset of the end, and then the buckets.
 */
public final class Spill {
    public static final int BUCKETS = 256;
    private static final int MOST_EXPECTED_BYTES = 32 << 20;
    private static final int HEADER_BYTES = (BUCKETS + 1) * Integer.BYTES;

    /** The buckets from {@code first} up to but not including {@code end}. */
    public record Share(int first, int end) {
        public static Share of(int index, int count) {
            return new Share(index * BUCKETS / count, (index + 1) * BUCKETS / count);
        }

        /** How many shares keep each to about so many records. */
        public static int countFor(long records, int recordsEach) {
            return (int) Math.min(BUCKETS, Math.max(1, (records + recordsEach - 1) / recordsEach));
        }

        public boolean holds(Object key) {
            int bucket = bucketOf(key);
            return first <= bucket && bucket < end;
        }
    }

    /** What a range, or the comparison of a share, leaves for later steps. */
    public enum Kind {
        IDS,
        SUMS,
        NOTES,
        REGISTER,
        /** Each group's sensitivities. */
        SENSITIVITIES,
        /** Each group's terms, and what else its scenarios and its trades' sensitivities need. */
        TERMS,
        /** What the terms refer to. All groups share it, so it is one record. */
        FACTORS,
        /** What a share of the groups would deliver and receive, as one record. */
        LIQUIDITY
    }

    /** As they come: one run of memory is far quicker to write to than a run for each bucket. */
    private Bytes records = new Bytes();

    /** For each record, where it starts and its bucket. */
    private long[] marks = new long[16];

    private int count;

    /** The file's content, made when it is first read. No record may be added after that. */
    private byte @Nullable [] sorted;

    /** A key's hash code must be the same in every process, and in every release, since a date publishes its register. */
    public static int bucketOf(Object key) {
        return (key.hashCode() * 0x9E3779B1) >>> 24;
    }

    /** Makes room for all its records, given the share of them that it has. Growing by steps copies them many times. */
    public void expect(double shareSoFar) {
        double times = Math.min(1.05 / shareSoFar, MOST_EXPECTED_BYTES / (records.size + 1.0));
        records.makeRoom((int) (records.size * (times - 1)));
        marks = Arrays.copyOf(marks, Math.max(marks.length, (int) (count * times)));
    }

    private Bytes begin(Object key) {
        if (sorted != null) {
            throw new IllegalStateException("A spill that has been read takes no more records");
        }
        if (count == marks.length) {
            marks = Arrays.copyOf(marks, 2 * count);
        }
        marks[count++] = (long) records.size << Byte.SIZE | bucketOf(key);
        return records;
    }

    /** A text, and a place in the book, as {@link #writeText} and a {@link DataOutput} would write them. */
    void addPlace(String key, int file, long line) {
        byte[] text = key.getBytes(StandardCharsets.UTF_8);
        begin(key)
                .append(Integer.BYTES + text.length + TradeIds.PLACE_BYTES)
                .putInt(text.length)
                .put(text)
                .putInt(file)
                .putLong(line);
    }

    /** Room for one record, for the caller to fill in before it adds another. */
    public ByteBuffer append(Object key, int length) {
        return begin(key).append(length);
    }

    /** A record that says for itself what its key is. */
    public void add(Object key, Packer record) {
        try {
            record.writeTo(begin(key).data);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    /** Begins a record with its group. */
    DataOutput recordFor(GroupKey key) throws IOException {
        DataOutput out = begin(key).data;
        writeText(out, key.agreementId());
        writeText(out, key.groupId());
        return out;
    }

    static GroupKey readGroup(DataInput in) throws IOException {
        return new GroupKey(readText(in), readText(in));
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    /** Of its records, in bytes. */
    public int size() {
        return sorted == null ? records.size : sorted.length - HEADER_BYTES;
    }

    public byte[] read(Share share) {
        byte[] content = toFileContent();
        ByteBuffer header = ByteBuffer.wrap(content);
        return Arrays.copyOfRange(
                content, header.getInt(share.first() * Integer.BYTES), header.getInt(share.end() * Integer.BYTES));
    }

    public static byte[] read(Location file, Share share) throws IOException {
        try (DataInputStream in = new DataInputStream(file.open())) {
            ByteBuffer header = ByteBuffer.wrap(readFully(in, HEADER_BYTES));
            int start = header.getInt(share.first() * Integer.BYTES);
            int end = header.getInt(share.end() * Integer.BYTES);
            in.skipNBytes(start - HEADER_BYTES);
            return readFully(in, end - start);
        }
    }

    /** Within a bucket, records keep their order. The caller must not change the array. */
    public synchronized byte[] toFileContent() {
        if (sorted == null) {
            int[] next = new int[BUCKETS + 1];
            next[0] = HEADER_BYTES;
            for (int record = 0; record < count; record++) {
                next[bucketAt(record) + 1] += start(record + 1) - start(record);
            }
            byte[] content = new byte[Math.addExact(HEADER_BYTES, records.size)];
            for (int bucket = 0; bucket < BUCKETS; bucket++) {
                next[bucket + 1] += next[bucket];
            }
            ByteBuffer.wrap(content).asIntBuffer().put(next);
            for (int record = 0; record < count; record++) {
                int length = start(record + 1) - start(record);
                System.arraycopy(records.bytes, start(record), content, next[bucketAt(record)], length);
                next[bucketAt(record)] += length;
            }
            sorted = content;
            records = new Bytes();
            marks = new long[0];
        }
        return sorted;
    }

    private int start(int record) {
        return record == count ? records.size : (int) (marks[record] >>> Byte.SIZE);
    }

    private int bucketAt(int record) {
        return (int) marks[record] & (BUCKETS - 1);
    }

    /** Unlike {@link DataOutput#writeUTF}, this has no limit on length. */
    public static void writeText(DataOutput out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static String readText(DataInput in) throws IOException {
        return new String(readFully(in, in.readInt()), StandardCharsets.UTF_8);
    }

    private static byte[] readFully(DataInput in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    /** A {@code ByteArrayOutputStream} that does not take a lock for each byte. */
    private static final class Bytes extends OutputStream {
        private final DataOutput data = new DataOutputStream(this);
        private byte[] bytes = new byte[64];
        private ByteBuffer view = ByteBuffer.wrap(bytes);
        private int size;

        @Override
        public void write(int value) {
            makeRoom(1);
            bytes[size++] = (byte) value;
        }

        @Override
        public void write(byte[] source, int offset, int length) {
            makeRoom(length);
            System.arraycopy(source, offset, bytes, size, length);
            size += length;
        }

        /** Adds so many bytes, for the caller to fill in. */
        ByteBuffer append(int length) {
            makeRoom(length);
            size += length;
            return view.limit(size).position(size - length);
        }

        private void makeRoom(int more) {
            if (size + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
                view = ByteBuffer.wrap(bytes);
            }
        }
    }
}
