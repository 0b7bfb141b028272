package io.margrave.batch.repository;

import io.margrave.input.job.JobFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** A kill can corrupt an H2 file. The default repository proves nothing, so a damaged one is simply replaced. */
public final class DamagedRepository {
    private DamagedRepository() {}

    /** Whether a failure arose in the repository, and is not for want of disk space or memory. */
    public static boolean explains(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException || cause instanceof DataAccessException) {
                return !isFaultOfTheMachine(failure);
            }
        }
        return false;
    }

    static boolean isFaultOfTheMachine(Throwable failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        return cause instanceof OutOfMemoryError || (cause instanceof IOException && !(cause instanceof EOFException));
    }

    /** Renames the job's default repository, which must be closed. */
    public static void setAside(JobFile job, Consumer<String> notes) throws IOException {
        Path file = StateFolder.of(job).database(job.valuationDate());
        Path aside;
        int number = 0;
        do {
            aside = file.resolveSibling(file.getFileName() + ".damaged-" + ++number);
        } while (Files.exists(aside));
        Files.move(file, aside);
        notes.accept("The job repository was damaged, and is set aside as " + aside
                + ". Only its history is lost: the run goes on from what its files prove.");
    }
}
