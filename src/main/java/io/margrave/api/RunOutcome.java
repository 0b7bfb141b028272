package io.margrave.api;

import io.margrave.basics.Problem;
import java.util.List;

/** How a run ended. Each kind stands for one of the command's exit codes. */
public sealed interface RunOutcome {
    /**
     * The date is published. If it has rejects, their groups are HELD.
     *
     * @param already it was published before, from the same inputs, and nothing was changed
     */
    record Published(PublishedDate date, boolean already) implements RunOutcome {}

    /** Nothing was published, and nothing will be until the problems are mended. */
    record Unusable(List<Problem> problems) implements RunOutcome {}

    /** Another run holds this job and date. Nothing was changed. */
    record Busy(String message) implements RunOutcome {}

    /** The cause lies outside the input, such as a full disk. The same call resumes the run. */
    record Failed(String message, RuntimeException cause) implements RunOutcome {}

    /** The published date. Any other end becomes an {@link IllegalStateException} that describes it. */
    default PublishedDate orElseThrow() {
        if (this instanceof Published published) {
            return published.date();
        }
        throw new IllegalStateException(toString(), this instanceof Failed failed ? failed.cause() : null);
    }
}
