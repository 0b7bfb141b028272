package io.margrave.input.table.form;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.margrave.basics.code.FileCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks Parquet's pages in plain Java. Parquet's own codecs leave native libraries in the temporary folder. */
record ParquetCodecs(FileContent content) implements CompressionCodecFactory {

    private interface Codec {
        byte[] unpack(byte[] packed, int size) throws IOException;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
        return new Pages(
                content,
                switch (name) {
                    case UNCOMPRESSED -> (packed, size) -> packed;
                    case GZIP -> ParquetCodecs::gunzip;
                    case SNAPPY -> codec(new SnappyDecompressor());
                    case ZSTD -> codec(new ZstdDecompressor());
                    case LZ4_RAW -> codec(new Lz4Decompressor());
                    default ->
                        throw content.unusable(
                                FileCode.UNKNOWN_FORM,
                                "The Parquet file is compressed with " + name
                                        + ". Write it with Snappy, Zstandard or gzip.");
                });
    }

    private static byte[] gunzip(byte[] packed, int size) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            // One more than is due, so that the checksum at the end is reached.
            return in.readNBytes(size + 1);
        }
    }

    private static Codec codec(Decompressor decompressor) {
        return (packed, size) -> {
            byte[] page = new byte[size];
            if (decompressor.decompress(packed, 0, packed.length, page, 0, size) != size) {
                throw new IOException("short page");
            }
            return page;
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName name) {
        throw new UnsupportedOperationException("Input is only read");
    }

    @Override
    public void release() {}

    private record Pages(FileContent content, Codec codec) implements BytesInputDecompressor {

        @Override
        public BytesInput decompress(BytesInput packed, int size) throws IOException {
            Limits.requireHeapFor(size, content);
            try (InputStream in = packed.toInputStream()) {
                return size == 0 ? BytesInput.empty() : BytesInput.from(codec.unpack(in.readAllBytes(), size));
            }
        }

        @Override
        public void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size) {
            throw new UnsupportedOperationException("Pages are read on the heap");
        }

        @Override
        public void release() {}
    }
}
