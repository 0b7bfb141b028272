package io.margrave.batch;

import io.margrave.batch.PartitionedStep.Pending;
import java.util.Arrays;

/** Turns the partitions' progress into their step's, and says where a resumed run takes up its work. */
final class Progress {
    private final RunListener listener;
    private boolean resuming;
    private String step = "";
    private double[] done = {};

    Progress(RunListener listener, boolean resuming) {
        this.listener = listener;
        this.resuming = resuming;
    }

    RunListener listener() {
        return listener;
    }

    /** A step with nothing left to do passes in silence. */
    synchronized void begin(String name, Pending pending) {
        step = name;
        done = new double[pending.count()];
        Arrays.fill(done, 1);
        pending.partitions().forEach(partition -> done[partition] = 0);
        if (!pending.partitions().isEmpty()) {
            int finished = pending.count() - pending.partitions().size();
            resumeAt(name + ", with " + finished + " of " + pending.count() + " partitions already finished");
            tell();
        }
    }

    synchronized void resumeAt(String where) {
        if (resuming) {
            listener.note("Resuming an unfinished run at " + where + ".");
            resuming = false;
        }
    }

    /** A remote worker begins no step, and so has no progress to tell. */
    synchronized void set(int partition, double share) {
        if (partition < done.length && share > done[partition]) {
            done[partition] = Math.min(1, share);
            tell();
        }
    }

    private void tell() {
        double sum = 0;
        for (double share : done) {
            sum += share;
        }
        listener.progress(step, sum / done.length);
    }
}
