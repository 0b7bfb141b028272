package io.margrave.api;

import io.margrave.basics.Problem;
import io.margrave.basics.Warnings.Warning;
import java.util.List;

/**
 * What a run would make of a job's inputs.
 *
 * @param unusable the problems that would stop it
 * @param rejectCount the rows that it would reject
 * @param rejects the first {@value #MOST_REJECTS_LISTED} of those
 */
public record ValidationOutcome(
        long tradeRows, List<Problem> unusable, long rejectCount, List<Problem> rejects, List<Warning> warnings) {
    public static final int MOST_REJECTS_LISTED = 10_000;

    public boolean wouldPublish() {
        return unusable.isEmpty();
    }
}
