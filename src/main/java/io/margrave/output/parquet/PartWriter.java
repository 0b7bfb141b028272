package io.margrave.output.parquet;

import io.margrave.basics.Days;
import io.margrave.input.job.Compression;
import io.margrave.output.FingerprintingStream;
import io.margrave.storage.Draft;
import io.margrave.storage.Location;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;

/** Writes one part, which appears only when it is finished. Not thread-safe. */
public final class PartWriter<R> implements Closeable {
    /** Makes a page of amounts 1 MB, Parquet's usual size. */
    static final int ROWS_IN_GROUP = 1 << 17;
    /** Bounds the memory that long texts take. */
    private static final int CHARACTERS_IN_GROUP = 1 << 24;

    private final OutputTable<R> table;
    private final OutputColumn<R, ?> dateColumn;
    private final int valuationDay;
    private final Draft draft;
    private final OutputStream buffered;
    private final String path;
    private final OutputCells cells;
    private final FingerprintingStream out;
    private final ParquetEncoder encoder;
    private final ControlTotal total = new ControlTotal();

    private long items;
    private long flushedRows;
    private int bufferedRows;

    public PartWriter(
            OutputTable<R> table,
            LocalDate date,
            Compression compression,
            Location temporary,
            Location day,
            String path)
            throws IOException {
        this.table = table;
        this.path = path;
        List<OutputColumn<R, ?>> columns = table.storedColumns();
        dateColumn = columns.get(0);
        valuationDay = Days.of(date);
        cells = new OutputCells(columns);
        draft = Draft.of(day.resolve(path), temporary);
        buffered = new BufferedOutputStream(draft, 1 << 16);
        out = new FingerprintingStream(buffered);
        encoder = new ParquetEncoder(out, columns, compression);
    }

    /** After a failure the part is of no use, and can only be closed. */
    public void write(R item) throws IOException {
        int rows = table.filler().rows(item);
        if (bufferedRows + rows > ROWS_IN_GROUP || (++items % 64 == 0 && cells.characters() > CHARACTERS_IN_GROUP)) {
            flush();
        }
        table.filler().fill(item, cells);
        bufferedRows += rows;
    }

    private void flush() throws IOException {
        if (bufferedRows == 0) {
            return;
        }
        ((NumberBuffer) cells.of(dateColumn)).fill(valuationDay, bufferedRows);
        encoder.writeRowGroup(cells, bufferedRows);
        if (table.control() != null) {
            ((NumberBuffer) cells.of(table.control())).addTo(total);
        }
        cells.clear();
        flushedRows += bufferedRows;
        bufferedRows = 0;
    }

    /** Syncs the file and gives it its name, replacing any earlier part of that name. */
    public Part finish() throws IOException {
        flush();
        encoder.writeFooter(table.name(), flushedRows);
        buffered.flush();
        draft.commit();
        return new Part(table.name(), out.finish(path), flushedRows, total.value());
    }

    /** Leaves nothing of a part that was not finished. */
    @Override
    public void close() throws IOException {
        draft.close();
    }
}
