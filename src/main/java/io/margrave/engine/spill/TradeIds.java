package io.margrave.engine.spill;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The trade ids of a range, each with its place, from which duplicates are found without reading the book again. */
public final class TradeIds {
    static final int PLACE_BYTES = Integer.BYTES + Long.BYTES;

    /** A row of the book: {@code file} counts the job's trade files from 0. */
    public record Place(int file, long line) {}

    /** An id that several rows have, with the first two of them. */
    public record Duplicate(String id, Place first, Place second) {}

    /** Hears of each row whose id is not its own. */
    public interface Finder {
        void found(int range, Duplicate duplicate) throws IOException;
    }

    private final Spill spill = new Spill();

    public void add(String id, int file, long line) {
        spill.addPlace(id, file, line);
    }

    public Spill spill() {
        return spill;
    }

    /**
     * Compares the ids themselves, not their hashes. {@code ranges} holds the same share of each, in order.
     *
     * @return a test of whether some row has an id
     */
    public static Predicate<String> findDuplicates(List<byte[]> ranges, Finder finder) throws IOException {
        Search search = new Search(ranges);
        search.run(finder);
        return search::contains;
    }

    /** An open hash table of positions in the records: a million ids make no object, and cause no collection. */
    private static final class Search {
        private final ByteBuffer records;
        private final int[] ends;
        private final int[] firstWithId;
        private final Map<Integer, Duplicate> duplicates = new HashMap<>();

        Search(List<byte[]> ranges) {
            records = ByteBuffer.allocate(
                    ranges.stream().mapToInt(bytes -> bytes.length).sum());
            ends = new int[ranges.size()];
            Arrays.setAll(ends, range -> records.put(ranges.get(range)).position());
            int most = records.capacity() / (Integer.BYTES + PLACE_BYTES);
            firstWithId = new int[Integer.highestOneBit(most + 1) * 4];
            Arrays.fill(firstWithId, -1);
        }

        void run(Finder finder) throws IOException {
            for (int at = 0; at < records.capacity(); at = idEnd(at) + PLACE_BYTES) {
                int first = firstLike(at);
                if (first == at) {
                    continue;
                }
                Duplicate duplicate = duplicates.get(first);
                if (duplicate == null) {
                    duplicate = new Duplicate(id(first), place(first), place(at));
                    duplicates.put(first, duplicate);
                    finder.found(range(first), duplicate);
                }
                finder.found(range(at), duplicate);
            }
        }

        boolean contains(String id) {
            byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
            return firstWithId[slotOf(bytes, 0, bytes.length)] >= 0;
        }

        private int firstLike(int at) {
            int slot = slotOf(records.array(), at + Integer.BYTES, idEnd(at));
            if (firstWithId[slot] < 0) {
                firstWithId[slot] = at;
            }
            return firstWithId[slot];
        }

        /** The slot that has this id, or else the free one where it belongs. */
        private int slotOf(byte[] id, int from, int to) {
            long hash = 0;
            for (int i = from; i < to; i++) {
                hash = (hash + id[i]) * 0x9E3779B97F4A7C15L;
            }
            int mask = firstWithId.length - 1;
            for (int slot = (int) (hash >>> 32) & mask; ; slot = (slot + 1) & mask) {
                int other = firstWithId[slot];
                if (other < 0 || Arrays.equals(id, from, to, records.array(), other + Integer.BYTES, idEnd(other))) {
                    return slot;
                }
            }
        }

        private int idEnd(int at) {
            return at + Integer.BYTES + records.getInt(at);
        }

        private String id(int at) {
            return new String(records.array(), at + Integer.BYTES, records.getInt(at), StandardCharsets.UTF_8);
        }

        private Place place(int at) {
            return new Place(records.getInt(idEnd(at)), records.getLong(idEnd(at) + Integer.BYTES));
        }

        private int range(int at) {
            int range = 0;
            while (ends[range] <= at) {
                range++;
            }
            return range;
        }
    }
}
