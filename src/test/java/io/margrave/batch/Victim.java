package io.margrave.batch;

import io.margrave.batch.cluster.Worker;
import io.margrave.batch.repository.RunLog;
import io.margrave.batch.repository.StateFolder;
import io.margrave.batch.run.RunListener.Seam;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.input.job.JobKeys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** A run or a worker that halts at a seam, says so, and waits there to be killed or released. */
public final class Victim {
    public static final String WAITING = "waiting at the seam";

    private Victim() {}

    /** {@code role} is run, rerun or worker. */
    public static Child start(String role, Path job, String step, Seam seam, int nth) throws IOException {
        return new Child(Child.java(List.of(), Victim.class, role, job, step, seam, nth));
    }

    public static void main(String[] args) throws InterruptedException {
        RunLog.claimProcess();
        JobFile job = JobFile.load(Path.of(args[1]), new Overrides(null, null, 1));
        Trap trap = new Trap(args[2], Seam.valueOf(args[3]), Integer.parseInt(args[4]), Victim::halt) {
            @Override
            public void note(String message) {
                System.out.println(message);
            }
        };
        if (args[0].equals("worker")) {
            RunLog.open(StateFolder.of(job).workerLog(), job);
            Worker.start(job, job.find(JobKeys.CLUSTER), trap);
            Thread.currentThread().join();
        } else {
            EndOfDay.run(job, args[0].equals("rerun"), trap);
        }
    }

    private static void halt() {
        System.out.println(WAITING);
        try {
            System.in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
