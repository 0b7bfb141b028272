package io.margrave.storage;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.FSDataOutputStream;

/** A file that appears under its name whole, or not at all. Closing it before {@link #commit} leaves nothing. */
public abstract class Draft extends OutputStream {
    private final OutputStream out;
    private boolean ended;

    private Draft(OutputStream out) {
        this.out = out;
    }

    /** It is written as {@code temporary} and renamed, unless the store itself hides an upload until it is complete. */
    public static Draft of(Location target, Location temporary) throws IOException {
        return target instanceof HadoopLocation remote && remote.hidesUploads()
                ? new Uploaded(remote, remote.upload())
                : new Renamed(target, temporary);
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
    }

    /** Syncs the file, and replaces any earlier one of its name. */
    public void commit() throws IOException {
        out.close();
        name();
        ended = true;
    }

    @Override
    public void close() throws IOException {
        if (!ended) {
            ended = true;
            discard(out);
        }
    }

    abstract void name() throws IOException;

    abstract void discard(OutputStream written) throws IOException;

    private static final class Renamed extends Draft {
        private final Location target;
        private final Location temporary;

        Renamed(Location target, Location temporary) throws IOException {
            super(temporary.create());
            this.target = target;
            this.temporary = temporary;
        }

        @Override
        void name() throws IOException {
            temporary.renameTo(target);
            target.parent().syncFolder();
        }

        @Override
        void discard(OutputStream written) throws IOException {
            try {
                written.close();
            } finally {
                temporary.delete();
            }
        }
    }

    private static final class Uploaded extends Draft {
        private final FSDataOutputStream upload;

        Uploaded(Location target, FSDataOutputStream upload) {
            super(new SyncedStream(target, upload, () -> {}));
            this.upload = upload;
        }

        @Override
        void name() {
            // Closing the upload has named it.
        }

        @Override
        void discard(OutputStream written) {
            upload.abort();
        }
    }
}
