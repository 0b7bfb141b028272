package io.margrave.batch.repository;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One start of a date's run, as the repository tells it.
 *
 * @param step the last step that it began
 * @param partitions of that step, earlier attempts' included; 0 if the step has none
 * @param cause why it did not complete
 */
public record Attempt(
        LocalDate date,
        State state,
        @Nullable String step,
        int partitionsDone,
        int partitions,
        @Nullable LocalDateTime started,
        @Nullable LocalDateTime ended,
        @Nullable String cause) {

    boolean followed(LocalDate sameDate, LocalDateTime moment) {
        return date.equals(sameDate) && started != null && started.isAfter(moment);
    }

    public enum State {
        RUNNING,
        COMPLETED,
        FAILED,
        /** Its process died. */
        INTERRUPTED,
        /** The date's repository cannot be read. */
        UNKNOWN
    }
}
