package io.margrave.output.parquet;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;

/** One column of one row group, decoded from the layout that {@link ParquetEncoder} writes. */
final class StoredColumn {
    private final ColumnType type;
    /** For each row, its place among the values; negative for an empty cell. */
    private final int[] places;

    private long[] numbers = {};
    private ByteStrings strings = ByteStrings.NONE;

    /** Empty in every row. */
    StoredColumn(ColumnType type, int rows) {
        this.type = type;
        places = new int[rows];
        Arrays.fill(places, -1);
    }

    StoredColumn(ColumnType type, CompressionCodec codec, ByteBuffer chunk, int rows) throws IOException {
        this.type = type;

        PageHeader header = readHeader(chunk);
        boolean hasDictionary = header.isSetDictionary_page_header();
        if (hasDictionary) {
            readValues(
                    readPage(header, codec, chunk),
                    header.getDictionary_page_header().getNum_values());
            header = readHeader(chunk);
        }
        ByteBuffer page = readPage(header, codec, chunk);
        places = RunLengthCodec.decode(page.position(Integer.BYTES), rows, 1);
        int count = 0;
        for (int row = 0; row < rows; row++) {
            places[row] = places[row] == 0 ? -1 : count++;
        }
        if (hasDictionary) {
            int[] indexes = RunLengthCodec.decode(page, count, page.get());
            for (int row = 0; row < rows; row++) {
                places[row] = places[row] < 0 ? -1 : indexes[places[row]];
            }
        } else {
            readValues(page, count);
        }
    }

    private static PageHeader readHeader(ByteBuffer chunk) throws IOException {
        ByteArrayInputStream in =
                new ByteArrayInputStream(chunk.array(), chunk.arrayOffset() + chunk.position(), chunk.remaining());
        PageHeader header = Util.readPageHeader(in);
        chunk.position(chunk.limit() - in.available());
        return header;
    }

    private static ByteBuffer readPage(PageHeader header, CompressionCodec codec, ByteBuffer chunk) {
        ByteBuffer page = chunk.slice(chunk.position(), header.getCompressed_page_size());
        chunk.position(chunk.position() + page.limit());
        if (codec == CompressionCodec.ZSTD) {
            byte[] plain = new byte[header.getUncompressed_page_size()];
            new ZstdDecompressor().decompress(page.array(), page.arrayOffset(), page.limit(), plain, 0, plain.length);
            page = ByteBuffer.wrap(plain);
        }
        return page.order(ByteOrder.LITTLE_ENDIAN);
    }

    private void readValues(ByteBuffer in, int count) {
        if (type.isBytes()) {
            strings = new ByteStrings(type, in, count);
            return;
        }
        numbers = new long[count];
        for (int i = 0; i < count; i++) {
            if (type == ColumnType.FLAG) {
                numbers[i] = (in.get(in.position() + i / Byte.SIZE) >> (i % Byte.SIZE)) & 1;
            } else {
                numbers[i] = type == ColumnType.DATE ? in.getInt() : in.getLong();
            }
        }
    }

    Object value(int row) {
        return type.isBytes() ? strings.value(places[row]) : type.fromBits(bits(row));
    }

    long hash(int row) {
        return strings.hash(places[row]);
    }

    boolean isEmpty(int row) {
        return places[row] < 0;
    }

    long bits(int row) {
        return numbers[places[row]];
    }
}
