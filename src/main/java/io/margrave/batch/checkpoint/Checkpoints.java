package io.margrave.batch.checkpoint;

import io.margrave.engine.ValuedRange;
import io.margrave.engine.compare.TradeRegister;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

    /** Stores those that are not empty. A register is published with the date, and the others are the run's own. */
    public List<StoredFile> spill(String name, Map<Spill.Kind, Spill> spills) throws IOException {
        List<StoredFile> stored = new ArrayList<>();
        for (Map.Entry<Spill.Kind, Spill> spill : new TreeMap<>(spills).entrySet()) {
            if (!spill.getValue().isEmpty()) {
                String path = name + suffixOf(spill.getKey());
                byte[] content = spill.getValue().toFileContent();
                staging.writeWhole(file(path), content);
                stored.add(StoredFile.of(content, path));
            }
        }
        return stored;
    }

    private static String suffixOf(Spill.Kind kind) {
        return kind == Spill.Kind.REGISTER
                ? TradeRegister.SUFFIX
                : "." + kind.name().toLowerCase(Locale.ROOT);
    }

    /**
     * Deletes the registers that are none of these checkpoints', as when a range was valued a second time.
     *
     * @return the others, by their paths in the date's folder
     */
    public List<StoredFile> keepRegistersOf(List<Checkpoint> checkpoints) throws IOException {
        List<StoredFile> kept = checkpoints.stream()
                .flatMap(checkpoint -> checkpoint.spills().stream())
                .filter(spill -> spill.path().endsWith(TradeRegister.SUFFIX))
                .map(spill ->
                        new StoredFile(file(spill.path()).relativeTo(staging.day()), spill.bytes(), spill.sha256()))
                .toList();
        Set<String> paths = kept.stream().map(StoredFile::path).collect(Collectors.toSet());
        for (Location register : staging.day().resolve(TradeRegister.FOLDER).list()) {
            if (!paths.contains(register.relativeTo(staging.day()))) {
                register.delete();
            }
        }
        return kept;
    }

    /** What a checkpoint of the valuation or of the comparison proves. */
    public ValuedRange rangeOf(Checkpoint checkpoint) {
        return new ValuedRange() {
            @Override
            public long rowsRead() {
                return checkpoint.totals().read();
            }

            @Override
            public long groupRecords() {
                return checkpoint.totals().groups();
            }

            @Override
            public long termBytes() {
                return checkpoint.spills().stream()
                        .filter(spill -> spill.path().endsWith(suffixOf(Spill.Kind.TERMS)))
                        .mapToLong(StoredFile::bytes)
                        .sum();
            }

            @Override
            public Holds holds() {
                return checkpoint.holds();
            }

            @Override
            public byte[] read(Spill.Kind kind, Share share) throws IOException {
                for (StoredFile spill : checkpoint.spills()) {
                    if (spill.path().endsWith(suffixOf(kind))) {
                        return Spill.read(file(spill.path()), share);
                    }
                }
                return new byte[0];
            }
        };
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
        return name.endsWith(TradeRegister.SUFFIX)
                ? staging.day().resolve(TradeRegister.FOLDER + "r" + staging.revision() + "-" + name)
                : staging.work().resolve(name);
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
