package io.margrave.engine.spill;

import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupSums;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A range's exact sums for each group. Only so many groups are open at a time; a group that comes up again later
 * gets a second record, and {@link #addUp} merges them.
 */
public final class PartialSums {
    private static final int OPEN_GROUPS = 2048;

    private final Spill spill = new Spill();
    private final Map<GroupKey, GroupSums> open = new LinkedHashMap<>();
    private long records;

    /** The sums to add to now. They may be closed by the next call. */
    public GroupSums of(GroupKey key) throws IOException {
        GroupSums sums = open.get(key);
        if (sums == null) {
            if (open.size() == OPEN_GROUPS) {
                closeGroups();
            }
            sums = new GroupSums();
            open.put(key, sums);
            records++;
        }
        return sums;
    }

    /** At least the number of groups. */
    public long records() {
        return records;
    }

    public Spill closeGroups() throws IOException {
        for (Map.Entry<GroupKey, GroupSums> group : open.entrySet()) {
            group.getValue().writeTo(spill.recordFor(group.getKey()));
        }
        open.clear();
        return spill;
    }

    /** Adds one share of one range's records to the totals. */
    public static void addUp(byte[] records, Map<GroupKey, GroupSums> totals) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(records));
        while (in.available() > 0) {
            GroupKey key = Spill.readGroup(in);
            GroupSums sums = GroupSums.readFrom(in);
            GroupSums earlier = totals.putIfAbsent(key, sums);
            if (earlier != null) {
                earlier.addAll(sums);
            }
        }
    }
}
