package io.margrave.input.publisher;

import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.input.table.Document;
import io.margrave.input.table.Document.Line;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** The records of a publisher's text file. */
final class Lines {
    private static final int WITNESSES = 3;

    private Lines() {}

    /** The cells of one of the first records, counted from 0; none if there is no such record. */
    static List<String> cells(Document document, int record) {
        List<Line> first = document.firstRecords();
        return record < first.size() ? first.get(record).cells() : List.of();
    }

    /** Empty past the record's end. */
    static String cell(List<String> cells, int position) {
        return position < cells.size() ? cells.get(position) : "";
    }

    /** Whether the cell is one of these words, in any case. */
    static boolean is(List<String> cells, int position, String... words) {
        return Arrays.stream(words).anyMatch(cell(cells, position)::equalsIgnoreCase);
    }

    /** The line's cells, if it has no fewer than its header and nothing beyond. */
    static List<String> under(List<String> header, Line line) {
        List<String> cells = line.cells();
        if (cells.size() < header.size()
                || !String.join("", cells.subList(header.size(), cells.size())).isEmpty()) {
            throw PublishedValues.damaged(
                    "The row has " + cells.size() + " cells, and its header has " + header.size() + ".");
        }
        return cells;
    }

    /** Reads each record after the first so many, and refuses a file that stops in the middle of a number. */
    static void read(Document document, int skipped, RateSink rates, Consumer<Line> reader) {
        long lastSkipped =
                skipped == 0 ? 0 : document.firstRecords().get(skipped - 1).number();
        // A workbook stores no blank cells, whereas a short row of text has lost some.
        int leastWidth = document.head().isEmpty()
                ? document.firstRecords().stream()
                        .mapToInt(line -> line.cells().size())
                        .max()
                        .orElse(0)
                : 0;
        Deque<Line> latest = new ArrayDeque<>();
        document.forEachRecord(line -> {
            if (line.number() > lastSkipped) {
                rates.at(line.number(), () -> reader.accept(padded(line, leastWidth)));
                latest.addLast(line);
                if (latest.size() > WITNESSES + 1) {
                    latest.removeFirst();
                }
            }
        });
        Line last = latest.pollLast();
        if (last != null && isShorterThanAll(last, latest) && !endsWithLineEnd(document)) {
            Refusal cut = PublishedValues.damaged(
                    "The last number is shorter than those above it, so the file seems cut off.");
            throw new UnusableInput(cut.at(document.file().name(), last.number()));
        }
    }

    private static Line padded(Line line, int width) {
        List<String> cells = new ArrayList<>(line.cells());
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        return new Line(line.number(), cells);
    }

    private static boolean isShorterThanAll(Line last, Collection<Line> above) {
        int places = lastPlaces(last);
        int fewestAbove = above.stream()
                .mapToInt(Lines::lastPlaces)
                .filter(each -> each >= 0)
                .min()
                .orElse(0);
        return places >= 0 && places < fewestAbove;
    }

    /** Negative if the line does not end in a number. */
    private static int lastPlaces(Line line) {
        String text = line.cells().get(line.cells().size() - 1).replace(',', '.');
        if (!text.matches("-?\\d+\\.?\\d*")) {
            return -1;
        }
        return text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
    }

    /** True also of a workbook, which has no text to cut. */
    private static boolean endsWithLineEnd(Document document) {
        try (Reader text = document.reader()) {
            char[] buffer = new char[1 << 13];
            char last = '\n';
            for (int count = text.read(buffer); count > 0; count = text.read(buffer)) {
                last = buffer[count - 1];
            }
            return last == '\n' || last == '\r';
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
