package io.margrave.output.parquet;

import static io.margrave.basics.Currency.CZK;
import static io.margrave.output.SampleDay.DATE;

import io.margrave.basics.Money;
import io.margrave.output.SampleDay;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.Staging;
import io.margrave.output.table.CashflowsTable;
import io.margrave.payment.Payment;
import io.margrave.storage.Location;
import io.margrave.trade.Trade;
import io.margrave.valuation.Cashflow;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** Writes the same cash flows with our writer and with Apache's, and prints the thread's CPU time. Not a test. */
public final class WriterBenchmark {
    private static final int PAYMENTS = 17;
    private static final int TRADES = 20_000;
    private static final int ROUNDS = 50;

    private WriterBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("margrave-writers");
        List<CashflowsTable.Rows> rows = rows();
        Staging staging = new Publication(Location.of(folder), DATE).staging("key");
        Part part = SampleDay.write(staging, CashflowsTable.TABLE, rows);
        measure("Margrave, with SHA-256 and sync", () -> SampleDay.write(staging, CashflowsTable.TABLE, rows)
                .file()
                .bytes());
        measure("Margrave, reading back to check", () -> {
            staging.check(part);
            return part.file().bytes();
        });
        measure("ParquetWriter", () -> writeWithApache(folder.resolve("apache"), rows));
        Location.of(folder).delete();
    }

    private interface Round {
        long bytes() throws IOException;
    }

    private static void measure(String name, Round round) throws IOException {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long bytes = 0;
        for (int i = 0; i < ROUNDS; i++) {
            bytes += round.bytes();
        }
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%-32s %,d rows %5.1f s %4d MB%n",
                name,
                PAYMENTS * TRADES * ROUNDS,
                seconds,
                bytes / 1_000_000);
    }

    private static List<CashflowsTable.Rows> rows() {
        SplittableRandom random = new SplittableRandom(1);
        List<CashflowsTable.Rows> rows = new ArrayList<>();
        for (int number = 0; number < TRADES; number++) {
            Trade trade = SampleDay.trade("T" + (10_000_000 + number), "A" + random.nextInt(200));
            LocalDate start = DATE.minusDays(random.nextInt(180));
            long size = random.nextLong(1_000_000, 2_000_000_000);
            List<Cashflow> cashflows = new ArrayList<>();
            for (int i = 0; i < PAYMENTS; i++) {
                boolean fixed = i < 6;
                LocalDate end = start.plusMonths(fixed ? 12L * (i + 1) : 6L * (i - 5));
                Money amount = new Money(CZK, fixed ? -size : random.nextLong(size / 3, size));
                double factor = Math.exp(-1e-4 * (end.toEpochDay() - DATE.toEpochDay()));
                Payment payment = new Payment(
                        fixed ? Payment.Direction.PAY : Payment.Direction.RECEIVE,
                        fixed ? Payment.Kind.FIXED : Payment.Kind.FLOATING,
                        end.minusMonths(fixed ? 12 : 6),
                        end,
                        end,
                        amount,
                        Payment.State.of(fixed));
                Money value = new Money(CZK, Math.round(amount.minorUnits() * factor));
                cashflows.add(new Cashflow(payment, factor, value, false));
            }
            rows.add(new CashflowsTable.Rows(trade, cashflows));
        }
        return rows;
    }

    private static long writeWithApache(Path file, List<CashflowsTable.Rows> rows) throws IOException {
        Files.deleteIfExists(file);
        try (ParquetWriter<CashflowsTable.Rows> writer = new Builder(file).build()) {
            for (CashflowsTable.Rows row : rows) {
                writer.write(row);
            }
        }
        return Files.size(file);
    }

    private static final class Builder extends ParquetWriter.Builder<CashflowsTable.Rows, Builder> {
        Builder(Path file) {
            super(new LocalOutputFile(file));
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation")
        protected WriteSupport<CashflowsTable.Rows> getWriteSupport(Configuration unused) {
            return new Support();
        }
    }

    private static final class Support extends WriteSupport<CashflowsTable.Rows> {
        private final List<OutputColumn<CashflowsTable.Rows, ?>> columns = CashflowsTable.TABLE.storedColumns();
        private RecordConsumer out;

        @Override
        @SuppressWarnings("deprecation")
        public WriteContext init(Configuration unused) {
            StringBuilder fields = new StringBuilder();
            for (OutputColumn<?, ?> column : columns) {
                String type = column.type == ColumnType.TEXT ? "binary" : column.type.physical.name();
                fields.append("optional %s %s;".formatted(type, column.name()));
            }
            MessageType schema = MessageTypeParser.parseMessageType("message cashflows {" + fields + "}");
            return new WriteContext(schema, Map.of());
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
            out = consumer;
        }

        @Override
        public void write(CashflowsTable.Rows rows) {
            for (Cashflow cashflow : rows.cashflows()) {
                Payment payment = cashflow.payment();
                writeCells(
                        DATE,
                        rows.trade().id(),
                        rows.trade().agreementId(),
                        payment.leg().name(),
                        payment.kind().name(),
                        payment.periodStart(),
                        payment.periodEnd(),
                        payment.date(),
                        payment.amount().currency().code(),
                        payment.amount(),
                        payment.state().name(),
                        cashflow.discountFactor(),
                        cashflow.presentValue());
            }
        }

        private void writeCells(Object... cells) {
            out.startMessage();
            for (OutputColumn<CashflowsTable.Rows, ?> column : columns) {
                Object value = cells[column.position];
                out.startField(column.name(), column.position);
                switch (column.type) {
                    case TEXT -> out.addBinary(Binary.fromString((String) value));
                    case DATE -> out.addInteger((int) ColumnType.toBits(value));
                    case DOUBLE -> out.addDouble((Double) value);
                    default -> out.addLong(ColumnType.toBits(value));
                }
                out.endField(column.name(), column.position);
            }
            out.endMessage();
        }
    }
}
