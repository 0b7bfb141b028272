package io.margrave.batch.repository;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** The right to run one date into one output folder. It is the operating system's lock, so it dies with its process. */
public final class RunLock implements AutoCloseable {
    /** The byte for which runs compete. */
    private static final long CLAIM = 1;

    /** The byte that {@code status} tests, so that looking at a run can never turn one away. */
    private static final long SIGN_OF_LIFE = 2;

    /** POSIX drops a process's locks when it closes any handle of the file, so one that we hold is never reopened. */
    private static final Set<Path> HELD_HERE = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private RunLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Takes the lock, or throws {@link AlreadyRunning}. */
    public static RunLock acquire(StateFolder folder, LocalDate date) throws IOException {
        folder.create();
        Path file = realFile(folder, date);
        synchronized (HELD_HERE) {
            if (HELD_HERE.contains(file)) {
                throw new AlreadyRunning(date);
            }
            FileChannel channel = FileChannel.open(file, CREATE, WRITE);
            try {
                if (channel.tryLock(CLAIM, 1, false) == null) {
                    throw new AlreadyRunning(date);
                }
                channel.lock(SIGN_OF_LIFE, 1, false);
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
            HELD_HERE.add(file);
            return new RunLock(file, channel);
        }
    }

    /** Throws {@link AlreadyRunning} if a process of this machine is at any of these dates. */
    public static void requireIdle(StateFolder folder, Collection<LocalDate> dates) throws IOException {
        for (LocalDate date : dates) {
            if (isHeld(folder, date)) {
                throw new AlreadyRunning(date);
            }
        }
    }

    static boolean isHeld(StateFolder folder, LocalDate date) throws IOException {
        if (!Files.exists(folder.lock(date))) {
            return false;
        }
        Path file = realFile(folder, date);
        synchronized (HELD_HERE) {
            if (HELD_HERE.contains(file)) {
                return true;
            }
            try (FileChannel channel = FileChannel.open(file, READ)) {
                return channel.tryLock(SIGN_OF_LIFE, 1, true) == null;
            }
        }
    }

    private static Path realFile(StateFolder folder, LocalDate date) throws IOException {
        return new StateFolder(folder.path().toRealPath()).lock(date);
    }

    /** True if an attempt began and did not record its success. Knowing that spares a repeated run the repository. */
    public boolean isAttemptOpen() throws IOException {
        return channel.size() > 0;
    }

    public void openAttempt() throws IOException {
        channel.write(ByteBuffer.wrap(new byte[] {'\n'}), 0);
    }

    public void closeAttempt() throws IOException {
        channel.truncate(0);
    }

    /** The file stays: deleting it would let two later runs lock two different files of one name. */
    @Override
    public void close() throws IOException {
        synchronized (HELD_HERE) {
            HELD_HERE.remove(file);
            channel.close();
        }
    }
}
