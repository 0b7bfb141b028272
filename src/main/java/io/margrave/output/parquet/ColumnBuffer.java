package io.margrave.output.parquet;

import java.util.BitSet;
import org.apache.parquet.format.Statistics;

/** One column's cells, held until their row group is full. Empty cells are only marked. */
abstract sealed class ColumnBuffer permits NumberBuffer, BytesBuffer {
    static final int FIRST_CAPACITY = 256;
    /** A dictionary is used where a value appears this often on average. */
    static final int REPEATS = 4;

    final ColumnType type;
    final BitSet emptyRows = new BitSet();
    /** The cells that are not empty. */
    int count;

    ColumnBuffer(ColumnType type) {
        this.type = type;
    }

    /**
     * Lists the distinct values in order of appearance, and gives each value's index in that list.
     *
     * @return how many there are; 0, with nothing written, if they are too many to be worth it
     */
    abstract int writeDictionary(Page page, int[] indexes);

    int largestDictionary() {
        return count / REPEATS + 1;
    }

    abstract void writePlain(Page page);

    /** Adds the least and greatest of the values written, by which a query skips row groups. */
    abstract void addRange(Statistics statistics);

    void clear() {
        emptyRows.clear();
        count = 0;
    }
}
