package io.margrave.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;

/** A stream to a stored file. Closing it syncs the content, and each failure names the file. */
final class SyncedStream extends OutputStream {
    /** One call on the file. */
    interface Operation {
        void run() throws IOException;
    }

    private final Location file;
    private final OutputStream out;
    private final Operation sync;
    private boolean closed;

    SyncedStream(Location file, OutputStream out, Operation sync) {
        this.file = file;
        this.out = out;
        this.sync = sync;
    }

    @Override
    public void write(int value) throws IOException {
        named(() -> out.write(value));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        named(() -> out.write(bytes, offset, length));
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            named(() -> {
                try (out) {
                    sync.run();
                }
            });
        }
    }

    private void named(Operation operation) throws IOException {
        try {
            operation.run();
        } catch (IOException e) {
            FileSystemException named = new FileSystemException(file.toString(), null, e.getMessage());
            named.addSuppressed(e);
            throw named;
        }
    }
}
