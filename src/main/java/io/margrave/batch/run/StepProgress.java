package io.margrave.batch.run;

import java.util.Arrays;
import java.util.List;

/** Turns the partitions' progress into their step's, and says where a resumed run takes up its work. */
public final class StepProgress {
    private final RunListener listener;
    private boolean resuming;
    private String step = "";
    private double[] done = {};

    StepProgress(RunListener listener, boolean resuming) {
        this.listener = listener;
        this.resuming = resuming;
    }

    public RunListener listener() {
        return listener;
    }

    /** A step with nothing left to do passes in silence. */
    public synchronized void begin(String name, int count, List<Integer> pending) {
        step = name;
        done = new double[count];
        Arrays.fill(done, 1);
        pending.forEach(partition -> done[partition] = 0);
        if (!pending.isEmpty()) {
            int finished = count - pending.size();
            resumeAt(name + ", with " + finished + " of " + count + " partitions already finished");
            tell();
        }
    }

    public synchronized void resumeAt(String where) {
        if (resuming) {
            listener.note("Resuming an unfinished run at " + where + ".");
            resuming = false;
        }
    }

    /** A remote worker begins no step, and so has no progress to tell. */
    public synchronized void set(int partition, double share) {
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
