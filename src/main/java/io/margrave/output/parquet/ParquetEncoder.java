package io.margrave.output.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.margrave.input.job.Compression;
import io.margrave.output.FingerprintingStream;
import io.margrave.output.ProgramVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;

/**
 * Lays out a Parquet file from whole columns, on Apache Parquet's format structures. Each column of a row group is one
 * version 1 page, plain or with a dictionary, which every reader understands. The same rows give the same bytes.
 *
 * <p>The library's record writer takes several times as long: see docs/output.md.
 */
final class ParquetEncoder {
    static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);

    private final FingerprintingStream out;
    private final List<? extends OutputColumn<?, ?>> columns;
    private final List<RowGroup> rowGroups = new ArrayList<>();
    private final Page page = new Page();
    private final Page compressed = new Page();
    private final Compression compression;

    /** How many bytes fewer the pages so far take than they would uncompressed. */
    private long saved;

    ParquetEncoder(FingerprintingStream out, List<? extends OutputColumn<?, ?>> columns, Compression compression)
            throws IOException {
        this.out = out;
        this.compression = compression;
        this.columns = columns;
        out.write(MAGIC);
    }

    void writeRowGroup(OutputCells cells, int rows) throws IOException {
        long start = out.position();
        long savedBefore = saved;
        List<ColumnChunk> chunks = new ArrayList<>();
        for (OutputColumn<?, ?> column : columns) {
            chunks.add(new ColumnChunk(0).setMeta_data(writeColumn(column, cells.of(column), rows)));
        }
        long size = out.position() - start;
        rowGroups.add(new RowGroup(chunks, size + saved - savedBefore, rows)
                .setFile_offset(start)
                .setTotal_compressed_size(size));
    }

    private ColumnMetaData writeColumn(OutputColumn<?, ?> column, ColumnBuffer buffer, int rows) throws IOException {
        if (buffer.rows() != rows) {
            throw new IllegalStateException(column + " has " + buffer.rows() + " cells for " + rows + " rows");
        }
        long start = out.position();
        long savedBefore = saved;
        ColumnMetaData chunk = new ColumnMetaData()
                .setType(column.type.physical)
                .setPath_in_schema(List.of(column.name()))
                .setCodec(compression == Compression.ZSTD ? CompressionCodec.ZSTD : CompressionCodec.UNCOMPRESSED)
                .setNum_values(rows);
        int distinct = buffer.writeDictionary(page);
        Encoding encoding = distinct == 0 ? Encoding.PLAIN : Encoding.PLAIN_DICTIONARY;
        if (distinct > 0) {
            chunk.setDictionary_page_offset(start);
            writePage(header(PageType.DICTIONARY_PAGE)
                    .setDictionary_page_header(new DictionaryPageHeader(distinct, encoding)));
        }
        chunk.setData_page_offset(out.position());
        encodeNulls(buffer, rows);
        encodeValues(buffer, distinct);
        writePage(header(PageType.DATA_PAGE)
                .setData_page_header(new DataPageHeader(rows, encoding, Encoding.RLE, Encoding.RLE)));
        return chunk.setEncodings(List.of(Encoding.RLE, encoding))
                .setTotal_compressed_size(out.position() - start)
                .setTotal_uncompressed_size(out.position() - start + saved - savedBefore)
                .setStatistics(statistics(buffer, rows, distinct > 0));
    }

    /** Parquet's definition levels, after their length: 1 for a value, 0 for none. */
    private void encodeNulls(ColumnBuffer buffer, int rows) {
        page.room(Integer.BYTES).putInt(0);
        if (buffer.count == rows) {
            RunLengthCodec.encodeRun(1, rows, 1, page);
        } else if (buffer.count == 0) {
            RunLengthCodec.encodeRun(0, rows, 1, page);
        } else {
            int[] levels = new int[rows];
            Arrays.fill(levels, 1);
            for (int row = buffer.emptyRows.nextSetBit(0); row >= 0; row = buffer.emptyRows.nextSetBit(row + 1)) {
                levels[row] = 0;
            }
            RunLengthCodec.encode(levels, rows, 1, page);
        }
        page.room(0).putInt(0, page.size() - Integer.BYTES);
    }

    private void encodeValues(ColumnBuffer buffer, int distinct) {
        if (distinct == 0) {
            buffer.writePlain(page);
            return;
        }
        int bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(distinct - 1));
        page.room(1).put((byte) bits);
        buffer.writeIndexes(bits, page);
    }

    private static Statistics statistics(ColumnBuffer buffer, int rows, boolean inDictionary) {
        Statistics statistics = new Statistics().setNull_count(rows - buffer.count);
        if (buffer.count > 0) {
            buffer.addRange(statistics, inDictionary);
        }
        return statistics;
    }

    private PageHeader header(PageType type) {
        return new PageHeader(type, page.size(), page.size());
    }

    private void writePage(PageHeader header) throws IOException {
        Page stored = compression == Compression.ZSTD ? page.compressInto(compressed) : page;
        saved += header.getUncompressed_page_size() - stored.size();
        Util.writePageHeader(header.setCompressed_page_size(stored.size()), out);
        stored.drainTo(out);
    }

    void writeFooter(String table, long rows) throws IOException {
        List<SchemaElement> schema = new ArrayList<>();
        List<KeyValue> meanings = new ArrayList<>();
        schema.add(new SchemaElement(table).setNum_children(columns.size()));
        for (OutputColumn<?, ?> column : columns) {
            schema.add(column.type.schema(column.name()));
            meanings.add(new KeyValue("margrave.column." + column.name()).setValue(column.meaning()));
        }
        FileMetaData footer = new FileMetaData(1, schema, rows, rowGroups)
                .setKey_value_metadata(meanings)
                .setColumn_orders(Collections.nCopies(columns.size(), ColumnOrder.TYPE_ORDER(new TypeDefinedOrder())))
                .setCreated_by("margrave version " + ProgramVersion.release());
        long start = out.position();
        Util.writeFileMetaData(footer, out);
        page.room(Integer.BYTES + MAGIC.length)
                .putInt((int) (out.position() - start))
                .put(MAGIC);
        page.drainTo(out);
    }
}
