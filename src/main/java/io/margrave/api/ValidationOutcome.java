package io.margrave.api;

import io.margrave.basics.Problem;
import io.margrave.basics.Warnings.Warning;
import java.util.List;

/**
 * What a run would make of a job's inputs.
 *
 * @param unusable the problems that would stop it
 * @param rejectCount the rows that it would reject
 * @param rejects the first {@value #MOST_LISTED} of those
 * @param findings as many of those that are not approved
 */
public record ValidationOutcome(
        long tradeRows,
        List<Problem> unusable,
        long rejectCount,
        List<Problem> rejects,
        List<ControlFinding> findings,
        List<Warning> warnings) {
    public static final int MOST_LISTED = 10_000;

    public boolean wouldPublish() {
        return unusable.isEmpty();
    }
}
