package io.margrave.margin;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts the rejected rows whose group is in doubt, by the agreements that they hold. A row whose group is certain is
 * counted in that group's {@link GroupSums} instead. Not thread-safe: keep one for each thread, and merge them.
 */
public final class Holds {
    private final Map<String, Long> byAgreement = new TreeMap<>();
    private long onEveryGroup;

    public void add(Hold hold) {
        if (hold.everyGroup()) {
            onEveryGroup++;
        }
        for (String agreementId : hold.agreements()) {
            byAgreement.merge(agreementId, 1L, Long::sum);
        }
    }

    public void addAll(Holds other) {
        onEveryGroup += other.onEveryGroup;
        other.byAgreement.forEach((agreementId, rows) -> byAgreement.merge(agreementId, rows, Long::sum));
    }

    /** How many rows may belong to any group of this agreement. */
    long on(String agreementId) {
        return onEveryGroup + byAgreement.getOrDefault(agreementId, 0L);
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeLong(onEveryGroup);
        out.writeInt(byAgreement.size());
        for (Map.Entry<String, Long> entry : byAgreement.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeLong(entry.getValue());
        }
    }

    public static Holds readFrom(DataInput in) throws IOException {
        Holds holds = new Holds();
        holds.onEveryGroup = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            holds.byAgreement.put(in.readUTF(), in.readLong());
        }
        return holds;
    }
}
