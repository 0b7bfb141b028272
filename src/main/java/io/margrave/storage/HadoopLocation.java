package io.margrave.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.util.functional.FutureIO;
import org.apache.hadoop.util.functional.RemoteIterators;

/** A location on HDFS, or on any other of Hadoop's file systems. Those others are treated as object stores. */
record HadoopLocation(Path path) implements Location {
    /** On an object store each jump within a file is a request, which takes longer than these bytes do. */
    private static final int FETCHED_WHOLE = 1 << 18;

    static Location of(String scheme, String authority, String absolutePath) {
        // Hadoop drops a final slash before it resolves "..", which can leave another.
        String normal = new Path(null, null, absolutePath).toUri().getPath();
        return new HadoopLocation(new Path(scheme, authority.isEmpty() ? null : authority, normal));
    }

    private FileSystem fileSystem() throws IOException {
        return HadoopFileSystems.of(path);
    }

    @Override
    public Location resolve(String other) {
        if (Uris.isUri(other)) {
            return Uris.locate(other);
        }
        // Spelt out, since Hadoop would take what stands before a colon for a scheme.
        String whole = other.startsWith("/")
                ? other
                : (path.isRoot() ? "" : path.toUri().getPath()) + "/" + other;
        return of(path.toUri().getScheme(), authority(), whole);
    }

    @Override
    public Location parent() {
        return path.isRoot() ? this : new HadoopLocation(path.getParent());
    }

    @Override
    public String name() {
        return path.getName();
    }

    @Override
    public Optional<java.nio.file.Path> localPath() {
        return Optional.empty();
    }

    @Override
    public boolean exists() throws IOException {
        return fileSystem().exists(path);
    }

    @Override
    public boolean isFolder() throws IOException {
        try {
            return status().isDirectory();
        } catch (NoSuchFileException absent) {
            return false;
        }
    }

    @Override
    public long size() throws IOException {
        return status().getLen();
    }

    private FileStatus status() throws IOException {
        try {
            return fileSystem().getFileStatus(path);
        } catch (FileNotFoundException absent) {
            throw new NoSuchFileException(toString());
        }
    }

    @Override
    public List<Location> list() throws IOException {
        try {
            return inside(Arrays.asList(fileSystem().listStatus(path)));
        } catch (FileNotFoundException absent) {
            return List.of();
        }
    }

    /** An object store lists any depth in one request. */
    @Override
    public List<Location> filesBelow() throws IOException {
        try {
            return inside(RemoteIterators.toList(fileSystem().listFiles(path, true)));
        } catch (FileNotFoundException failure) {
            // It may as well be a folder further down that has gone.
            if (exists()) {
                throw failure;
            }
            return List.of();
        }
    }

    /** Hadoop lists a file as its own content. The order is that of a walk through the folders. */
    private List<Location> inside(List<? extends FileStatus> entries) {
        return entries.stream()
                .map(entry -> resolve(entry.getPath().toUri().getPath()))
                .filter(entry -> !entry.equals(this))
                .sorted(Comparator.comparing(entry -> entry.toString().replace('/', '\0')))
                .toList();
    }

    /** Given the status, an object store need not ask for it again. */
    @Override
    public SeekableByteChannel openSeekable() throws IOException {
        FileStatus status = status();
        FSDataInputStream in = FutureIO.awaitFuture(
                fileSystem().openFile(path).withFileStatus(status).build());
        if (status.getLen() > FETCHED_WHOLE || renamesAtomically()) {
            return new HadoopChannel(in, status.getLen());
        }
        try (in) {
            return new SeekableInMemoryByteChannel(in.readNBytes((int) status.getLen()));
        }
    }

    /** Whether a file stays as it was until its stream is closed, and for good if the stream is aborted. */
    boolean hidesUploads() throws IOException {
        return fileSystem().hasPathCapability(path, CommonPathCapabilities.ABORTABLE_STREAM);
    }

    FSDataOutputStream upload() throws IOException {
        return fileSystem().create(path, true);
    }

    @Override
    public OutputStream create() throws IOException {
        FSDataOutputStream out = upload();
        return new SyncedStream(this, out, () -> {
            // Closing alone leaves the blocks in the data nodes' memory.
            if (out.hasCapability(StreamCapabilities.HSYNC)) {
                out.hsync();
            }
        });
    }

    @Override
    public void createFolder() throws IOException {
        require(fileSystem().mkdirs(path), "create");
    }

    @Override
    public void syncFolder() {
        // A name node or an object store has stored each change before it answers.
    }

    @Override
    public boolean renamesAtomically() throws IOException {
        return fileSystem() instanceof DistributedFileSystem;
    }

    @Override
    public void renameTo(Location target) throws IOException {
        if (!exists()) {
            throw new NoSuchFileException(toString());
        }
        if (target.isFolder()) {
            throw new FileAlreadyExistsException(target.toString());
        }
        target.parent().createFolder();
        Path destination = ((HadoopLocation) target).path;
        if (fileSystem() instanceof DistributedFileSystem hdfs) {
            hdfs.rename(path, destination, Options.Rename.OVERWRITE);
        } else {
            target.delete();
            require(fileSystem().rename(path, destination), "rename");
        }
    }

    @Override
    public void delete() throws IOException {
        require(fileSystem().delete(path, true) || !exists(), "delete");
    }

    /** Hadoop reports some failures only by returning false. */
    private void require(boolean done, String action) throws IOException {
        if (!done) {
            throw new IOException("Cannot " + action + " " + this);
        }
    }

    /** Always with two slashes, which Hadoop drops when there is no authority. */
    @Override
    public String toString() {
        return path.toUri().getScheme() + "://" + authority() + path.toUri().getPath();
    }

    private String authority() {
        return Objects.requireNonNullElse(path.toUri().getAuthority(), "");
    }
}
