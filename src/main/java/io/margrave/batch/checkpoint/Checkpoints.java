package io.margrave.batch.checkpoint;

import io.margrave.engine.RangeValuation;
import io.margrave.engine.ValuedRange;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.margin.Holds;
import io.margrave.output.StoredFile;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.Staging;
import io.margrave.storage.Location;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoints of one run. Each is written after the files that it names, and appears whole or not at all. A
 * partition always gives the same bytes, so it does no harm if two workers write it.
 */
public final class Checkpoints {
    private static final int FORMAT = 2;

    private final Staging staging;

    public Checkpoints(Staging staging) {
        this.staging = staging;
    }

    public List<StoredFile> spill(String name, RangeValuation range) throws IOException {
        List<Spill> spills = range.spills();
        return List.of(spill(name + ".ids", spills.get(0)), spill(name + ".sums", spills.get(1)));
    }

    private StoredFile spill(String name, Spill spill) throws IOException {
        staging.writeWhole(file(name), spill.toFileContent());
        return StoredFile.of(file(name), name);
    }

    /** The range that a checkpoint of the valuation step proves. */
    public ValuedRange rangeOf(Checkpoint checkpoint) {
        return new StoredRange(
                checkpoint.totals().read(),
                checkpoint.totals().groups(),
                checkpoint.holds(),
                file(checkpoint.spills().get(0).path()),
                file(checkpoint.spills().get(1).path()));
    }

    private record StoredRange(long rowsRead, long groupRecords, Holds holds, Location idsFile, Location sumsFile)
            implements ValuedRange {
        @Override
        public byte[] ids(Share share) throws IOException {
            return Spill.read(idsFile, share);
        }

        @Override
        public byte[] sums(Share share) throws IOException {
            return Spill.read(sumsFile, share);
        }
    }

    public void commit(String name, Checkpoint checkpoint) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(FORMAT);
        checkpoint.writeTo(out);
        out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
        staging.writeWhole(file(name + ".checkpoint"), bytes.toByteArray());
    }

    /** The checkpoint, or null if it is absent or itself damaged. */
    public @Nullable Checkpoint find(String name) throws IOException {
        Location file = file(name + ".checkpoint");
        if (!file.exists()) {
            return null;
        }
        byte[] bytes = file.readAllBytes();
        int length = bytes.length - Long.BYTES;
        if (length < Integer.BYTES || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
            return null;
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        return in.readInt() == FORMAT ? Checkpoint.readFrom(in) : null;
    }

    /** The checkpoint of a partition that has completed. */
    public Checkpoint get(String name) throws IOException {
        Checkpoint checkpoint = find(name);
        if (checkpoint == null) {
            throw new IOException("The checkpoint " + name + " in " + staging.work() + " is missing or damaged");
        }
        return checkpoint;
    }

    /** Whether every file that it names is still as it was written. */
    public boolean isIntact(Checkpoint checkpoint) throws IOException {
        for (Part part : checkpoint.parts()) {
            if (!staging.isIntact(part)) {
                return false;
            }
        }
        for (StoredFile spill : checkpoint.spills()) {
            Location file = file(spill.path());
            if (!file.exists() || !StoredFile.of(file, spill.path()).equals(spill)) {
                return false;
            }
        }
        return true;
    }

    public void discard(String name) throws IOException {
        file(name + ".checkpoint").delete();
    }

    Location file(String name) {
        return staging.work().resolve(name);
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
