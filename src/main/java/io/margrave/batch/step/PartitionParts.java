package io.margrave.batch.step;

import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.parquet.PartWriter;
import io.margrave.output.publish.Staging;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts that one partition writes: one for each table that gets a row. */
final class PartitionParts implements Closeable {
    private final Staging staging;
    private final String name;
    private final List<PartWriter<?>> opened = new ArrayList<>();

    PartitionParts(Staging staging, String name) {
        this.staging = staging;
        this.name = name;
    }

    <R> Rows<R> of(OutputTable<R> table) {
        return new Rows<>(table);
    }

    List<Part> finish() throws IOException {
        List<Part> parts = new ArrayList<>();
        for (PartWriter<?> writer : opened) {
            parts.add(writer.finish());
        }
        return parts;
    }

    /** Closes every writer, even on a full disk, where each of them fails. */
    @Override
    public void close() throws IOException {
        if (!opened.isEmpty()) {
            PartWriter<?> last = opened.remove(opened.size() - 1);
            try (last) {
                close();
            }
        }
    }

    final class Rows<R> {
        private final OutputTable<R> table;
        private @Nullable PartWriter<R> writer;

        private Rows(OutputTable<R> table) {
            this.table = table;
        }

        void write(R row) throws IOException {
            if (writer == null) {
                writer = staging.open(table, name);
                opened.add(writer);
            }
            writer.write(row);
        }

        void writeAll(List<R> rows) throws IOException {
            for (R row : rows) {
                write(row);
            }
        }
    }
}
