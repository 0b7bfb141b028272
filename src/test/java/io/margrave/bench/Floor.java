package io.margrave.bench;

import io.margrave.engine.Inputs;
import io.margrave.engine.TradeValuer;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Cursor;
import io.margrave.input.table.Row;
import io.margrave.input.table.Split;
import io.margrave.input.table.Table;
import io.margrave.input.trade.TradeColumns;
import io.margrave.output.parquet.PartWriter;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.Staging;
import io.margrave.output.table.CashflowsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.payment.Working;
import io.margrave.trade.Trade;
import io.margrave.valuation.Cashflow;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * What a run would cost if calculating were free: it reads the book with Margrave's reader, and writes with its writer
 * a valuation and its cash flows for each trade, on two threads. The figures are those of the first trades, in turn.
 *
 * <p>Arguments: the job file and an output folder.
 */
public final class Floor {
    private static final int SAMPLE = 4_000;

    private Floor() {}

    public static void main(String[] args) throws IOException {
        JobFile job = JobFile.load(Path.of(args[0]), new JobFile.Overrides(null, args[1], null));
        Inputs inputs = Inputs.load(job);
        Table table = inputs.trades().get(0).table();
        List<Split> splits = table.splits();
        List<Valuation> sample = sample(table, splits.get(0), new TradeValuer(inputs));
        Staging staging = new Publication(job.output(), job.valuationDate()).staging("floor");
        LongAdder cashflows = new LongAdder();
        IntStream.range(0, splits.size())
                .parallel()
                .forEach(i -> cashflows.add(copy(table, splits.get(i), sample, staging, "" + i)));
        System.out.println(cashflows);
    }

    private static List<Valuation> sample(Table table, Split split, TradeValuer valuer) {
        List<Valuation> sample = new ArrayList<>();
        try (Cursor cursor = table.cursor(split)) {
            for (Row row = cursor.next(); row != null && sample.size() < SAMPLE; row = cursor.next()) {
                sample.add(((TradeValuer.Valued) valuer.value(row, Working.NONE)).valuation());
            }
        }
        return sample;
    }

    private static long copy(Table table, Split split, List<Valuation> sample, Staging staging, String name) {
        try (Cursor cursor = table.cursor(split);
                PartWriter<ValuationsTable.Row> valuations = staging.open(ValuationsTable.TABLE, name);
                PartWriter<CashflowsTable.Row> cashflows = staging.open(CashflowsTable.TABLE, name)) {
            int next = 0;
            for (Row row = cursor.next(); row != null; row = cursor.next()) {
                Valuation like = sample.get(next++ % sample.size());
                Trade trade = new Trade(
                        row.text(TradeColumns.TRADE_ID),
                        row.text(TradeColumns.AGREEMENT_ID),
                        null,
                        like.trade().book(),
                        like.trade().defaults(),
                        like.trade().product());
                valuations.write(new ValuationsTable.Row(
                        new Valuation(
                                trade,
                                like.method(),
                                like.value(),
                                true,
                                like.ourLiabilities(),
                                like.theirLiabilities(),
                                List.of(),
                                List.of()),
                        "DERIVATIVES"));
                for (Cashflow cashflow : like.cashflows()) {
                    cashflows.write(new CashflowsTable.Row(trade, cashflow));
                }
            }
            valuations.finish();
            return cashflows.finish().rows();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
