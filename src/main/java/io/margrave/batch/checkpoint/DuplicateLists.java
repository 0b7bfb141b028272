package io.margrave.batch.checkpoint;

import io.margrave.engine.ValuedBook;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.TradeIds.Duplicate;
import io.margrave.engine.spill.TradeIds.Place;
import io.margrave.storage.Location;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** For each partition, a file of its trade ids that are not unique in the book. */
public final class DuplicateLists {

    private record Draft(Location file, DataOutputStream out) {}

    private final Checkpoints checkpoints;

    public DuplicateLists(Checkpoints checkpoints) {
        this.checkpoints = checkpoints;
    }

    /** Searches the book, and gives the partitions that now have a list. */
    public List<Integer> write(ValuedBook book) throws IOException {
        Map<Integer, Draft> drafts = new TreeMap<>();
        try {
            book.findDuplicates((partition, duplicate) -> append(duplicate, draft(drafts, partition)));
        } finally {
            for (Draft draft : drafts.values()) {
                draft.out().close();
            }
        }
        for (Map.Entry<Integer, Draft> draft : drafts.entrySet()) {
            draft.getValue().file().renameTo(checkpoints.file(name(draft.getKey())));
        }
        return List.copyOf(drafts.keySet());
    }

    public Map<String, Duplicate> read(int partition) throws IOException {
        Map<String, Duplicate> byId = new HashMap<>();
        DataInputStream in = new DataInputStream(
                new ByteArrayInputStream(checkpoints.file(name(partition)).readAllBytes()));
        while (in.available() > 0) {
            String id = Spill.readText(in);
            byId.put(
                    id,
                    new Duplicate(id, new Place(in.readInt(), in.readLong()), new Place(in.readInt(), in.readLong())));
        }
        return byId;
    }

    private DataOutputStream draft(Map<Integer, Draft> drafts, int partition) throws IOException {
        Draft draft = drafts.get(partition);
        if (draft == null) {
            Location file = checkpoints.file(name(partition) + ".draft");
            draft = new Draft(file, new DataOutputStream(new BufferedOutputStream(file.create())));
            drafts.put(partition, draft);
        }
        return draft.out();
    }

    private static void append(Duplicate duplicate, DataOutputStream out) throws IOException {
        Spill.writeText(out, duplicate.id());
        for (Place place : List.of(duplicate.first(), duplicate.second())) {
            out.writeInt(place.file());
            out.writeLong(place.line());
        }
    }

    private static String name(int partition) {
        return "duplicates-" + partition + ".list";
    }
}
