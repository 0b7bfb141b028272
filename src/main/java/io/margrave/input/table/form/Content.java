package io.margrave.input.table.form;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.input.job.InputFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A file's bytes, as stored or as they come out of unpacking and decoding. They can be read any number of times. */
final class Content {

    /** Opens the bytes at their start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    private final InputFile file;
    private final @Nullable Opener derived;

    Content(InputFile file) {
        this(file, null);
    }

    private Content(InputFile file, @Nullable Opener derived) {
        this.file = file;
        this.derived = derived;
    }

    /** Other bytes that are made from these. */
    Content derive(Opener opener) {
        return new Content(file, opener);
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
            return file.location().open(offset);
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
            long left = bytes + 1;
            for (long skipped = 1; left > 0 && skipped > 0; left -= skipped) {
                skipped = in.skip(left);
            }
            return left == 0;
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    long storedSize() {
        try {
            return file.location().size();
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    UnusableInput unusable(String code, String message) {
        return unusable(0, code, message);
    }

    UnusableInput unusable(long line, String code, String message) {
        return new UnusableInput(new Problem(file.name(), line, null, code, message));
    }

    UnusableInput damaged() {
        return unusable("DAMAGED_FILE", "The file is damaged or cut short. Save or fetch it again.");
    }

    /** A fault of the file is the user's to mend. One of the machine is worth another run. */
    RuntimeException failure(IOException fault) {
        if (fault instanceof ZipException || fault instanceof EOFException) {
            return damaged();
        }
        if (fault instanceof CharacterCodingException) {
            return unusable(
                    "BAD_ENCODING",
                    "The text is cut short, or is not in the encoding stated for it. Save it as UTF-8, or set"
                            + " 'encoding' for it in the job file.");
        }
        if (fault instanceof NoSuchFileException) {
            return unusable("UNREADABLE_FILE", "There is no such file. Check the path.");
        }
        if (fault instanceof AccessDeniedException) {
            return unusable("UNREADABLE_FILE", "The file cannot be read. Check its permissions.");
        }
        return new UncheckedIOException("Cannot read " + file.name() + ": " + fault.getMessage(), fault);
    }
}
