package io.margrave.batch;

import io.margrave.output.Part;
import io.margrave.output.PartWriter;
import io.margrave.output.Staging;
import io.margrave.output.Table;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts that one partition writes: one for each table that gets a row. */
final class Parts implements Closeable {
    private final Staging staging;
    private final String name;
    private final List<PartWriter<?>> opened = new ArrayList<>();

    Parts(Staging staging, String name) {
        this.staging = staging;
        this.name = name;
    }

    <R> Rows<R> of(Table<R> table) {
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
        private final Table<R> table;
        private @Nullable PartWriter<R> writer;

        private Rows(Table<R> table) {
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
