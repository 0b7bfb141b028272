package io.margrave.input.table.form;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Bytes that come out of a packed file. They stop with a refusal once they outgrow the limit. */
final class Unpacked extends BlockStream {
    private static final int BLOCK = 1 << 16;

    private final FileContent packed;
    private final InputStream in;
    private long allowance;

    Unpacked(FileContent packed, InputStream in) {
        this.packed = packed;
        this.in = in;
        this.allowance = Limits.unpackedBytes(packed);
    }

    /** Not with the JDK's reader, which ends in silence where a later part of a joined .gz is damaged. */
    static FileContent gzip(FileContent packed) {
        return packed.derive(() -> {
            InputStream stored = new BufferedInputStream(packed.open(0), BLOCK);
            try {
                return new Unpacked(
                        packed,
                        GzipCompressorInputStream.builder()
                                .setInputStream(stored)
                                .setDecompressConcatenated(true)
                                .get());
            } catch (IOException fault) {
                stored.close();
                throw fault;
            }
        });
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        allowance -= Math.max(count, 0);
        if (allowance < 0) {
            throw Limits.unpacksTooFar(packed);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
