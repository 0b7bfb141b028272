package io.margrave.output.parquet;

import io.margrave.output.DamagedOutput;
import io.margrave.storage.Location;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Reads chosen columns of a part that Margrave wrote, a row group at a time. It is no general Parquet reader. */
public final class PartReader implements Closeable {
    private final Location file;
    private final SeekableByteChannel channel;
    private @Nullable List<RowGroup> rowGroups;

    PartReader(Location file) throws IOException {
        this.file = file;
        this.channel = file.openSeekable();
    }

    public static <R> void read(Location file, List<? extends OutputColumn<R, ?>> columns, StoredRow.Visitor<R> visitor)
            throws IOException {
        int width = columns.stream().mapToInt(column -> column.position).max().orElse(0) + 1;
        try (PartReader reader = new PartReader(file)) {
            for (RowGroup group : reader.rowGroups()) {
                StoredColumn[] cells = new StoredColumn[Math.max(width, group.getColumnsSize())];
                for (OutputColumn<R, ?> column : columns) {
                    cells[column.position] = reader.cells(group, column);
                }
                StoredRow<R> row = new StoredRow<>(cells);
                for (; row.index < group.getNum_rows(); row.index++) {
                    visitor.visit(row);
                }
            }
        }
    }

    long rows() throws IOException {
        return rowGroups().stream().mapToLong(RowGroup::getNum_rows).sum();
    }

    BigDecimal total(OutputTable<?> table) throws IOException {
        ControlTotal total = new ControlTotal();
        if (table.control() != null) {
            for (RowGroup group : rowGroups()) {
                StoredColumn cells = cells(group, table.control());
                for (int row = 0, rows = (int) group.getNum_rows(); row < rows; row++) {
                    total.add(cells.isEmpty(row) ? 0 : cells.bits(row));
                }
            }
        }
        return total.value();
    }

    private List<RowGroup> rowGroups() throws IOException {
        if (rowGroups == null) {
            long end = channel.size() - ParquetEncoder.MAGIC.length - Integer.BYTES;
            int length =
                    bytes(end, Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).getInt();
            rowGroups = Util.readFileMetaData(
                            new ByteArrayInputStream(bytes(end - length, length).array()))
                    .getRow_groups();
        }
        return rowGroups;
    }

    /** By name. A column that the part's release did not have is empty in every row. */
    private StoredColumn cells(RowGroup group, OutputColumn<?, ?> column) throws IOException {
        for (ColumnChunk chunk : group.getColumns()) {
            ColumnMetaData stored = chunk.getMeta_data();
            if (stored.getPath_in_schema().get(0).equals(column.name())) {
                long start = stored.isSetDictionary_page_offset()
                        ? stored.getDictionary_page_offset()
                        : stored.getData_page_offset();
                return new StoredColumn(
                        column.type, stored.getCodec(), bytes(start, stored.getTotal_compressed_size()), (int)
                                group.getNum_rows());
            }
        }
        return new StoredColumn(column.type, (int) group.getNum_rows());
    }

    private ByteBuffer bytes(long start, long length) throws IOException {
        if (start < 0 || length < 0 || start + length > channel.size()) {
            throw new DamagedOutput(file, "is not a whole Parquet file");
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length));
        channel.position(start);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new DamagedOutput(file, "was cut short while it was being read");
            }
        }
        return bytes.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
