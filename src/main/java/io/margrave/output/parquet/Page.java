package io.margrave.output.parquet;

import io.airlift.compress.zstd.ZstdCompressor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The bytes of one Parquet page: a little-endian buffer that grows, and is used again for the next page. */
final class Page {
    private ByteBuffer bytes = allocate(1024);

    private static ByteBuffer allocate(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The buffer to append to, with room for this many more bytes. */
    ByteBuffer room(int needed) {
        if (bytes.remaining() < needed) {
            bytes = allocate(Math.max(bytes.capacity() * 2, bytes.position() + needed))
                    .put(bytes.flip());
        }
        return bytes;
    }

    int size() {
        return bytes.position();
    }

    /** Empties this page into an empty one, as one Zstandard frame. */
    Page compressInto(Page target) {
        ZstdCompressor zstd = new ZstdCompressor();
        ByteBuffer frame = target.room(zstd.maxCompressedLength(size()));
        frame.position(zstd.compress(
                bytes.array(), bytes.arrayOffset(), size(), frame.array(), frame.arrayOffset(), frame.capacity()));
        bytes.clear();
        return target;
    }

    void drainTo(OutputStream out) throws IOException {
        out.write(bytes.array(), bytes.arrayOffset(), bytes.position());
        bytes.clear();
    }
}
