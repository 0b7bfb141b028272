package io.margrave.batch.step;

import io.margrave.basics.Reject;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.run.RunContext;
import io.margrave.collateral.Dispute;
import io.margrave.control.Change;
import io.margrave.control.CheckedGroup;
import io.margrave.control.Finding;
import io.margrave.engine.ValuedBook;
import io.margrave.engine.ValuedBook.SummedGroup;
import io.margrave.input.job.JobKeys;
import io.margrave.margin.CollateralLine;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.Instruction;
import io.margrave.output.table.ChangesTable;
import io.margrave.output.table.CollateralTable;
import io.margrave.output.table.DisputesTable;
import io.margrave.output.table.ExceptionsTable;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.output.table.LargestMovesTable;
import io.margrave.output.table.RejectsTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.StepExecution;

/** One share of the groups: their sums in; exposures, instructions and collateral out. */
public final class MarginPartition implements PartitionWork<List<SummedGroup>, List<CheckedGroup>> {

    private final RunContext run;
    private final List<SummedGroup> groups;
    private final ValuedBook book;
    private final PartitionParts parts;
    private final PartitionParts.Rows<Exposure> exposures;
    private final PartitionParts.Rows<Instruction> instructions;
    private final PartitionParts.Rows<CollateralLine> collateral;
    private final PartitionParts.Rows<Dispute> disputes;
    private final PartitionParts.Rows<Reject> rejects;
    private final PartitionParts.Rows<Finding> exceptions;
    private final PartitionParts.Rows<Change> changes;
    private final PartitionParts.Rows<Change> largestMoves;
    private int groupsRead;
    private long groupsWritten;
    private long rejected;
    private long trades;
    private BigDecimal value = BigDecimal.ZERO;
    private boolean overflowed;

    MarginPartition(RunContext run, int index, ValuedBook book) throws IOException {
        this.run = run;
        this.book = book;
        this.groups = book.groups(index);
        this.parts = new PartitionParts(run.staging(), PartitionedStep.nameOf(MarginStep.NAME, index));
        this.exposures = parts.of(ExposuresTable.TABLE);
        this.instructions = parts.of(InstructionsTable.TABLE);
        this.disputes = parts.of(DisputesTable.TABLE);
        this.collateral = parts.of(CollateralTable.TABLE);
        this.rejects = parts.of(RejectsTable.TABLE);
        this.exceptions = parts.of(ExceptionsTable.TABLE);
        this.changes = parts.of(ChangesTable.TABLE);
        this.largestMoves = parts.of(LargestMovesTable.TABLE);
    }

    @Override
    public @Nullable List<SummedGroup> read() {
        int from = groupsRead;
        groupsRead += Math.min(run.job().get(JobKeys.CHUNK_SIZE), groups.size() - from);
        return from == groupsRead ? null : groups.subList(from, groupsRead);
    }

    @Override
    public List<CheckedGroup> process(List<SummedGroup> chunk) {
        List<CheckedGroup> results = new ArrayList<>(chunk.size());
        for (SummedGroup group : chunk) {
            CheckedGroup checked = book.call(group);
            results.add(checked);
            if (checked.result() != null) {
                count(group.sums(), checked.result().exposure());
            }
        }
        return results;
    }

    private void count(GroupSums sums, Exposure exposure) {
        trades += exposure.tradeCount();
        value = value.add(
                BigDecimal.valueOf(sums.value(), exposure.baseCurrency().minorDigits()));
        overflowed |= sums.overflowed();
    }

    @Override
    public void write(List<CheckedGroup> chunk) throws IOException {
        for (CheckedGroup group : chunk) {
            exceptions.writeAll(group.findings());
            changes.writeAll(group.changes());
            largestMoves.writeAll(group.movers());
            if (group.result() != null) {
                write(group.result());
            }
        }
    }

    private void write(GroupResult result) throws IOException {
        exposures.write(result.exposure());
        instructions.writeAll(result.instructions());
        collateral.writeAll(result.collateral());
        disputes.writeAll(run.inputs().carryover().disputes().of(result));
        rejects.writeAll(result.rejects());
        result.rejects().forEach(run.rejects()::met);

        rejected += result.rejects().size();
        groupsWritten++;
    }

    @Override
    public double done() {
        return groups.isEmpty() ? 1 : (double) groupsRead / groups.size();
    }

    @Override
    public void count(StepExecution step) {
        step.setReadCount(groupsRead);
        step.setWriteCount(groupsWritten);
        step.setFilterCount(groupsRead - groupsWritten);
    }

    @Override
    public Checkpoint finish() throws IOException {
        return new Checkpoint(
                parts.finish(),
                new Totals(groupsRead, rejected, groupsWritten, trades, value, overflowed),
                run.inputs().warnings().kept());
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
