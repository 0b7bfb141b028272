package io.margrave.batch;

import io.margrave.basics.Reject;
import io.margrave.batch.Partition.Slice;
import io.margrave.batch.TradeValuer.Outcome;
import io.margrave.batch.TradeValuer.Rejected;
import io.margrave.batch.TradeValuer.Valued;
import io.margrave.batch.checkpoint.Calls;
import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.checkpoint.TradeIds.Duplicate;
import io.margrave.input.table.Cursor;
import io.margrave.input.table.Row;
import io.margrave.output.Cashflows;
import io.margrave.output.Corrections;
import io.margrave.output.Rejects;
import io.margrave.output.Valuations;
import io.margrave.payment.Working;
import io.margrave.report.day.PaymentsDue;
import io.margrave.valuation.Cashflow;
import io.margrave.valuation.Correction;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One partition of the book: rows in; valuations, cash flows, rejects and the groups' partial sums out. */
final class ValueWork implements PartitionWork<ValueWork.Read, ValueWork.Processed> {

    /** Rows of one file. */
    record Read(int file, List<Row> rows) {}

    /** An outcome for each row. */
    record Processed(Read read, List<Outcome> outcomes) {}

    private final Run run;
    private final String name;
    private final int index;
    private final List<Slice> slices;
    private final Map<String, Duplicate> duplicates;
    private final TradeValuer valuer;
    private final Tally tally = new Tally();
    private final PaymentsDue payments = new PaymentsDue();
    private final Parts parts;
    private final Parts.Rows<Valuations.Row> valuations;
    private final Parts.Rows<Cashflows.Row> cashflows;
    private final Parts.Rows<Corrections.Row> corrections;
    private final Parts.Rows<Reject> rejects;
    private int slicesRead;
    private @Nullable Cursor cursor;
    private long rowsRead;
    private long rowsRejected;

    ValueWork(Run run, String step, int index, Map<String, Duplicate> duplicates) {
        this.run = run;
        this.name = PartitionedStep.nameOf(step, index);
        this.index = index;
        this.slices = run.partitions().get(index).slices();
        this.duplicates = duplicates;
        this.valuer = run.sources().valuer();
        this.parts = new Parts(run.staging(), name);
        this.valuations = parts.of(Valuations.TABLE);
        this.cashflows = parts.of(Cashflows.TABLE);
        this.corrections = parts.of(Corrections.TABLE);
        this.rejects = parts.of(Rejects.TABLE);
    }

    @Override
    public @Nullable Read read() {
        if (slicesRead == slices.size()) {
            return null;
        }
        Slice slice = slices.get(slicesRead);
        if (cursor == null) {
            cursor = run.inputs().trades().get(slice.file()).table().cursor(slice.split());
        }
        List<Row> rows = new ArrayList<>();
        for (int left = run.chunkSize(); left > 0; left--) {
            Row row = cursor.next();
            if (row == null) {
                closeCursor();
                slicesRead++;
                break;
            }
            rows.add(row);
        }
        rowsRead += rows.size();
        return new Read(slice.file(), rows);
    }

    @Override
    public Processed process(Read chunk) {
        List<Outcome> outcomes = new ArrayList<>(chunk.rows().size());
        for (Row row : chunk.rows()) {
            Duplicate duplicate = duplicates.isEmpty() ? null : duplicates.get(TradeValuer.idOf(row));
            outcomes.add(
                    duplicate == null
                            ? valuer.value(row, Working.NONE)
                            : valuer.reject(row, Tally.refusal(duplicate, run.inputs())));
        }
        return new Processed(chunk, outcomes);
    }

    @Override
    public void write(Processed chunk) throws IOException {
        for (int i = 0; i < chunk.outcomes().size(); i++) {
            Outcome outcome = chunk.outcomes().get(i);
            tally.add(outcome, chunk.read().file(), chunk.read().rows().get(i).line());
            if (outcome instanceof Valued valued) {
                write(valued.valuation(), valued.group().groupId());
            } else if (outcome instanceof Rejected rejected) {
                rejects.write(rejected.reject());
                run.rejects().met(rejected.reject());
                rowsRejected++;
            }
        }
        if (rowsRejected > 0) {
            run.rejects().count(index, rowsRejected);
        }
    }

    private void write(Valuation valuation, String groupId) throws IOException {
        valuations.write(new Valuations.Row(valuation, groupId));
        payments.add(valuation, run.job().valuationDate());
        for (Cashflow cashflow : valuation.cashflows()) {
            cashflows.write(new Cashflows.Row(valuation.trade(), cashflow));
        }
        for (Correction correction : valuation.corrections()) {
            corrections.write(new Corrections.Row(valuation.trade(), groupId, correction));
        }
    }

    @Override
    public double done() {
        double ofSlice = cursor == null ? 0 : slices.get(slicesRead).shareBefore(cursor.position());
        return (slicesRead + ofSlice) / slices.size();
    }

    @Override
    public Checkpoint finish() throws IOException {

        return new Checkpoint(
                parts.finish(),
                run.checkpoints().spill(name, tally.ids, tally.sums),
                Totals.ofRows(rowsRead, rowsRejected, tally.sums.records()),
                tally.holds,
                payments,
                new Calls(),
                run.inputs().warnings().kept());
    }

    private void closeCursor() {
        if (cursor != null) {
            cursor.close();
            cursor = null;
        }
    }

    @Override
    public void close() throws IOException {
        try (parts) {
            closeCursor();
        }
    }
}
