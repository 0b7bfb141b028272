package io.margrave.batch.run;

/** Follows a run. It is called from several threads. */
public interface RunListener {

    /** The points between two things that cannot happen as one. A kill at any of them must do no harm. */
    enum Seam {
        /** A partition's parts are closed, and its checkpoint is not yet written. */
        PARTS_CLOSED,
        /** Its checkpoint is written, and the repository does not yet know. */
        CHECKPOINTED,
        /** A rerun has moved the old revision away, and has not yet put the new one in its place. */
        BETWEEN_RENAMES,
        /** The date is published, and the repository does not yet know. */
        PUBLISHED
    }

    /** Something that the operator should know, as whole sentences. */
    default void note(String message) {}

    /** A step has begun or got further; {@code done} runs from 0 to 1. */
    default void progress(String step, double done) {}

    default void reached(String step, Seam seam) {}
}
