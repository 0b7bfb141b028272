package io.margrave.input.table.form;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** A text as UTF-8 bytes. */
final class Utf8Stream extends BlockStream {
    private static final int BLOCK = 1 << 13;

    private final Reader reader;
    private final CharsetEncoder encoder =
            StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final CharBuffer chars = CharBuffer.allocate(BLOCK);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * BLOCK).flip();

    Utf8Stream(Reader reader) {
        this.reader = reader;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!bytes.hasRemaining()) {
            if (reader.read(chars) < 0) {
                return -1;
            }
            encoder.encode(chars.flip(), bytes.clear(), false);
            chars.compact();
            bytes.flip();
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
