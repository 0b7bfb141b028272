package io.margrave.input.table.form;

import java.io.IOException;
import java.io.InputStream;

/** A stream through whose one method every byte passes, the skipped ones too. */
abstract class BlockStream extends InputStream {

    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
