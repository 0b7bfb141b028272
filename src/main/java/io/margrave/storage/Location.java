package io.margrave.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A file or folder, which need not exist. It is absolute and compares by value, and {@code of(toString())} gives it
 * back. Reading what is absent throws {@link java.nio.file.NoSuchFileException} on every file system.
 */
public interface Location extends ByteSource, Comparable<Location> {

    /** A local path, taken from the working folder if relative, or a URI such as {@code hdfs://host/out}. */
    static Location of(String pathOrUri) {
        return of(Path.of("")).resolve(pathOrUri);
    }

    static Location of(Path path) {
        return new LocalLocation(path.toAbsolutePath().normalize());
    }

    /** A name or relative path inside this folder. An absolute path stays on this file system; a URI names its own. */
    Location resolve(String other);

    /** The folder that holds this; a root is its own parent. */
    Location parent();

    String name();

    /** Present when this is on the local file system. */
    Optional<Path> localPath();

    boolean exists() throws IOException;

    boolean isFolder() throws IOException;

    default boolean isLink() {
        return localPath().filter(Files::isSymbolicLink).isPresent();
    }

    /** What this folder holds, in order of name; nothing if there is no such folder. */
    List<Location> list() throws IOException;

    /**
     * The files that a path or pattern ({@code * ? [ab] {a,b} **}) names from this folder, in order. As in a shell, a
     * wildcard does not match a leading dot.
     */
    default List<Location> glob(String pattern) throws IOException {
        return Glob.find(this, pattern);
    }

    /** Every file below this folder, at any depth, in order. A link counts as a file. */
    default List<Location> filesBelow() throws IOException {
        List<Location> files = new ArrayList<>();
        for (Location entry : list()) {
            files.addAll(entry.isFolder() && !entry.isLink() ? entry.filesBelow() : List.of(entry));
        }
        return files;
    }

    /** The path from {@code folder} down to this, with forward slashes; the whole location if it lies elsewhere. */
    default String relativeTo(Location folder) {
        String path = name();
        for (Location above = parent(); !above.equals(folder); above = above.parent()) {
            if (above.equals(above.parent())) {
                return toString();
            }
            path = above.name() + "/" + path;
        }
        return path;
    }

    /** Creates or empties this file, and any missing folders. Not buffered. Closing the stream syncs the content. */
    OutputStream create() throws IOException;

    default void write(byte[] content) throws IOException {
        try (OutputStream out = create()) {
            out.write(content);
        }
    }

    /** Creates this folder and any missing above it. */
    void createFolder() throws IOException;

    /** Makes this folder's entries survive a power cut. */
    void syncFolder() throws IOException;

    /** False on an object store, where a rename is a copy that a reader or a kill can catch half done. */
    boolean renamesAtomically() throws IOException;

    /**
     * Moves this file or folder within its file system, creating the target's missing parents. A file replaces a file;
     * a folder's target must not exist.
     */
    void renameTo(Location target) throws IOException;

    /** Deletes this file, or this folder with all in it, if it exists. */
    void delete() throws IOException;

    @Override
    default int compareTo(Location other) {
        return toString().compareTo(other.toString());
    }
}
