package io.margrave.engine.compare;

import io.margrave.control.Controls;
import io.margrave.control.TradeComparison;
import io.margrave.control.TradeRecord;
import io.margrave.engine.spill.PartialNotes;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Compares one share of the trade ids with the previous date's, a bucket at a time. For one thread. */
public final class ShareComparison {
    private static final long ABSENT = -1;

    /** Where the two dates' records of one id are. They are decoded only as they are compared, so that none lives long. */
    public static final class Match {
        private final int hash;
        private final long first;
        private long before = ABSENT;
        private long carried = ABSENT;
        private long now = ABSENT;

        private Match(int hash, long first) {
            this.hash = hash;
            this.first = first;
        }
    }

    private final Share share;
    private final TradeRegister.Reader registers;
    private final int previousRegisters;
    private final PartialNotes notes = new PartialNotes();
    private final TradeRegister baselines = new TradeRegister();
    private final TradeComparison comparison;
    private int bucket;
    private long compared;

    /** {@code today} holds this share of each range's register. */
    public ShareComparison(Controls controls, ComparedDate previous, Share share, List<byte[]> today)
            throws IOException {
        this.share = share;
        List<byte[]> both = new ArrayList<>(previous.trades(share));
        this.previousRegisters = both.size();
        both.addAll(today);
        this.registers = new TradeRegister.Reader(both);
        this.comparison = controls.tradeComparison(notes::of);
        this.bucket = share.first();
    }

    /** The next bucket's trades; null after the last. */
    public @Nullable Collection<Match> read() {
        if (bucket == share.end()) {
            return null;
        }
        LongStream.Builder found = LongStream.builder();
        registers.forEachIn(bucket++, found);
        long[] places = found.build().toArray();
        List<Match> matches = new ArrayList<>();
        @Nullable Match[] byHash = new Match[4 * Integer.highestOneBit(places.length)];
        for (long place : places) {
            Match match = matchOf(place, byHash, matches);
            if (TradeRegister.Reader.registerOf(place) >= previousRegisters) {
                match.now = place;
            } else if (registers.isBaseline(place)) {
                match.carried = place;
            } else {
                match.before = place;
            }
        }
        return matches;
    }

    /** By open addressing. The table's length is a power of two, and it is never full. */
    private Match matchOf(long place, @Nullable Match[] byHash, List<Match> matches) {
        int hash = registers.hashOfId(place);
        for (int probe = hash; ; probe++) {
            int slot = probe & (byHash.length - 1);
            Match match = byHash[slot];
            if (match == null) {
                match = new Match(hash, place);
                byHash[slot] = match;
                matches.add(match);
                return match;
            }
            if (match.hash == hash && registers.haveSameId(match.first, place)) {
                return match;
            }
        }
    }

    private @Nullable TradeRecord recordAt(long place) {
        return place == ABSENT ? null : registers.read(place);
    }

    public void compare(Collection<Match> matches) {
        for (Match match : matches) {
            TradeRecord baseline =
                    comparison.compare(recordAt(match.before), recordAt(match.carried), recordAt(match.now));
            if (baseline != null) {
                baselines.add(baseline);
            }
        }
        compared += matches.size();
    }

    public long compared() {
        return compared;
    }

    /** From 0 to 1. */
    public double done() {
        return (double) (bucket - share.first()) / (share.end() - share.first());
    }

    public long weight() {
        return notes.weight();
    }

    /** The groups' notes, and the baselines that the next date needs. */
    public Map<Spill.Kind, Spill> spills() {
        return Map.of(Spill.Kind.NOTES, notes.closeGroups(), Spill.Kind.REGISTER, baselines.spill());
    }
}
