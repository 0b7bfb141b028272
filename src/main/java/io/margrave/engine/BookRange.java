package io.margrave.engine;

import io.margrave.basics.UnusableInput;
import io.margrave.engine.Inputs.TradeFile;
import io.margrave.input.job.JobKeys;
import io.margrave.input.table.Position;
import io.margrave.input.table.Split;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The rows of the book that one thread or worker values in one go. Ranges follow from the files alone, so every attempt
 * and every machine finds the same.
 */
public record BookRange(List<Slice> slices) {
    /** Enough to keep several threads evenly busy, and few enough not to litter a warehouse with small files. */
    private static final int USUAL_COUNT = 16;

    private static final long LEAST_BYTES = 2L << 20;
    private static final long MOST_BYTES = 32L << 20;

    /** Some rows of one file; {@code file} counts the job's trade files from 0. */
    record Slice(int file, Split split) {
        double shareBefore(Position position) {
            long start = split.start().offset();
            return (double) (position.offset() - start) / Math.max(1, split.end() - start);
        }
    }

    /** Cuts large files, and packs small ones together. */
    static List<BookRange> of(Inputs inputs, Consumer<UnusableInput> unusable) throws IOException {
        long bytesEach = bytesEach(inputs);
        List<BookRange> ranges = new ArrayList<>();
        List<Slice> open = new ArrayList<>();
        long openBytes = 0;
        for (int index = 0; index < inputs.trades().size(); index++) {
            TradeFile file = inputs.trades().get(index);
            List<Split> splits = List.of();
            try {
                splits = file.table().splits(bytesEach);
            } catch (UnusableInput fault) {
                unusable.accept(fault);
            }
            long bytesOfSplit =
                    splits.size() > 1 ? bytesEach : file.file().bytes().size();
            for (Split split : splits) {
                if (!open.isEmpty() && openBytes + bytesOfSplit > bytesEach) {
                    ranges.add(new BookRange(List.copyOf(open)));
                    open.clear();
                    openBytes = 0;
                }
                open.add(new Slice(index, split));
                openBytes += bytesOfSplit;
            }
        }
        ranges.add(new BookRange(List.copyOf(open)));
        return ranges;
    }

    private static long bytesEach(Inputs inputs) throws IOException {
        Integer chosen = inputs.job().find(JobKeys.PARTITION_BYTES);
        if (chosen != null) {
            return chosen;
        }
        long total = 0;
        for (TradeFile file : inputs.trades()) {
            total += file.file().bytes().size();
        }
        return Math.max(LEAST_BYTES, Math.min(MOST_BYTES, total / USUAL_COUNT + 1));
    }
}
