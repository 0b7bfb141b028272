package io.margrave.batch;

import io.margrave.batch.run.RunListener;
import io.margrave.batch.run.RunListener.Seam;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Does something the nth time that a step reaches a seam, and keeps the run's notes and checkpoints. */
public class Trap implements RunListener {
    public final List<String> notes = new CopyOnWriteArrayList<>();

    /** The step of each checkpoint that was written. */
    public final List<String> checkpoints = new CopyOnWriteArrayList<>();

    private final String place;
    private final AtomicInteger passesLeft;
    private final Runnable action;

    public Trap(String step, Seam seam, int nth, Runnable action) {
        this.place = step + " " + seam;
        this.passesLeft = new AtomicInteger(nth);
        this.action = action;
    }

    public static Trap none() {
        return new Trap("", Seam.PUBLISHED, 0, () -> {});
    }

    public static Trap failing(String step, Seam seam, int nth) {
        return new Trap(step, seam, nth, () -> {
            throw new IllegalStateException("the test's fault");
        });
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void reached(String step, Seam seam) {
        if (seam == Seam.CHECKPOINTED) {
            checkpoints.add(step);
        }
        if (place.equals(step + " " + seam) && passesLeft.decrementAndGet() == 0) {
            action.run();
        }
    }
}
