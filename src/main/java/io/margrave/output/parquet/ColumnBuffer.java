package io.margrave.output.parquet;

import java.util.BitSet;
import org.apache.parquet.format.Statistics;

/** One column's cells, held until their row group is full. Empty cells are only marked. */
abstract sealed class ColumnBuffer permits NumberBuffer, BytesBuffer {
    static final int FIRST_CAPACITY = 256;
    /** A dictionary is used where a value appears this often on average. */
    static final int REPEATS = 4;
    /** Entries that a column may gather before its values must be seen to repeat. */
    static final int FREE_ENTRIES = 4096;

    final ColumnType type;
    final BitSet emptyRows = new BitSet();
    /** The cells that are not empty. */
    int count;

    private int empties;

    ColumnBuffer(ColumnType type) {
        this.type = type;
    }

    public final void addEmpty(int rows) {
        emptyRows.set(rows(), rows() + rows);
        empties += rows;
    }

    final int rows() {
        return count + empties;
    }

    /**
     * Lists the distinct values in order of appearance.
     *
     * @return how many there are; 0, with nothing written, if they are too many to be worth it
     */
    abstract int writeDictionary(Page page);

    /** Each value's index in the dictionary just written. */
    abstract void writeIndexes(int bits, Page page);

    int largestDictionary() {
        return count / REPEATS + 1;
    }

    abstract void writePlain(Page page);

    /** Adds the least and greatest of the values written, by which a query skips row groups. */
    abstract void addRange(Statistics statistics, boolean inDictionary);

    void clear() {
        emptyRows.clear();
        count = 0;
        empties = 0;
    }
}
