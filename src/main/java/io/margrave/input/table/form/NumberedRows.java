package io.margrave.input.table.form;

import java.util.ArrayList;
import java.util.List;

/** A source whose offsets count rows. */
abstract class NumberedRows implements Source {
    /** About the size of a trade's row as text, so that all forms split alike. */
    private static final int BYTES_A_ROW = 128;

    /** The offset of the end. */
    abstract long rowCount();

    @Override
    public final List<Mark> cuts(Mark from, long bytesEach) {
        long end = Math.max(rowCount(), from.offset());
        long step = Math.max(1, bytesEach / BYTES_A_ROW);
        List<Mark> cuts = new ArrayList<>();
        for (long at = from.offset() + step; at < end; at += step) {
            cuts.add(new Mark(at, at + 1));
        }
        cuts.add(new Mark(end, end + 1));
        return cuts;
    }
}
