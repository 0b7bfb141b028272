package io.margrave.engine.spill;

import io.margrave.control.GroupNotes;
import io.margrave.margin.GroupKey;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the controls note of each group, in one range or share. As with {@link PartialSums}, a group may get several records. */
public final class PartialNotes {
    private static final int OPEN_GROUPS = 4096;

    private final Spill spill = new Spill();
    private final Map<GroupKey, GroupNotes> open = new LinkedHashMap<>();
    private long weight;

    /** The notes to add to now. They may be closed by the next call. */
    public GroupNotes of(GroupKey key) {
        GroupNotes notes = open.get(key);
        if (notes == null) {
            if (open.size() == OPEN_GROUPS) {
                closeGroups();
            }
            notes = new GroupNotes();
            open.put(key, notes);
        }
        return notes;
    }

    /** At least the number of groups and findings. */
    public long weight() {
        closeGroups();
        return weight;
    }

    public Spill closeGroups() {
        try {
            for (Map.Entry<GroupKey, GroupNotes> group : open.entrySet()) {
                group.getValue().writeTo(spill.recordFor(group.getKey()));
                weight += group.getValue().weight();
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        open.clear();
        return spill;
    }

    /** Adds one share of one range's records to the totals. */
    public static void addUp(byte[] records, Map<GroupKey, GroupNotes> totals) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(records));
        while (in.available() > 0) {
            GroupKey key = Spill.readGroup(in);
            totals.computeIfAbsent(key, unused -> new GroupNotes()).addFrom(key, in);
        }
    }
}
