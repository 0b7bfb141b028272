package io.margrave.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;

/** Hadoop's seekable stream as a channel for reading. */
final class HadoopChannel implements SeekableByteChannel {
    private final FSDataInputStream stream;
    private final ReadableByteChannel reader;
    private final long size;
    private long position;

    HadoopChannel(FSDataInputStream stream, long size) {
        this.stream = stream;
        this.reader = Channels.newChannel(stream);
        this.size = size;
    }

    /** Seeks only now, because a channel may stand past its end and a Hadoop stream may not. */
    @Override
    public int read(ByteBuffer target) throws IOException {
        if (position >= size) {
            return -1;
        }
        if (stream.getPos() != position) {
            stream.seek(position);
        }
        int read = reader.read(target);
        position = stream.getPos();
        return read;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long newSize) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return reader.isOpen();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
