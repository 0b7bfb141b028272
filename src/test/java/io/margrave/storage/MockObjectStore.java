package io.margrave.storage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Abortable;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * An object store in memory, under {@code mockstore://BUCKET/}. A folder is only a prefix of keys, an object appears
 * when it is closed, and a rename copies its objects one at a time, and then deletes them so.
 */
public final class MockObjectStore extends FileSystem {
    private static final AtomicInteger BUCKETS = new AtomicInteger();

    private final NavigableMap<String, byte[]> objects = new ConcurrentSkipListMap<>();
    private Runnable beforeChange = () -> {};
    private URI uri;

    public static Location newBucket() {
        return Location.of("mockstore://bucket" + BUCKETS.incrementAndGet() + "/");
    }

    /** Runs before each single put or delete in the location's bucket. */
    public static void beforeChange(Location location, Runnable action) throws IOException {
        ((MockObjectStore) HadoopFileSystems.of(((HadoopLocation) location).path())).beforeChange = action;
    }

    @Override
    public String getScheme() {
        return "mockstore";
    }

    @Override
    public void initialize(URI name, Configuration configuration) throws IOException {
        super.initialize(name, configuration);
        uri = name.resolve("/");
    }

    @Override
    public URI getUri() {
        return uri;
    }

    private static String key(Path path) {
        return path.isRoot() ? "" : path.toUri().getPath();
    }

    private List<String> keysAt(Path path) {
        return objects.keySet().stream()
                .filter(key -> (key + "/").startsWith(key(path) + "/"))
                .toList();
    }

    private void put(String key, byte[] content) {
        beforeChange.run();
        objects.put(key, content);
    }

    private void remove(String key) {
        beforeChange.run();
        objects.remove(key);
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        getFileStatus(path);
        return new FSDataInputStream(new Download(objects.get(key(path))));
    }

    @Override
    public FSDataOutputStream create(
            Path path,
            FsPermission permission,
            boolean overwrite,
            int bufferSize,
            short replication,
            long blockSize,
            Progressable progress) {
        class Upload extends ByteArrayOutputStream implements Abortable {
            private boolean ended;

            @Override
            public void close() {
                if (!ended) {
                    ended = true;
                    put(key(path), toByteArray());
                }
            }

            @Override
            public AbortableResult abort() {
                ended = true;
                return null;
            }
        }
        return new FSDataOutputStream(new Upload(), null);
    }

    @Override
    public boolean hasPathCapability(Path path, String capability) {
        return capability.equals(CommonPathCapabilities.ABORTABLE_STREAM);
    }

    @Override
    public FSDataOutputStream append(Path path, int bufferSize, Progressable progress) {
        throw new UnsupportedOperationException("An object cannot be appended to");
    }

    @Override
    public boolean rename(Path from, Path to) {
        List<String> keys = keysAt(from);
        if (keys.isEmpty() || !keysAt(to).isEmpty()) {
            return false;
        }
        keys.forEach(key -> put(key(to) + key.substring(key(from).length()), objects.get(key)));
        keys.forEach(this::remove);
        return true;
    }

    @Override
    public boolean delete(Path path, boolean recursive) {
        List<String> keys = keysAt(path);
        keys.forEach(this::remove);
        return !keys.isEmpty();
    }

    @Override
    public FileStatus[] listStatus(Path folder) throws FileNotFoundException {
        if (getFileStatus(folder).isFile()) {
            return new FileStatus[] {status(folder)};
        }
        return keysAt(folder).stream()
                .map(key -> key.substring(key(folder).length() + 1).split("/", 2)[0])
                .distinct()
                .map(name -> status(new Path(uri.getScheme(), uri.getAuthority(), key(folder) + "/" + name)))
                .toArray(FileStatus[]::new);
    }

    @Override
    public FileStatus getFileStatus(Path path) throws FileNotFoundException {
        if (keysAt(path).isEmpty() && !path.isRoot()) {
            throw new FileNotFoundException(path.toString());
        }
        return status(path);
    }

    private FileStatus status(Path path) {
        byte[] content = objects.get(key(path));
        return new FileStatus(content == null ? 0 : content.length, content == null, 1, 0, 0, path);
    }

    @Override
    public boolean mkdirs(Path path, FsPermission permission) {
        return true;
    }

    @Override
    public void setWorkingDirectory(Path folder) {}

    @Override
    public Path getWorkingDirectory() {
        return new Path(uri);
    }

    private static final class Download extends FSInputStream {
        private final ByteArrayInputStream in;
        private final int length;

        Download(byte[] content) {
            in = new ByteArrayInputStream(content);
            length = content.length;
        }

        @Override
        public int read() {
            return in.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int most) {
            return in.read(bytes, offset, most);
        }

        @Override
        public void seek(long position) throws IOException {
            in.reset();
            in.skipNBytes(position);
        }

        @Override
        public long getPos() {
            return (long) length - in.available();
        }

        @Override
        public boolean seekToNewSource(long position) {
            return false;
        }
    }
}
