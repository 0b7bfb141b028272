package io.margrave.batch.step;

import io.margrave.basics.Reject;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.run.RunContext;
import io.margrave.engine.PaymentsDue;
import io.margrave.engine.Pipeline;
import io.margrave.engine.RangeValuation;
import io.margrave.engine.TradeValuer.Outcome;
import io.margrave.engine.TradeValuer.Rejected;
import io.margrave.engine.TradeValuer.Valued;
import io.margrave.engine.spill.TradeIds.Duplicate;
import io.margrave.input.table.Row;
import io.margrave.output.table.CashflowsTable;
import io.margrave.output.table.CorrectionsTable;
import io.margrave.output.table.RejectsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.valuation.Correction;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.StepExecution;

/** One range of the book as a partition: its valuations, cash flows and rejects go to parts, and its sums to a checkpoint. */
final class ValuePartition implements PartitionWork<RangeValuation.Rows, Long>, Pipeline.TradeSink {
    private final RunContext run;
    private final String name;
    private final int index;
    private final LocalDate date;
    private final RangeValuation range;
    private final PaymentsDue payments = new PaymentsDue();
    private final PartitionParts parts;
    private final PartitionParts.Rows<ValuationsTable.Row> valuations;
    private final PartitionParts.Rows<CashflowsTable.Rows> cashflows;
    private final PartitionParts.Rows<CorrectionsTable.Row> corrections;
    private final PartitionParts.Rows<Reject> rejects;

    ValuePartition(RunContext run, String step, int index, Map<String, Duplicate> duplicates) {
        this.run = run;
        this.name = PartitionedStep.nameOf(step, index);
        this.index = index;
        this.date = run.job().valuationDate();
        this.range = run.pipeline().open(index, duplicates);
        this.parts = new PartitionParts(run.staging(), name);
        this.valuations = parts.of(ValuationsTable.TABLE);
        this.cashflows = parts.of(CashflowsTable.TABLE);
        this.corrections = parts.of(CorrectionsTable.TABLE);
        this.rejects = parts.of(RejectsTable.TABLE);
    }

    @Override
    public RangeValuation.@Nullable Rows read() {
        return range.read();
    }

    /** Gives the number of rejects so far. A row is handed to its parts at once, and they write when they are full. */
    @Override
    public Long process(RangeValuation.Rows chunk) throws IOException {
        range.value(chunk, this);
        return range.rowsRejected();
    }

    @Override
    public void write(Long rejected) {
        if (rejected > 0) {
            run.rejects().count(index, rejected);
        }
    }

    @Override
    public void accept(Row row, Outcome outcome) throws IOException {
        if (outcome instanceof Valued valued) {
            write(valued.valuation(), valued.group().groupId());
        } else if (outcome instanceof Rejected rejected) {
            rejects.write(rejected.reject());
            run.rejects().met(rejected.reject());
        }
    }

    private void write(Valuation valuation, String groupId) throws IOException {
        valuations.write(new ValuationsTable.Row(valuation, groupId));
        payments.add(valuation, date);
        if (!valuation.cashflows().isEmpty()) {
            cashflows.write(new CashflowsTable.Rows(valuation.trade(), valuation.cashflows()));
        }
        for (Correction correction : valuation.corrections()) {
            corrections.write(new CorrectionsTable.Row(valuation.trade(), groupId, correction));
        }
    }

    @Override
    public double done() {
        return range.done();
    }

    @Override
    public void count(StepExecution step) {
        step.setReadCount(range.rowsRead());
        step.setWriteCount(range.rowsRead() - range.rowsRejected());
        step.setProcessSkipCount(range.rowsRejected());
    }

    @Override
    public Checkpoint finish() throws IOException {
        return new Checkpoint(
                parts.finish(),
                run.checkpoints().spill(name, range.spills()),
                Totals.ofRows(range.rowsRead(), range.rowsRejected(), range.groupRecords()),
                range.holds(),
                payments,
                run.inputs().warnings().kept());
    }

    @Override
    public void close() throws IOException {
        try (parts) {
            range.close();
        }
    }
}
