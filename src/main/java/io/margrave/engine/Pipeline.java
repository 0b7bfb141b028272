package io.margrave.engine;

import io.margrave.basics.UnusableInput;
import io.margrave.engine.TradeValuer.Outcome;
import io.margrave.engine.TradeValuer.PassedOver;
import io.margrave.engine.TradeValuer.Reading;
import io.margrave.engine.compare.ShareComparison;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.engine.spill.TradeIds.Duplicate;
import io.margrave.input.table.Row;
import io.margrave.margin.Holds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Read, value, sum and call. The book is cut into ranges, each is read, valued and summed by a {@link RangeValuation},
 * and a {@link ValuedBook} of them finds the duplicates, compares with the previous date and calculates the calls. A run does that in steps, with
 * checkpoints in between; every other command calls {@link #valueInMemory}. They differ only in their sinks.
 */
public final class Pipeline {
    /** Hears of each row of one range, in order, and of what became of it. */
    public interface TradeSink {
        void accept(Row row, Outcome outcome) throws IOException;
    }

    /** A book that was valued in memory, with the sink that heard each range's final outcomes. */
    public record InMemory<S>(ValuedBook book, List<RangeValuation> ranges, List<S> sinks) {}

    final Inputs inputs;
    final TradeValuer valuer;
    final Function<Row, Reading> reader;
    final Consumer<UnusableInput> unusable;
    private final List<BookRange> ranges;

    /** Values every row, and stops at a file that cannot be read. Threads may share it. */
    public static Pipeline of(Inputs inputs) throws IOException {
        return of(inputs, row -> true);
    }

    /** Passes over the other rows, but keeps their ids, since a duplicate anywhere in the book rejects a trade. */
    public static Pipeline of(Inputs inputs, Predicate<Row> wanted) throws IOException {
        TradeValuer valuer = new TradeValuer(inputs);
        return new Pipeline(
                inputs,
                valuer,
                row -> wanted.test(row) ? valuer.read(row) : new PassedOver(TradeValuer.idOf(row)),
                fault -> {
                    throw fault;
                });
    }

    /** The rest of a file is left out if {@code unusable} returns from hearing of its fault. */
    Pipeline(Inputs inputs, TradeValuer valuer, Function<Row, Reading> reader, Consumer<UnusableInput> unusable)
            throws IOException {
        this.inputs = inputs;
        this.valuer = valuer;
        this.reader = reader;
        this.unusable = unusable;
        this.ranges = BookRange.of(inputs, unusable);
    }

    public Inputs inputs() {
        return inputs;
    }

    public int rangeCount() {
        return ranges.size();
    }

    /** Rows whose id is among the {@code duplicates} are rejected. */
    public RangeValuation open(int range, Map<String, Duplicate> duplicates) {
        return new RangeValuation(this, ranges.get(range), duplicates, true);
    }

    /** With no next date to serve, trades are registered only if there is a previous one. */
    private RangeValuation openInMemory(int range, Map<String, Duplicate> duplicates) {
        return new RangeValuation(this, ranges.get(range), duplicates, inputs.previous() != null);
    }

    /** On all cores. A range that proves to hold a duplicate is valued again, into a new sink. */
    public <S extends TradeSink> InMemory<S> valueInMemory(Supplier<S> newSink) throws IOException {
        List<S> sinks = new ArrayList<>();
        List<RangeValuation> valued = new ArrayList<>();
        for (int range = 0; range < rangeCount(); range++) {
            sinks.add(newSink.get());
            valued.add(openInMemory(range, Map.of()));
        }
        drain(IntStream.range(0, rangeCount()).boxed().toList(), valued, sinks);

        Map<Integer, Map<String, Duplicate>> duplicates = new TreeMap<>();
        new ValuedBook(inputs, valued).findDuplicates((range, duplicate) -> duplicates
                .computeIfAbsent(range, unused -> new HashMap<>())
                .put(duplicate.id(), duplicate));
        duplicates.forEach((range, ofRange) -> {
            sinks.set(range, newSink.get());
            valued.set(range, openInMemory(range, ofRange));
        });
        drain(List.copyOf(duplicates.keySet()), valued, sinks);
        ValuedBook book = new ValuedBook(inputs, valued);
        List<ValuedRange> all = new ArrayList<>(valued);
        for (int share = 0; share < book.tradeShares(); share++) {
            ShareComparison comparison = book.comparison(share);
            for (Collection<ShareComparison.Match> bucket = comparison.read();
                    bucket != null;
                    bucket = comparison.read()) {
                comparison.compare(bucket);
            }
            all.add(new Compared(comparison.weight(), comparison.spills()));
        }
        return new InMemory<>(new ValuedBook(inputs, all), valued, sinks);
    }

    private record Compared(long groupRecords, Map<Spill.Kind, Spill> spills) implements ValuedRange {
        @Override
        public long rowsRead() {
            return 0;
        }

        @Override
        public Holds holds() {
            return new Holds();
        }

        @Override
        public long termBytes() {
            return 0;
        }

        @Override
        public byte[] read(Spill.Kind kind, Share share) {
            Spill spill = spills.get(kind);
            return spill == null ? new byte[0] : spill.read(share);
        }
    }

    private static void drain(List<Integer> which, List<RangeValuation> ranges, List<? extends TradeSink> sinks) {
        which.parallelStream().forEach(range -> ranges.get(range).drainInto(sinks.get(range)));
    }
}
