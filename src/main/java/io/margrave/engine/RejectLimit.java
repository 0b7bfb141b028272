package io.margrave.engine;

import io.margrave.basics.Problem;
import io.margrave.basics.Reject;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobKeys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The job's {@code max-rejects}. Counts are kept by partition, so that one which runs twice counts once. */
public final class RejectLimit {
    private static final int EXAMPLES = 5;

    private final JobFile job;
    private final Map<Integer, Long> byPartition = new HashMap<>();
    private final List<Problem> examples = new ArrayList<>();
    private long total;

    public RejectLimit(JobFile job) {
        this.job = job;
    }

    public synchronized void met(Reject reject) {
        if (examples.size() < EXAMPLES) {
            examples.add(reject.problem());
        }
    }

    /** Records how many rows a partition of the book has rejected so far, and stops a hopeless run. */
    public synchronized void count(int partition, long rejected) {
        Long before = byPartition.put(partition, rejected);
        total += rejected - (before == null ? 0 : before);
        check(total);
    }

    public synchronized void check(long rejected) {
        Integer limit = job.find(JobKeys.MAX_REJECTS);
        if (limit != null && rejected > limit) {
            List<Problem> problems = new ArrayList<>(examples);
            problems.add(Problem.inFile(
                    job.path().toString(),
                    RunCode.TOO_MANY_REJECTS,
                    "More rows were rejected than 'max-rejects: " + limit + "' allows, so nothing was published."
                            + " `margrave validate` lists them all. Mend them, or raise the limit."));
            throw new UnusableInput(problems);
        }
    }
}
