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

    /** Of those rows, the ones that their likeliest group counts itself. */
    private final Map<GroupKey, Long> countedByGroup = new TreeMap<>();

    private long onEveryGroup;

    public void add(Hold hold) {
        if (hold.everyGroup()) {
            onEveryGroup++;
        }
        for (String agreementId : hold.agreements()) {
            byAgreement.merge(agreementId, 1L, Long::sum);
        }
        if (hold.group() != null && hold.agreements().contains(hold.group().agreementId())) {
            countedByGroup.merge(hold.group(), 1L, Long::sum);
        }
    }

    public void addAll(Holds other) {
        onEveryGroup += other.onEveryGroup;
        other.byAgreement.forEach((agreementId, rows) -> byAgreement.merge(agreementId, rows, Long::sum));
        other.countedByGroup.forEach((key, rows) -> countedByGroup.merge(key, rows, Long::sum));
    }

    /** How many rows may belong to the group, besides those that it counts itself. */
    long on(GroupKey key) {
        return onEveryGroup + byAgreement.getOrDefault(key.agreementId(), 0L) - countedByGroup.getOrDefault(key, 0L);
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeLong(onEveryGroup);
        out.writeInt(byAgreement.size());
        for (Map.Entry<String, Long> entry : byAgreement.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeLong(entry.getValue());
        }
        out.writeInt(countedByGroup.size());
        for (Map.Entry<GroupKey, Long> entry : countedByGroup.entrySet()) {
            out.writeUTF(entry.getKey().agreementId());
            out.writeUTF(entry.getKey().groupId());
            out.writeLong(entry.getValue());
        }
    }

    public static Holds readFrom(DataInput in) throws IOException {
        Holds holds = new Holds();
        holds.onEveryGroup = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            holds.byAgreement.put(in.readUTF(), in.readLong());
        }
        for (int left = in.readInt(); left > 0; left--) {
            holds.countedByGroup.put(new GroupKey(in.readUTF(), in.readUTF()), in.readLong());
        }
        return holds;
    }
}
