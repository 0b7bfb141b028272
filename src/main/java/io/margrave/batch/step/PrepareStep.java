package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.run.RunContext;
import io.margrave.collateral.CarriedState;
import io.margrave.collateral.Carryover;
import io.margrave.engine.Inputs;
import io.margrave.output.publish.Publication;
import io.margrave.output.table.CarriedFormat;
import io.margrave.output.table.CarriedTable;
import io.margrave.output.table.CurvesTable;
import io.margrave.output.table.InterestTable;
import io.margrave.output.table.LevelsTable;
import io.margrave.output.table.MovementsTable;
import io.margrave.output.table.RejectsTable;
import java.io.IOException;
import java.util.List;

/** Loads and checks all but the trades, and writes what follows from that alone. Every attempt does it again. */
public record PrepareStep(RunContext run, Publication publication) {
    public static final String NAME = "prepare";

    public void execute() throws IOException {
        run.progress().listener().progress(NAME, 0);
        Inputs inputs = run.inputs();

        if (publication.discardStagingExcept(run.sources().key())) {
            run.progress()
                    .listener()
                    .note("Starting afresh: the inputs, the job or the program have changed since the unfinished run.");
        }
        inputs.book().rejects().forEach(run.rejects()::met);
        run.rejects().check(inputs.book().rejects().size());
        try (PartitionParts parts = new PartitionParts(run.staging(), NAME)) {
            parts.of(CurvesTable.TABLE)
                    .writeAll(CurvesTable.rowsOf(
                            inputs.market().curves().all(), inputs.market().date()));
            parts.of(RejectsTable.TABLE).writeAll(inputs.book().rejects());
            Carryover carryover = inputs.carryover();
            parts.of(MovementsTable.TABLE).writeAll(carryover.movements());
            parts.of(InterestTable.TABLE).writeAll(carryover.interestStatement());
            CarriedState state = carryover.state();
            parts.of(CarriedTable.TABLE).writeAll(state == null ? List.of() : CarriedFormat.write(state));
            if (!inputs.controls().isOff()) {
                parts.of(LevelsTable.TABLE)
                        .writeAll(
                                List.copyOf(inputs.controls().levels().values().entrySet()));
            }
            Totals totals = Totals.ofRows(0, inputs.book().rejects().size(), 0);
            run.checkpoints().commit(NAME, new Checkpoint(parts.finish(), totals, List.of()));
        }
    }
}
