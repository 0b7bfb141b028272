package io.margrave.input.table.form;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to read a file as records: a text with one separator, or one sheet of a workbook. Safe to share. */
public interface Source {

    /** A place between two records. An offset counts bytes in a text, and rows in any other form. */
    record Mark(long offset, long line) {
        public static final Mark START = new Mark(0, 1);
    }

    /** The records that start from this mark, and before the offset {@code end}. */
    Records open(Mark from, long end);

    default Records open(Mark from) {
        return open(from, Long.MAX_VALUE);
    }

    /** Marks about {@code bytesEach} apart after {@code from}. The last is the end, whose line need not be known. */
    List<Mark> cuts(Mark from, long bytesEach);

    /** Few, where a mark is reached only by reading all that is before it. */
    default int mostSplits() {
        return Integer.MAX_VALUE;
    }

    /** What separates the cells of a text; 0 in a form whose cells cannot slip out of their columns. */
    default char separator() {
        return 0;
    }

    /** The name of the sheet, if this is one. */
    default String sheet() {
        return "";
    }

    default List<Cells> first(Mark from, int most) {
        List<Cells> first = new ArrayList<>();
        try (Records records = open(from)) {
            for (Cells cells; first.size() < most && (cells = records.next()) != null; ) {
                first.add(cells);
            }
        }
        return first;
    }

    /** Null unless the file itself is text that a line can be added to. */
    default @Nullable Charset storedAs() {
        return null;
    }
}
