package io.margrave.batch.checkpoint;

import io.margrave.basics.Warnings.Warning;
import io.margrave.engine.PaymentsDue;
import io.margrave.engine.spill.Spill;
import io.margrave.margin.Holds;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.Part;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished partition: the closed files that it wrote, and what later steps need to know of it.
 *
 * @param spills empty for the margin step
 * @param holds empty for the margin step
 * @param payments empty for the margin step
 *
 */
public record Checkpoint(
        List<Part> parts,
        List<StoredFile> spills,
        Totals totals,
        Holds holds,
        PaymentsDue payments,
        List<Warning> warnings) {

    /** Of a step that reads no trades. */
    public Checkpoint(List<Part> parts, Totals totals, List<Warning> warnings) {
        this(parts, List.of(), totals, new Holds(), new PaymentsDue(), warnings);
    }

    /**
     * What a partition counted by itself, to be compared with what its files hold.
     *
     * @param read rows of the book, or groups
     * @param rejected rows that it wrote to {@code rejects}
     * @param groups records of group sums that it wrote
     * @param trades in the group sums that it read
     * @param value of the trades in the group sums that it read, whatever their currency
     * @param overflowed a group's sums were too large to keep, so that it is HELD and {@code value} means nothing
     */
    public record Totals(long read, long rejected, long groups, long trades, BigDecimal value, boolean overflowed) {

        public static Totals ofRows(long read, long rejected, long groups) {
            return new Totals(read, rejected, groups, 0, BigDecimal.ZERO, false);
        }

        public static Totals of(List<Checkpoint> checkpoints) {
            return checkpoints.stream().map(Checkpoint::totals).reduce(ofRows(0, 0, 0), Totals::plus);
        }

        private Totals plus(Totals other) {
            return new Totals(
                    read + other.read,
                    rejected + other.rejected,
                    groups + other.groups,
                    trades + other.trades,
                    value.add(other.value),
                    overflowed || other.overflowed);
        }
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeInt(parts.size());
        for (Part part : parts) {
            part.writeTo(out);
        }
        out.writeInt(spills.size());
        for (StoredFile spill : spills) {
            out.writeUTF(spill.path());
            out.writeLong(spill.bytes());
            out.writeUTF(spill.sha256());
        }
        out.writeLong(totals.read);
        out.writeLong(totals.rejected);
        out.writeLong(totals.groups);
        out.writeLong(totals.trades);
        out.writeUTF(totals.value.toPlainString());
        out.writeBoolean(totals.overflowed);
        holds.writeTo(out);
        payments.writeTo(out);

        out.writeInt(warnings.size());
        for (Warning warning : warnings) {
            out.writeUTF(warning.code());
            Spill.writeText(out, warning.message());
        }
    }

    static Checkpoint readFrom(DataInput in) throws IOException {
        return new Checkpoint(
                readList(in, () -> Part.readFrom(in)),
                readList(in, () -> new StoredFile(in.readUTF(), in.readLong(), in.readUTF())),
                new Totals(
                        in.readLong(),
                        in.readLong(),
                        in.readLong(),
                        in.readLong(),
                        new BigDecimal(in.readUTF()),
                        in.readBoolean()),
                Holds.readFrom(in),
                PaymentsDue.readFrom(in),
                readList(in, () -> new Warning(in.readUTF(), Spill.readText(in))));
    }

    private interface Element<T> {
        T read() throws IOException;
    }

    private static <T> List<T> readList(DataInput in, Element<T> element) throws IOException {
        List<T> list = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            list.add(element.read());
        }
        return list;
    }
}
