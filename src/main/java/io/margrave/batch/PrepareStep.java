package io.margrave.batch;

import io.margrave.batch.checkpoint.Calls;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.output.CurveNodes;
import io.margrave.output.Publication;
import io.margrave.output.Rejects;
import java.io.IOException;
import java.util.List;

/** Loads and checks all but the trades, and writes what follows from that alone. Every attempt does it again. */
record PrepareStep(Run run, Publication publication) {
    static final String NAME = "prepare";

    void execute() throws IOException {
        run.progress().listener().progress(NAME, 0);
        Inputs inputs = run.inputs();

        if (publication.discardStagingExcept(run.sources().key())) {
            run.progress()
                    .listener()
                    .note("Starting afresh: the inputs, the job or the program have changed since the unfinished run.");
        }
        inputs.book().rejects().forEach(run.rejects()::met);
        run.rejects().check(inputs.book().rejects().size());
        try (Parts parts = new Parts(run.staging(), NAME)) {
            parts.of(CurveNodes.TABLE)
                    .writeAll(CurveNodes.rowsOf(
                            inputs.market().curves().all(), inputs.market().date()));
            parts.of(Rejects.TABLE).writeAll(inputs.book().rejects());
            Totals totals = Totals.ofRows(0, inputs.book().rejects().size(), 0);
            run.checkpoints().commit(NAME, new Checkpoint(parts.finish(), totals, new Calls(), List.of()));
        }
    }
}
