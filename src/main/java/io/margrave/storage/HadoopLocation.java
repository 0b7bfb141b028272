package io.margrave.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.hdfs.DistributedFileSystem;

/** A location on HDFS, or on any other of Hadoop's file systems. Those others are treated as object stores. */
record HadoopLocation(Path path) implements Location {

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
        if (!isFolder()) {
            return List.of();
        }
        return Arrays.stream(fileSystem().listStatus(path))
                .map(entry -> resolve(entry.getPath().getName()))
                .sorted()
                .toList();
    }

    @Override
    public SeekableByteChannel openSeekable() throws IOException {
        long size = size();
        return new HadoopChannel(fileSystem().open(path), size);
    }

    @Override
    public OutputStream create() throws IOException {
        FSDataOutputStream out = fileSystem().create(path, true);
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
