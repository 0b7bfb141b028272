package io.margrave.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** Stored bytes, which can be read any number of times. Nothing here is buffered. */
public interface ByteSource {
    long size() throws IOException;

    /** For reading only. */
    SeekableByteChannel openSeekable() throws IOException;

    default InputStream open() throws IOException {
        return open(0);
    }

    /** Reads from a byte position to the end. */
    default InputStream open(long position) throws IOException {
        return Channels.newInputStream(openSeekable().position(position));
    }

    default byte[] readAllBytes() throws IOException {
        try (InputStream in = open()) {
            return in.readAllBytes();
        }
    }
}
