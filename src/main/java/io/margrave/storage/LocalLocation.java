package io.margrave.storage;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A location on java.nio, which unlike Hadoop's local file system starts at once and leaves no .crc files. */
record LocalLocation(Path path) implements Location {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    @Override
    public Location resolve(String other) {
        return Uris.isUri(other) ? Uris.locate(other) : Location.of(path.resolve(other));
    }

    @Override
    public Location parent() {
        Path parent = path.getParent();
        return parent == null ? this : new LocalLocation(parent);
    }

    @Override
    public String name() {
        Path name = path.getFileName();
        return name == null ? "" : name.toString();
    }

    @Override
    public Optional<Path> localPath() {
        return Optional.of(path);
    }

    @Override
    public boolean exists() {
        return Files.exists(path);
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(path);
    }

    @Override
    public long size() throws IOException {
        return Files.size(path);
    }

    @Override
    public List<Location> list() throws IOException {
        if (!isFolder()) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.<Location>map(LocalLocation::new).sorted().toList();
        }
    }

    @Override
    public SeekableByteChannel openSeekable() throws IOException {
        return FileChannel.open(path);
    }

    @Override
    public OutputStream create() throws IOException {
        parent().createFolder();
        FileOutputStream out = new FileOutputStream(path.toFile());
        return new SyncedStream(this, out, () -> out.getFD().sync());
    }

    @Override
    public void createFolder() throws IOException {
        if (!isFolder() && path.getParent() != null) {
            parent().createFolder();
            Files.createDirectories(path);
            parent().syncFolder();
        }
    }

    @Override
    public void syncFolder() throws IOException {
        // Windows cannot open a folder, and NTFS journals its entries.
        if (!WINDOWS) {
            try (FileChannel folder = FileChannel.open(path)) {
                folder.force(true);
            }
        }
    }

    @Override
    public boolean renamesAtomically() {
        return true;
    }

    @Override
    public void renameTo(Location target) throws IOException {
        if (target.isFolder()) {
            throw new FileAlreadyExistsException(target.toString());
        }
        target.parent().createFolder();
        Files.move(path, target.localPath().orElseThrow(), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void delete() throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Location entry : list()) {
                entry.delete();
            }
        }
        Files.deleteIfExists(path);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
