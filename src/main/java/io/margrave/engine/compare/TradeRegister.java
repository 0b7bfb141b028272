package io.margrave.engine.compare;

import io.margrave.control.TradeRecord;
import io.margrave.control.TradeShape;
import io.margrave.engine.spill.Spill;
import io.margrave.margin.GroupKey;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;

/**
 * Trade records as bytes, in the buckets of their ids. A date publishes them under {@value #FOLDER}, so that the next can
 * read any share of the ids without the rest. Later releases must read this layout, which docs/findings.md describes.
 */
public final class TradeRegister {
    public static final String FOLDER = "register/";
    public static final String SUFFIX = ".trades1";

    /** Of a record with ids of ordinary length. */
    static final int USUAL_BYTES = 100;

    private static final int FIXED_BYTES = 3 + Long.BYTES + 2 * Double.BYTES + 8 * Integer.BYTES;
    private static final int DUE_BYTES = Integer.BYTES + Long.BYTES;
    private static final int LONG_TEXT = 0xFF;
    private static final int FIXED_TERM = 0x40;
    private static final TradeRecord.State[] STATES = TradeRecord.State.values();

    private final Spill spill = new Spill();

    public Spill spill() {
        return spill;
    }

    @SuppressWarnings("EnumOrdinal") // the states keep their positions
    public void add(TradeRecord trade) {
        byte[] id = trade.id().getBytes(StandardCharsets.UTF_8);
        byte[] agreement = trade.group().agreementId().getBytes(StandardCharsets.UTF_8);
        byte[] group = trade.group().groupId().getBytes(StandardCharsets.UTF_8);
        TradeShape shape = trade.shape();
        ByteBuffer out = spill.append(
                trade.id(),
                FIXED_BYTES
                        + size(id)
                        + size(agreement)
                        + size(group)
                        + trade.upcoming().size() * DUE_BYTES);
        out.put((byte) Spill.bucketOf(trade.id()));
        put(id, out);
        put(agreement, out);
        put(group, out);
        out.put((byte) (trade.state().ordinal() | (shape.fixedTerm() ? FIXED_TERM : 0)))
                .putLong(trade.value())
                .putInt(trade.terms())
                .putInt(shape.kind())
                .put(shape.direction())
                .putDouble(shape.size())
                .putDouble(shape.otherSize())
                .putFloat(shape.fixedRate())
                .putFloat(shape.baseSize())
                .putFloat(shape.quotation())
                .putInt(trade.lastDay())
                .putInt(trade.since())
                .putInt(trade.upcoming().size());
        for (TradeRecord.Due due : trade.upcoming()) {
            out.putInt(due.day()).putLong(due.amount());
        }
    }

    private static int size(byte[] text) {
        return text.length + (text.length < LONG_TEXT ? 1 : 1 + Integer.BYTES);
    }

    private static void put(byte[] text, ByteBuffer out) {
        if (text.length < LONG_TEXT) {
            out.put((byte) text.length);
        } else {
            out.put((byte) LONG_TEXT).putInt(text.length);
        }
        out.put(text);
    }

    /** Reads one share of several registers, a bucket at a time. For one thread. */
    static final class Reader {
        private static final int REMEMBERED = 16_384;

        private final List<ByteBuffer> registers;
        /** Few groups have most of the trades, so their keys are not decoded again. */
        private final byte[][] groupBytes = new byte[REMEMBERED][0];

        private final GroupKey[] groups = new GroupKey[REMEMBERED];
        private final CRC32 checksum = new CRC32();

        /** For each register, where its next bucket starts. */
        private final int[] unread;

        Reader(List<byte[]> registers) {
            this.registers = registers.stream().map(ByteBuffer::wrap).toList();
            this.unread = new int[registers.size()];
        }

        /** Gives the place of each record, without decoding it. Buckets must be asked for in order. */
        void forEachIn(int bucket, LongConsumer places) {
            for (int register = 0; register < unread.length; register++) {
                ByteBuffer in = registers.get(register);
                while (unread[register] < in.limit() && Byte.toUnsignedInt(in.get(unread[register])) == bucket) {
                    long place = (long) register << Integer.SIZE | (unread[register] + 1);
                    int end = endOfFixedPart(place);
                    unread[register] = end + in.getInt(end - Integer.BYTES) * DUE_BYTES;
                    places.accept(place);
                }
            }
        }

        static int registerOf(long place) {
            return (int) (place >>> Integer.SIZE);
        }

        private ByteBuffer at(long place) {
            return registers.get(registerOf(place)).position((int) place);
        }

        /** That part ends with {@code since}, and with the number of payments that follow it. */
        private int endOfFixedPart(long place) {
            ByteBuffer in = at(place);
            skipText(in);
            skipText(in);
            skipText(in);
            return in.position() + FIXED_BYTES - 1;
        }

        boolean isBaseline(long place) {
            return registers.get(registerOf(place)).getInt(endOfFixedPart(place) - 2 * Integer.BYTES) != 0;
        }

        @SuppressWarnings("ByteBufferBackingArray") // each wraps a whole array
        int hashOfId(long place) {
            return hash(at(place).array(), (int) place, endOfId(place));
        }

        @SuppressWarnings("ByteBufferBackingArray")
        boolean haveSameId(long one, long other) {
            return Arrays.equals(
                    at(one).array(), (int) one, endOfId(one), at(other).array(), (int) other, endOfId(other));
        }

        private int endOfId(long place) {
            ByteBuffer in = at(place);
            skipText(in);
            return in.position();
        }

        private int hash(byte[] bytes, int start, int end) {
            checksum.reset();
            checksum.update(bytes, start, end - start);
            return (int) checksum.getValue();
        }

        TradeRecord read(long place) {
            ByteBuffer in = at(place);
            String id = text(in);
            GroupKey group = group(in);
            int flags = in.get();
            long value = in.getLong();
            int terms = in.getInt();
            TradeShape shape = new TradeShape(
                    in.getInt(),
                    in.get(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getFloat(),
                    in.getFloat(),
                    in.getFloat(),
                    (flags & FIXED_TERM) != 0);
            int lastDay = in.getInt();
            int since = in.getInt();
            TradeRecord.Due[] upcoming = new TradeRecord.Due[in.getInt()];
            for (int i = 0; i < upcoming.length; i++) {
                upcoming[i] = new TradeRecord.Due(in.getInt(), in.getLong());
            }
            return new TradeRecord(
                    id, group, STATES[flags & ~FIXED_TERM], value, terms, shape, lastDay, List.of(upcoming), since);
        }

        @SuppressWarnings("ByteBufferBackingArray") // each wraps a whole array
        private GroupKey group(ByteBuffer in) {
            int start = in.position();
            skipText(in);
            skipText(in);
            int slot = hash(in.array(), start, in.position()) & (REMEMBERED - 1);
            if (!Arrays.equals(groupBytes[slot], 0, groupBytes[slot].length, in.array(), start, in.position())) {
                groupBytes[slot] = Arrays.copyOfRange(in.array(), start, in.position());
                groups[slot] = new GroupKey(text(in.position(start)), text(in));
            }
            return groups[slot];
        }

        @SuppressWarnings("ByteBufferBackingArray")
        private static String text(ByteBuffer in) {
            int length = skipText(in);
            return new String(in.array(), in.position() - length, length, StandardCharsets.UTF_8);
        }

        private static int skipText(ByteBuffer in) {
            int first = Byte.toUnsignedInt(in.get());
            int length = first == LONG_TEXT ? in.getInt() : first;
            in.position(in.position() + length);
            return length;
        }
    }
}
