package io.margrave.input.table.form;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A file's bytes, as stored or as they come out of unpacking and decoding. They can be read any number of times. */
final class FileContent {

    /** Opens the bytes at their start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    private final InputFile file;
    private final @Nullable Opener derived;

    FileContent(InputFile file) {
        this(file, null);
    }

    private FileContent(InputFile file, @Nullable Opener derived) {
        this.file = file;
        this.derived = derived;
    }

    /** Other bytes that are made from these. */
    FileContent derive(Opener opener) {
        return new FileContent(file, opener);
    }

    InputFile file() {
        return file;
    }

    /** Whether these are the stored bytes, in which any offset is reached at once. */
    boolean isStored() {
        return derived == null;
    }

    InputStream open(long offset) throws IOException {
        if (derived == null) {
            return file.bytes().open(offset);
        }
        InputStream in = derived.open();
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException | RuntimeException fault) {
            in.close();
            throw fault;
        }
    }

    /** What is not stored has to be held in memory for this. */
    SeekableByteChannel openSeekable() throws IOException {
        if (isStored()) {
            return file.bytes().openSeekable();
        }
        if (exceeds(Limits.UNPACKED_BYTES)) {
            throw unusable(
                    FileCode.TOO_LARGE, "It holds another packed file of over 64 MB. Unpack it, and name that file.");
        }
        return new SeekableInMemoryByteChannel(head(Limits.UNPACKED_BYTES));
    }

    byte[] head(int most) {
        try (InputStream in = open(0)) {
            return in.readNBytes(most);
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    boolean exceeds(long bytes) {
        if (isStored()) {
            return storedSize() > bytes;
        }
        try (InputStream in = open(0)) {
            return length(in, bytes) > bytes;
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    /** Reads to the end, or until it is past {@code enough}. */
    static long length(InputStream in, long enough) throws IOException {
        byte[] block = new byte[1 << 16];
        long length = 0;
        for (int count; length <= enough && (count = in.read(block)) >= 0; ) {
            length += count;
        }
        return length;
    }

    long storedSize() {
        try {
            return file.bytes().size();
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    UnusableInput unusable(Code code, String message) {
        return unusable(0, code, message);
    }

    UnusableInput unusable(long line, Code code, String message) {
        return new UnusableInput(new Problem(file.name(), line, null, code, message));
    }

    /** A fault of the file is the user's to mend. One of the storage is worth another run. */
    RuntimeException failure(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return unusable(FileCode.UNREADABLE_FILE, "There is no such file. Check the path.");
        }
        if (fault instanceof AccessDeniedException) {
            return unusable(FileCode.UNREADABLE_FILE, "The file cannot be read. Check its permissions.");
        }
        if (fault instanceof CharacterCodingException) {
            return unusable(
                    FileCode.BAD_ENCODING,
                    "The text is cut short, or is not in the encoding stated for it. Save it as UTF-8, or set"
                            + " 'encoding' for it in the job file.");
        }
        return isStored()
                ? new UncheckedIOException("Cannot read " + file.name() + ": " + fault.getMessage(), fault)
                : rejectedByLibrary(fault);
    }

    /** Libraries throw the same for bad bytes as for a bad disk. The file is to blame if its bytes can all be read. */
    RuntimeException rejectedByLibrary(Exception fault) {
        if (fault instanceof UnusableInput unusable) {
            return unusable;
        }
        try (InputStream in = file.bytes().open()) {
            length(in, Long.MAX_VALUE);
            return unusable(
                    FileCode.DAMAGED_FILE,
                    "The file is damaged or cut short. Fetch or save it again, as CSV if need be.");
        } catch (IOException storageFault) {
            return new FileContent(file).failure(storageFault);
        }
    }
}
