package io.margrave.output.parquet;

import java.util.Arrays;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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

    StoredColumn(ColumnType type, ByteBuffer chunk, int rows) throws IOException {
        this.type = type;
        chunk.order(ByteOrder.LITTLE_ENDIAN);
        PageHeader header = readHeader(chunk);
        boolean hasDictionary = header.isSetDictionary_page_header();
        if (hasDictionary) {
            readValues(chunk, header.getDictionary_page_header().getNum_values());
            readHeader(chunk);
        }
        places = RunLengthCodec.decode(chunk.position(chunk.position() + Integer.BYTES), rows, 1);
        int count = 0;
        for (int row = 0; row < rows; row++) {
            places[row] = places[row] == 0 ? -1 : count++;
        }
        if (hasDictionary) {
            int[] indexes = RunLengthCodec.decode(chunk, count, chunk.get());
            for (int row = 0; row < rows; row++) {
                places[row] = places[row] < 0 ? -1 : indexes[places[row]];
            }
        } else {
            readValues(chunk, count);
        }
    }

    private static PageHeader readHeader(ByteBuffer chunk) throws IOException {
        ByteArrayInputStream in =
                new ByteArrayInputStream(chunk.array(), chunk.arrayOffset() + chunk.position(), chunk.remaining());
        PageHeader header = Util.readPageHeader(in);
        chunk.position(chunk.limit() - in.available());
        return header;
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
