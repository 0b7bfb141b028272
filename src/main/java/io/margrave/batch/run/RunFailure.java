package io.margrave.batch.run;

import static java.util.stream.Collectors.joining;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.batch.repository.AlreadyRunning;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** A run failed through no fault of its input. The message is for the operator. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int PROBLEMS_RECORDED = 6;

    private static final String OF_REPOSITORY = "The job repository could not be used: ";

    private final boolean resumable;

    public RunFailure(String message) {
        this(message, null, true);
    }

    private RunFailure(String message, @Nullable Throwable cause, boolean resumable) {
        super(message, cause);
        this.resumable = resumable;
    }

    /** False if the same command cannot help until the installation is mended. */
    public boolean isResumable() {
        return resumable;
    }

    /** With a further sentence. */
    public RunFailure and(String sentence) {
        String message = String.valueOf(getMessage());
        return new RunFailure(message + (message.endsWith(".") ? " " : ". ") + sentence, this, resumable);
    }

    public boolean isOfRepository() {
        return String.valueOf(getMessage()).startsWith(OF_REPOSITORY);
    }

    /** What the framework wrapped: an {@link UnusableInput}, an {@link AlreadyRunning}, or else one of these. */
    public static RuntimeException behind(Throwable thrown) {
        boolean ofRepository = false;
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnusableInput || cause instanceof AlreadyRunning || cause instanceof RunFailure) {
                return (RuntimeException) cause;
            }
            if (cause instanceof OutOfMemoryError) {
                return new RunFailure(
                        "Out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g, or use fewer --threads.", thrown, true);
            }
            if (cause instanceof ClassNotFoundException
                    || (cause instanceof LinkageError
                            && !(cause instanceof ExceptionInInitializerError)
                            && cause.getCause() == null)) {
                return new RunFailure(
                        "A part of the program is missing or damaged (" + cause.getMessage() + "). Install it again.",
                        thrown,
                        false);
            }
            ofRepository |= cause instanceof SQLException || cause instanceof DataAccessException;
        }
        String cause = describe(NestedExceptionUtils.getMostSpecificCause(thrown));
        return new RunFailure(ofRepository ? OF_REPOSITORY + cause : cause, thrown, true);
    }

    /** All that a cause has to say, on one line, for the repository. */
    public static String words(RuntimeException cause) {
        return cause instanceof UnusableInput unusable
                ? unusable.problems().stream()
                        .limit(PROBLEMS_RECORDED)
                        .map(Problem::toString)
                        .collect(joining(" "))
                : String.valueOf(cause.getMessage());
    }

    private static String describe(Throwable cause) {
        String message = cause.getMessage();
        if (cause instanceof FileSystemException file && file.getReason() == null) {
            String kind = file.getClass().getSimpleName().replace("Exception", "");
            return message + ": " + kind.replaceAll("(?<=.)(?=[A-Z])", " ");
        }
        boolean speaksForItself = cause instanceof IOException || cause instanceof SQLException;
        return speaksForItself && message != null ? message : cause.toString();
    }
}
