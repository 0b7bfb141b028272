package io.margrave.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * A file that gives the same bytes every time, or fails. The first read of each block records its checksums, and every
 * later read must match them before a byte is passed on. So whatever is calculated from the file is of the very bytes
 * that were hashed, even if it is overwritten and put back in between. Threads may share it.
 */
public final class PinnedFile implements ByteSource {
    private static final int BLOCK = 1 << 16;
    private static final long NOT_YET_READ = 0;

    private record Pins(long size, AtomicLongArray checksums) {}

    private final Location location;
    private @Nullable Pins pins;
    private volatile boolean changed;

    public PinnedFile(Location location) {
        this.location = location;
    }

    public Location location() {
        return location;
    }

    /** As it was at the first look. */
    @Override
    public long size() throws IOException {
        return pins().size();
    }

    private synchronized Pins pins() throws IOException {
        if (pins == null) {
            long size = location.size();
            pins = new Pins(size, new AtomicLongArray(Math.toIntExact(size / BLOCK + 1)));
        }
        return pins;
    }

    @Override
    public SeekableByteChannel openSeekable() throws IOException {
        return new CheckedChannel(pins(), location.openSeekable());
    }

    /** Reads the file again, and says whether it differs, or did at any earlier read. */
    public boolean hasChanged() throws IOException {
        try (CheckedChannel channel = new CheckedChannel(pins(), location.openSeekable())) {
            for (int block = 0; block < channel.pins.checksums().length(); block++) {
                channel.load(block);
            }
            return changed || location.size() != size();
        } catch (NoSuchFileException gone) {
            return true;
        } catch (IOException e) {
            if (changed) {
                return true;
            }
            throw e;
        }
    }

    @Override
    public String toString() {
        return location.toString();
    }

    private final class CheckedChannel implements SeekableByteChannel {
        private final Pins pins;
        private final SeekableByteChannel stored;
        private final ByteBuffer bytes;
        private int loaded = -1;
        private long position;

        CheckedChannel(Pins pins, SeekableByteChannel stored) {
            this.pins = pins;
            this.stored = stored;
            this.bytes = ByteBuffer.allocate((int) Math.min(BLOCK, pins.size()));
        }

        @Override
        public int read(ByteBuffer target) throws IOException {
            if (position >= size()) {
                return -1;
            }
            load((int) (position / BLOCK));
            int from = (int) (position % BLOCK);
            int count = Math.min(target.remaining(), bytes.limit() - from);
            target.put(bytes.array(), bytes.arrayOffset() + from, count);
            position += count;
            return count;
        }

        private void load(int block) throws IOException {
            if (block == loaded) {
                return;
            }
            loaded = -1;
            long start = (long) block * BLOCK;
            bytes.clear().limit((int) Math.min(BLOCK, size() - start));
            stored.position(start);
            while (bytes.hasRemaining()) {
                require(stored.read(bytes) >= 0);
            }
            long checksum = checksum(new CRC32C()) << Integer.SIZE | checksum(new CRC32());
            long pin = checksum == NOT_YET_READ ? 1 : checksum;
            long first = pins.checksums().compareAndExchange(block, NOT_YET_READ, pin);
            require(first == NOT_YET_READ || first == pin);
            loaded = block;
        }

        private long checksum(Checksum kind) {
            kind.update(bytes.flip());
            return kind.getValue();
        }

        private void require(boolean same) throws IOException {
            if (!same) {
                changed = true;
                throw new IOException("it changed while it was being read");
            }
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
            return pins.size();
        }

        @Override
        public int write(ByteBuffer source) {
            throw new NonWritableChannelException();
        }

        @Override
        public SeekableByteChannel truncate(long size) {
            throw new NonWritableChannelException();
        }

        @Override
        public boolean isOpen() {
            return stored.isOpen();
        }

        @Override
        public void close() throws IOException {
            stored.close();
        }
    }
}
