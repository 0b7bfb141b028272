package io.margrave.input.table.form;

import io.margrave.basics.code.FileCode;
import io.margrave.input.table.form.Source.Mark;
import io.margrave.storage.ParquetInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** A Parquet file, numbered as its CSV would be: the column names are line 1. */
final class ParquetRows extends NumberedRows {
    private final FileContent content;

    ParquetRows(FileContent content) {
        if (!content.isStored()) {
            throw content.unusable(
                    FileCode.UNKNOWN_FORM, "It holds a Parquet file, which cannot be read while packed. Unpack it.");
        }
        this.content = content;
    }

    @Override
    long rowCount() {
        try (ParquetFileReader reader = openReader()) {
            return 1 + reader.getRecordCount();
        } catch (IOException fault) {
            throw content.failure(fault);
        }
    }

    @Override
    public Records open(Mark from, long end) {
        return new Pass(openReader(), from.offset(), end);
    }

    private ParquetFileReader openReader() {
        try {
            return ParquetFileReader.open(
                    new ParquetInput(content.file().bytes()),
                    ParquetReadOptions.builder(new PlainParquetConfiguration())
                            .usePageChecksumVerification()
                            .withCodecFactory(new ParquetCodecs(content))
                            .build());
        } catch (IOException | RuntimeException fault) {
            throw content.rejectedByLibrary(fault);
        }
    }

    private final class Pass extends RowPass {
        private final ParquetFileReader reader;
        private final MessageType schema;
        private final List<ParquetColumn> columns = new ArrayList<>();
        private final BitSet typed = new BitSet();
        private int nextGroup;
        /** The offset of the row at which the columns stand, and the one after their row group. */
        private long at = 1;

        private long groupEnd = 1;

        Pass(ParquetFileReader reader, long from, long end) {
            super(content, reader, from, end);
            this.reader = reader;
            this.schema = reader.getFileMetaData().getSchema();
        }

        @Override
        @Nullable
        Cells read(long offset) throws IOException {
            if (offset == 0) {
                return Cells.of(
                        1,
                        schema.getColumns().stream().map(ParquetColumn::heading).toList(),
                        new BitSet());
            }
            if (offset >= groupEnd && !openGroupOf(offset)) {
                return null;
            }
            for (; at < offset; at++) {
                columns.forEach(ParquetColumn::skip);
            }
            List<String> texts = new ArrayList<>(columns.size());
            for (ParquetColumn column : columns) {
                texts.add(column.next());
            }
            return Cells.of(++at, texts, typed);
        }

        private boolean openGroupOf(long offset) throws IOException {
            List<BlockMetaData> groups = reader.getRowGroups();
            while (offset >= groupEnd) {
                if (nextGroup == groups.size()) {
                    return false;
                }
                at = groupEnd;
                groupEnd += groups.get(nextGroup++).getRowCount();
            }
            Limits.requireHeapFor(groups.get(nextGroup - 1).getCompressedSize(), content);
            openColumns(reader.readRowGroup(nextGroup - 1));
            return true;
        }

        private void openColumns(PageReadStore pages) {
            ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                    pages,
                    new DummyRecordConverter(schema).getRootConverter(),
                    schema,
                    reader.getFileMetaData().getCreatedBy());
            columns.clear();
            for (ColumnDescriptor descriptor : schema.getColumns()) {
                ParquetColumn column = new ParquetColumn(
                        store.getColumnReader(descriptor),
                        pages.getPageReader(descriptor).getTotalValueCount());
                typed.set(columns.size(), column.isTyped());
                columns.add(column);
            }
        }
    }
}
