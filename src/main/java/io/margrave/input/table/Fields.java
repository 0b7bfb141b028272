package io.margrave.input.table;

import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.table.form.Cells;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that one file has, bound once to their positions. */
final class Fields {
    private static final int PATTERN_BITS = 10;

    private final String file;
    private final Field[] all;
    /** A bit for each cell that is under one of them. */
    private final long[] named;

    private final UnknownTerm[] unknownTerms;
    private final @Nullable Field[] byNumber;

    /** Threads share it without a lock, since a lost entry is only made again. */
    private final @Nullable FilledColumns[] byPattern = new FilledColumns[1 << PATTERN_BITS];

    Fields(
            InputFile file,
            List<Heading> headings,
            List<UnknownTerm> unknownTerms,
            ColumnConventions evidence,
            Warnings warnings) {
        this.file = file.name();
        this.unknownTerms = unknownTerms.toArray(new UnknownTerm[0]);
        all = new Field[headings.size()];
        int highest = 0;
        for (int i = 0; i < all.length; i++) {
            all[i] = new Field(file, headings.get(i), evidence, warnings);
            highest = Math.max(highest, all[i].column().number());
        }
        BitSet positions = new BitSet();
        headings.forEach(heading -> positions.set(heading.position()));
        named = positions.toLongArray();
        byNumber = new Field[highest + 1];
        for (Field field : all) {
            byNumber[field.column().number()] = field;
        }
    }

    String file() {
        return file;
    }

    int highestNumber() {
        return byNumber.length - 1;
    }

    UnknownTerm[] unknownTerms() {
        return unknownTerms;
    }

    FilledColumns filledIn(Cells cells) {
        long[] pattern = new long[named.length];
        long hash = 0;
        for (int word = 0; word < pattern.length; word++) {
            pattern[word] = cells.filledBits(word) & named[word];
            hash = (hash + pattern[word]) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> (Long.SIZE - PATTERN_BITS));
        FilledColumns filled = byPattern[slot];
        if (filled == null || !Arrays.equals(filled.pattern, pattern)) {
            filled = new FilledColumns(pattern, this, cells);
            byPattern[slot] = filled;
        }
        return filled;
    }

    Field[] all() {
        return all;
    }

    @Nullable
    Field find(Column column) {
        return column.number() < byNumber.length ? byNumber[column.number()] : null;
    }
}
