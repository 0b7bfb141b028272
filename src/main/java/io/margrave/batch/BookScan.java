package io.margrave.batch;

import io.margrave.batch.Partition.Slice;
import io.margrave.input.table.Cursor;
import io.margrave.input.table.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;

/** Reads every row of the book on all cores, outside any job. */
final class BookScan {

    /** Adds a row to what its partition has gathered; {@code file} counts the job's trade files from 0. */
    interface Gatherer<T> {
        void add(T gathered, int file, Row row) throws IOException;
    }

    private BookScan() {}

    /** What each partition gathered, in the book's order. */
    static <T> List<T> run(Inputs inputs, Supplier<T> empty, Gatherer<T> gatherer) {
        try {
            return Partition.of(inputs).parallelStream()
                    .map(partition -> scan(inputs, partition, empty.get(), gatherer))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T scan(Inputs inputs, Partition partition, T gathered, Gatherer<T> gatherer) {
        for (Slice slice : partition.slices()) {
            try (Cursor cursor = inputs.trades().get(slice.file()).table().cursor(slice.split())) {
                for (Row row = cursor.next(); row != null; row = cursor.next()) {
                    gatherer.add(gathered, slice.file(), row);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return gathered;
    }
}
