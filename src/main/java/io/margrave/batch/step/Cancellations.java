package io.margrave.batch.step;

import io.margrave.basics.code.MarginCode;
import io.margrave.batch.run.RunContext;
import io.margrave.margin.Instruction;
import io.margrave.output.DamagedOutput;
import io.margrave.output.parquet.Part;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.CancellationsTable;
import io.margrave.output.table.InstructionsTable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the instructions of the published revision that the staged one does not repeat. */
record Cancellations(RunContext run, Publication publication) {
    /** No part if the date is published for the first time. */
    List<Part> write(List<Part> staged) throws IOException {
        Manifest superseded = publication.current().orElse(null);
        if (superseded == null) {
            return List.of();
        }
        Set<String> standing = new HashSet<>();
        for (Part part : staged) {
            if (part.belongsTo(InstructionsTable.TABLE)) {
                run.staging().check(part);
                run.staging()
                        .read(
                                part,
                                List.of(InstructionsTable.INSTRUCTION_ID),
                                row -> standing.add(row.get(InstructionsTable.INSTRUCTION_ID)));
            }
        }
        try (PartitionParts parts = new PartitionParts(run.staging(), PublishStep.NAME)) {
            PartitionParts.Rows<Instruction> cancelled = parts.of(CancellationsTable.TABLE);
            new PublishedDay(publication.day(), superseded)
                    .read(InstructionsTable.TABLE, InstructionsTable.TABLE.columns(), row -> {
                        Instruction old = InstructionsTable.from(row);
                        if (!standing.contains(old.id())) {
                            cancelled.write(old);
                            run.inputs()
                                    .warnings()
                                    .add(
                                            MarginCode.INSTRUCTION_CANCELLED,
                                            "Instruction " + old.id() + " of revision " + superseded.revision()
                                                    + ", in " + old.key() + ", no longer stands. Cancel it.");
                        }
                    });
            return parts.finish();
        } catch (DamagedOutput damaged) {
            run.inputs()
                    .warnings()
                    .add(
                            MarginCode.CANCELLATIONS_UNKNOWN,
                            "The instructions of revision " + superseded.revision()
                                    + " are damaged, so cancellations is empty. Compare what was sent with the new instructions.");
            return List.of();
        }
    }
}
