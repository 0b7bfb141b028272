package io.margrave.output.parquet;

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
    private final Draft draft;
    private final OutputStream buffered;
    private final String path;
    private final OutputColumn.Source<R, ?>[] sources;
    private final ColumnBuffer[] buffers;
    private final FingerprintingStream out;
    private final ParquetEncoder encoder;
    private final ControlTotal total = new ControlTotal();

    /** Their number divides {@link #ROWS_IN_GROUP}. */
    @SuppressWarnings("unchecked")
    private final R[] waiting = (R[]) new Object[64];

    private int waitingRows;
    private long flushedRows;
    private int bufferedRows;
    private long bufferedCharacters;

    @SuppressWarnings("unchecked")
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
        List<OutputColumn<R, ?>> columns = table.storedColumns(date);
        sources = (OutputColumn.Source<R, ?>[]) new OutputColumn.Source<?, ?>[columns.size()];
        buffers = new ColumnBuffer[columns.size()];
        NumberDictionary dictionary = new NumberDictionary();
        for (OutputColumn<R, ?> column : columns) {
            sources[column.position] = column.source;
            buffers[column.position] =
                    column.type.isBytes() ? new BytesBuffer(column.type) : new NumberBuffer(column.type, dictionary);
        }
        draft = Draft.of(day.resolve(path), temporary);
        buffered = new BufferedOutputStream(draft, 1 << 16);
        out = new FingerprintingStream(buffered);
        encoder = new ParquetEncoder(out, columns, compression);
    }

    /** The row must not change afterwards. After a failure the part is of no use, and can only be closed. */
    public void write(R row) throws IOException {
        waiting[waitingRows++] = row;
        if (waitingRows == waiting.length) {
            takeWaiting();
        }
    }

    /** Column by column, so that each loop calls one function and fills one buffer. */
    private void takeWaiting() throws IOException {
        for (int i = 0; i < sources.length; i++) {
            if (buffers[i] instanceof NumberBuffer numbers) {
                take(sources[i], numbers);
            } else {
                take(sources[i], (BytesBuffer) buffers[i]);
            }
        }
        bufferedRows += waitingRows;
        waitingRows = 0;
        if (bufferedRows == ROWS_IN_GROUP || bufferedCharacters > CHARACTERS_IN_GROUP) {
            flush();
        }
    }

    private void take(OutputColumn.Source<R, ?> source, NumberBuffer numbers) {
        for (int row = 0; row < waitingRows; row++) {
            Object value = source.of(waiting[row]);
            if (value == null) {
                numbers.emptyRows.set(bufferedRows + row);
            } else {
                numbers.add(ColumnType.toBits(value));
            }
        }
    }

    private void take(OutputColumn.Source<R, ?> source, BytesBuffer texts) {
        for (int row = 0; row < waitingRows; row++) {
            Object value = source.of(waiting[row]);
            if (value == null) {
                texts.emptyRows.set(bufferedRows + row);
            } else {
                texts.add(value);
                bufferedCharacters += value instanceof String text ? text.length() : 0;
            }
        }
    }

    private void flush() throws IOException {
        encoder.writeRowGroup(buffers, bufferedRows);
        if (table.control() != null) {
            ((NumberBuffer) buffers[table.control().position]).addTo(total);
        }
        for (ColumnBuffer buffer : buffers) {
            buffer.clear();
        }
        flushedRows += bufferedRows;
        bufferedRows = 0;
        bufferedCharacters = 0;
    }

    /** Syncs the file and gives it its name, replacing any earlier part of that name. */
    public Part finish() throws IOException {
        takeWaiting();
        if (bufferedRows > 0) {
            flush();
        }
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
