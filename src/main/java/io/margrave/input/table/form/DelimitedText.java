package io.margrave.input.table.form;

import io.margrave.basics.UnusableInput;
import io.margrave.input.table.form.Source.Mark;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text read with one separator. */
final class DelimitedText implements Source {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final String DECLARATION = "sep=";
    private static final int SAMPLE = 30;
    private static final int MOST_UNPACKED_SPLITS = 8;

    private final DecodedText text;
    private final char separator;

    private DelimitedText(DecodedText text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** The one that a {@code sep=} line declares, else one for each separator in the head, the likeliest first. */
    static List<Source> candidates(DecodedText text, String head) {
        int at = head.startsWith("\"") ? 1 : 0;
        if (head.regionMatches(true, at, DECLARATION, 0, DECLARATION.length())
                && head.length() > at + DECLARATION.length()) {
            char declared = head.charAt(at + DECLARATION.length());
            if (declared == '\t' || (declared > '"' && declared < 0x7F)) {
                return List.of(new DelimitedText(text, declared));
            }
        }
        List<Source> candidates = new ArrayList<>();
        for (char separator : SEPARATORS) {
            if (head.indexOf(separator) >= 0) {
                candidates.add(new DelimitedText(text, separator));
            }
        }
        if (candidates.size() > 1) {
            Map<Source, Long> regularity = new HashMap<>();
            candidates.forEach(candidate -> regularity.put(candidate, regularity(candidate)));
            candidates.sort(Comparator.comparingLong(candidate -> -regularity.getOrDefault(candidate, 0L)));
        }
        return candidates.isEmpty() ? List.of(new DelimitedText(text, ',')) : candidates;
    }

    /** Higher the more of the first records have one same number of cells, and then the more cells that is. */
    private static long regularity(Source candidate) {
        Map<Integer, Integer> recordsByWidth = new HashMap<>();
        long best = 0;
        try {
            for (Cells cells : candidate.first(Mark.START, SAMPLE)) {
                if (cells.count() > 1 && cells.fault() == null) {
                    long records = recordsByWidth.merge(cells.count(), 1, Integer::sum);
                    best = Math.max(best, records * (Limits.COLUMNS + 1) + cells.count());
                }
            }
        } catch (UnusableInput notWithThisSeparator) {
            return 0;
        }
        return best;
    }

    @Override
    public Records open(Mark from, long end) {
        return new Tokenizer(text, separator, from, end);
    }

    /** Only a pass from the start tells a line end from a quoted one, and counts lines. It does not cut cells. */
    @Override
    public List<Mark> cuts(Mark from, long bytesEach) {
        if (text.content().isStored() && text.content().storedSize() - from.offset() <= bytesEach) {
            return List.of(new Mark(text.content().storedSize(), 0));
        }
        List<Mark> cuts = new ArrayList<>();
        try (Tokenizer records = new Tokenizer(text, separator, from, Long.MAX_VALUE)) {
            boolean more = true;
            while (more) {
                more = records.skipTo(records.offset() + Math.min(bytesEach, Long.MAX_VALUE / 2));
                cuts.add(new Mark(records.offset(), records.line()));
            }
        }
        return cuts;
    }

    @Override
    public int mostSplits() {
        return text.content().isStored() ? Integer.MAX_VALUE : MOST_UNPACKED_SPLITS;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public @Nullable Charset storedAs() {
        return text.content().isStored() ? text.decoder().charset() : null;
    }
}
