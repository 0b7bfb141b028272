package io.margrave.engine;

import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.TradeCode;
import io.margrave.control.TradeRecord;
import io.margrave.engine.Pipeline.TradeSink;
import io.margrave.engine.TradeValuer.Outcome;
import io.margrave.engine.TradeValuer.Reading;
import io.margrave.engine.TradeValuer.Rejected;
import io.margrave.engine.TradeValuer.Valued;
import io.margrave.engine.compare.TradeRegister;
import io.margrave.engine.spill.PartialNotes;
import io.margrave.engine.spill.PartialRisk;
import io.margrave.engine.spill.PartialSums;
import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.engine.spill.TradeIds;
import io.margrave.engine.spill.TradeIds.Duplicate;
import io.margrave.engine.spill.TradeIds.Place;
import io.margrave.input.job.JobKeys;
import io.margrave.input.table.Cursor;
import io.margrave.input.table.Row;
import io.margrave.input.table.cell.Words;
import io.margrave.input.trade.TradeColumns;
import io.margrave.input.trade.TradeRows;
import io.margrave.margin.GroupSums;
import io.margrave.margin.Hold;
import io.margrave.margin.Holds;
import io.margrave.payment.Working;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads, values and sums one range of the book, a chunk at a time. For one thread. */
public final class RangeValuation implements ValuedRange, AutoCloseable {
    /** Rows of one file; {@code file} counts the job's trade files from 0. */
    public record Rows(int file, List<Row> rows) {}

    private static final int ROWS_IN_STRIDE = 32;

    private final Pipeline pipeline;
    private final BookRange range;
    private final Map<String, Duplicate> duplicates;
    private final TradeIds ids = new TradeIds();
    private final PartialSums sums = new PartialSums();
    private final Holds holds = new Holds();
    private final PartialNotes notes = new PartialNotes();
    private final TradeRegister register = new TradeRegister();
    private final boolean registers;

    private @Nullable PartialRisk risk;
    private @Nullable Map<Spill.Kind, Spill> spills;
    private int slicesRead;
    private @Nullable Cursor cursor;
    private long rowsRead;
    private long rowsRejected;

    /** {@code registers} says whether anything will compare its trades. */
    RangeValuation(Pipeline pipeline, BookRange range, Map<String, Duplicate> duplicates, boolean registers) {
        this.registers = registers;
        this.pipeline = pipeline;
        this.range = range;
        this.duplicates = duplicates;
        Inputs inputs = pipeline.inputs;
        this.risk = inputs.risk().isEmpty() ? null : new PartialRisk(inputs.risk(), inputs.warnings());
    }

    /** The next chunk; null after the last. */
    public @Nullable Rows read() {
        if (slicesRead == range.slices().size()) {
            return null;
        }
        BookRange.Slice slice = range.slices().get(slicesRead);
        int most = pipeline.inputs.job().get(JobKeys.CHUNK_SIZE);
        List<Row> rows = new ArrayList<>();
        try {
            if (cursor == null) {
                cursor = pipeline.inputs.trades().get(slice.file()).table().cursor(slice.split());
            }
            for (Row row; rows.size() < most && (row = cursor.next()) != null; ) {
                rows.add(row);
            }
        } catch (UnusableInput fault) {
            pipeline.unusable.accept(fault);
        }
        if (rows.size() < most) {
            close();
            slicesRead++;
        }
        rowsRead += rows.size();
        return new Rows(slice.file(), rows);
    }

    public void value(Rows chunk, TradeSink sink) throws IOException {
        List<Row> rows = chunk.rows();
        for (int first = 0; first < rows.size(); first += ROWS_IN_STRIDE) {
            value(
                    chunk.file(),
                    rows.subList(first, Math.min(rows.size(), first + ROWS_IN_STRIDE))
                            .toArray(new Row[0]),
                    sink);
        }
        if (rowsRead == chunk.rows().size()) {
            ids.spill().expect(done());
            register.spill().expect(done());
        }
    }

    /** One stage at a time for a few rows, so that both its code and their objects stay in the processor's caches. */
    private void value(int file, Row[] rows, TradeSink sink) throws IOException {
        Reading[] readings = new Reading[rows.length];
        Outcome[] outcomes = new Outcome[rows.length];
        for (int i = 0; i < rows.length; i++) {
            readings[i] = read(rows[i]);
        }
        for (int i = 0; i < rows.length; i++) {
            outcomes[i] = value(rows[i], readings[i]);
        }
        for (int i = 0; i < rows.length; i++) {
            sum(file, rows[i], outcomes[i]);
        }
        for (int i = 0; i < rows.length; i++) {
            sink.accept(rows[i], outcomes[i]);
        }
    }

    private Reading read(Row row) {
        Duplicate duplicate = duplicates.isEmpty() ? null : duplicates.get(TradeValuer.idOf(row));
        return duplicate == null ? pipeline.reader.apply(row) : pipeline.valuer.reject(row, refusal(duplicate));
    }

    private Outcome value(Row row, Reading reading) {
        if (risk == null) {
            return pipeline.valuer.value(row, reading, Working.NONE);
        }
        Outcome outcome = pipeline.valuer.value(row, reading, risk.trades().listener());
        if (outcome instanceof Valued valued) {
            risk.trades().add(valued.group(), valued.valuation());
        }
        return outcome;
    }

    private void sum(int file, Row row, Outcome outcome) throws IOException {
        String id = outcome.tradeId();
        if (id != null) {
            ids.add(id, file, row.line());
        }
        if (outcome instanceof Valued valued) {
            GroupSums group = sums.of(valued.group());
            group.add(valued.valuation(), pipeline.inputs.market().date());
            pipeline.inputs
                    .carryover()
                    .couponsOf(valued.group(), valued.valuation().trade().product())
                    .forEach(group::add);
        } else if (outcome instanceof Rejected rejected) {
            hold(rejected.hold());
        }
        if (id != null && !pipeline.inputs.controls().isOff()) {
            check(id, row, outcome);
        }
    }

    private void check(String id, Row row, Outcome outcome) {
        TradeRecord record = outcome instanceof Valued valued
                ? pipeline.inputs
                        .controls()
                        .tradeChecks()
                        .check(
                                valued.group(),
                                valued.valuation(),
                                row.digest(TradeColumns.BOOK, TradeColumns.GROUP),
                                () -> TradeRows.lastStatedDay(row).orElse(TradeRecord.NO_END),
                                notes::of)
                : TradeRecord.unvalued(
                        id,
                        Objects.toString(row.peek(TradeColumns.AGREEMENT_ID), ""),
                        outcome instanceof Rejected ? TradeRecord.State.REJECTED : TradeRecord.State.PASSED_OVER);
        if (registers) {
            register.add(record);
        }
    }

    private void hold(Hold hold) throws IOException {
        rowsRejected++;
        holds.add(hold);
        if (hold.group() != null) {
            sums.of(hold.group()).addReject();
        }
    }

    void drainInto(TradeSink sink) {
        try (this) {
            for (Rows chunk = read(); chunk != null; chunk = read()) {
                value(chunk, sink);
            }
            spills();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same range with the same duplicates, from its start. */
    RangeValuation again() {
        return new RangeValuation(pipeline, range, duplicates, false);
    }

    private Refusal refusal(Duplicate duplicate) {
        return new Refusal(
                TradeCode.DUPLICATE_TRADE_ID,
                TradeColumns.TRADE_ID.name(),
                Words.quoted(duplicate.id()) + " is the id of more than one row, first in "
                        + describe(duplicate.first()) + " and " + describe(duplicate.second())
                        + ". Remove the copy, or give each trade its own id.");
    }

    private String describe(Place place) {
        return pipeline.inputs.trades().get(place.file()).file().name() + " line " + place.line();
    }

    /** From 0 to 1. */
    public double done() {
        double ofSlice = cursor == null ? 0 : range.slices().get(slicesRead).shareBefore(cursor.position());
        return (slicesRead + ofSlice) / range.slices().size();
    }

    public long rowsRejected() {
        return rowsRejected;
    }

    /** After the last chunk. */
    public Map<Spill.Kind, Spill> spills() throws IOException {
        if (spills != null) {
            return spills;
        }
        spills = new HashMap<>(risk == null ? Map.of() : risk.close());
        risk = null;
        spills.putAll(Map.of(
                Spill.Kind.IDS,
                ids.spill(),
                Spill.Kind.SUMS,
                sums.closeGroups(),
                Spill.Kind.NOTES,
                notes.closeGroups(),
                Spill.Kind.REGISTER,
                register.spill()));
        return spills;
    }

    @Override
    public long rowsRead() {
        return rowsRead;
    }

    @Override
    public long groupRecords() {
        return sums.records() + notes.weight();
    }

    @Override
    public Holds holds() {
        return holds;
    }

    @Override
    public byte[] read(Spill.Kind kind, Share share) throws IOException {
        Spill spill = spills().get(kind);
        return spill == null ? new byte[0] : spill.read(share);
    }

    @Override
    public long termBytes() {
        Spill terms = spills == null ? null : spills.get(Spill.Kind.TERMS);
        return terms == null ? 0 : terms.size();
    }

    @Override
    public void close() {
        if (cursor != null) {
            cursor.close();
            cursor = null;
        }
    }
}
