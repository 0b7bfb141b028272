package io.margrave.engine.compare;

import io.margrave.control.Controls;
import io.margrave.control.TradeComparison;
import io.margrave.control.TradeRecord;
import io.margrave.engine.spill.PartialNotes;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares one share of the trade ids with the previous date's, a bucket at a time. For one thread. */
public final class ShareComparison {
    /** What the two dates have of one id. */
    public static final class Match {
        private @Nullable TradeRecord before;
        private @Nullable TradeRecord carried;
        private @Nullable TradeRecord now;
    }

    private final Share share;
    private final TradeRegister.Reader previous;
    private final TradeRegister.Reader today;
    private final PartialNotes notes = new PartialNotes();
    private final TradeRegister baselines = new TradeRegister();
    private final TradeComparison comparison;
    private int bucket;
    private long compared;

    /** {@code today} holds this share of each range's register. */
    public ShareComparison(Controls controls, ComparedDate previous, Share share, List<byte[]> today)
            throws IOException {
        this.share = share;
        this.previous = new TradeRegister.Reader(previous.trades(share));
        this.today = new TradeRegister.Reader(today);
        this.comparison = controls.tradeComparison(notes::of);
        this.bucket = share.first();
    }

    /** The next bucket's trades; null after the last. */
    public @Nullable Collection<Match> read() {
        if (bucket == share.end()) {
            return null;
        }
        Map<String, Match> matches = new LinkedHashMap<>();
        previous.forEachIn(bucket, trade -> {
            Match match = matches.computeIfAbsent(trade.id(), unused -> new Match());
            if (trade.since() == 0) {
                match.before = trade;
            } else {
                match.carried = trade;
            }
        });
        today.forEachIn(bucket++, trade -> matches.computeIfAbsent(trade.id(), unused -> new Match()).now = trade);
        return matches.values();
    }

    public void compare(Collection<Match> matches) {
        for (Match match : matches) {
            TradeRecord baseline = comparison.compare(match.before, match.carried, match.now);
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
