package io.margrave.output;

import static io.margrave.basics.Currency.CZK;
import static io.margrave.basics.Currency.EUR;

import io.margrave.basics.Calendars;
import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Problem;
import io.margrave.basics.Reject;
import io.margrave.margin.CollateralLine;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Instruction;
import io.margrave.margin.Status;
import io.margrave.market.Curve;
import io.margrave.market.Indices;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.Part;
import io.margrave.output.parquet.PartWriter;
import io.margrave.output.publish.Manifest;
import io.margrave.output.publish.Provenance;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.Staging;
import io.margrave.output.table.CashflowsTable;
import io.margrave.output.table.CollateralTable;
import io.margrave.output.table.CorrectionsTable;
import io.margrave.output.table.CurvesTable;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.output.table.RejectsTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.payment.Payment;
import io.margrave.trade.NegativeRates;
import io.margrave.trade.ProductType;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import io.margrave.trade.Unmodelled;
import io.margrave.valuation.Cashflow;
import io.margrave.valuation.Correction;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Made-up rows for every table. Within a row no two amounts are alike, so that a mix-up of columns shows. */
public final class SampleDay {
    public static final LocalDate DATE = LocalDate.of(2026, 4, 9);
    public static final Provenance PROVENANCE = new Provenance(
            "eod",
            Map.of("cashflows", "remaining"),
            List.of(new StoredFile("obchody \"č\".csv", 12, "ab".repeat(32))),
            Map.of("trade_rows_read", 4L),
            List.of("A warning\nof two lines"));

    private static final Calendars CALENDARS = Calendars.standard();
    private static final GroupKey GROUP = new GroupKey("A1", "DERIVATIVES");
    private static final Trade SWAP = trade("T1", "A1");

    public static final List<ValuationsTable.Row> VALUATIONS = List.of(
            valuation(SWAP, money(CZK, "1234567.89")),
            valuation(trade("T2", "A2"), money(Currency.of("JPY"), "-999999999999999")),
            valuation(trade("T3", "A3"), money(Currency.of("KWD"), "999999999999999.999")));

    public static final List<CashflowsTable.Rows> CASHFLOWS = List.of(new CashflowsTable.Rows(
            SWAP,
            List.of(
                    new Cashflow(floating(DATE.plusDays(4), "-500.25"), 0.75, money(CZK, "-375.19"), false),
                    new Cashflow(
                            Payment.single(Payment.Kind.PREMIUM, DATE, money(EUR, "80"), Payment.State.KNOWN),
                            1,
                            Money.zero(EUR),
                            true))));

    public static final List<Exposure> EXPOSURES = List.of(
            new Exposure(
                    GROUP,
                    "Žďárská banka",
                    CZK,
                    1,
                    0,
                    Status.CALL,
                    new Exposure.Figures(
                            czk(1), czk(2), czk(3), czk(4), czk(5), czk(6), czk(7), czk(8), czk(9), czk(10), czk(11)),
                    czk(12),
                    DATE.plusDays(4)),
            new Exposure(new GroupKey("A2", "ALL"), null, Currency.of("JPY"), 1, 2, Status.HELD, null, null, null));

    public static final List<Instruction> INSTRUCTIONS = List.of(new Instruction(
            "I-1",
            GROUP,
            Party.THEM,
            Party.US,
            Instruction.Action.INTEREST,
            Instruction.Reason.MONTH_END,
            "EUR",
            new BigDecimal("999999999999999.123456"),
            czk(12),
            DATE.plusDays(4),
            DATE.plusDays(21)));

    public static final List<Reject> REJECTS = List.of(
            new Reject(new Problem("trades.csv", 5, "notional", "BAD_NUMBER", "'x' is no number."), "T4", "A2"),
            new Reject(Problem.inFile("prices.csv", "MISSING_PRICE", "Add it."), null, null));

    private SampleDay() {}

    public static List<Part> writeTo(Staging staging) throws IOException {
        CollateralLine holding = new CollateralLine(
                GROUP,
                Party.US,
                "EUR",
                new BigDecimal("1000.5"),
                EUR,
                czk(25),
                DATE.minusDays(8),
                money(EUR, "-0.07"),
                new BigDecimal("0.985"),
                czk(24),
                false,
                false);
        Correction correction = new Correction(
                floating(DATE.minusDays(7), "-500.25"),
                new Indices(CALENDARS).named("CZK-PRIBOR-3M"),
                DATE.minusDays(100),
                DATE.minusDays(1),
                money(CZK, "-400"),
                money(CZK, "-0.08"),
                DATE.plusDays(30),
                false,
                money(EUR, "-4.01"));
        Curve curve = new Curve("CZK", DATE, Map.of(DATE.plusDays(730), Math.exp(-0.04 * 2)));
        return List.of(
                write(staging, ValuationsTable.TABLE, VALUATIONS),
                write(staging, CashflowsTable.TABLE, CASHFLOWS),
                write(staging, ExposuresTable.TABLE, EXPOSURES),
                write(staging, InstructionsTable.TABLE, INSTRUCTIONS),
                write(staging, CollateralTable.TABLE, List.of(holding)),
                write(
                        staging,
                        CorrectionsTable.TABLE,
                        List.of(new CorrectionsTable.Row(SWAP, "DERIVATIVES", correction))),
                write(staging, CurvesTable.TABLE, CurvesTable.rowsOf(List.of(curve), DATE)),
                write(staging, RejectsTable.TABLE, REJECTS));
    }

    public static Manifest publish(Publication publication) throws IOException {
        Staging staging = publication.staging("key");
        return publication.publish(staging, PROVENANCE, writeTo(staging));
    }

    public static <R> Part write(Staging staging, OutputTable<R> table, List<R> rows) throws IOException {
        try (PartWriter<R> writer = staging.open(table, "0")) {
            for (R row : rows) {
                writer.write(row);
            }
            return writer.finish();
        }
    }

    public static Trade trade(String id, String agreement) {
        TradeDefaults defaults = new TradeDefaults(
                CALENDARS.named("CZPR"), TradeDefaults.CONVENTION, 5, NegativeRates.NEGATIVE, null, null);
        return new Trade(id, agreement, null, "Rates", defaults, new Unmodelled(ProductType.OTHER, "product", "it"));
    }

    public static ValuationsTable.Row valuation(Trade trade, Money value) {
        Currency base = value.currency();
        return new ValuationsTable.Row(
                new Valuation(
                        trade,
                        Valuation.Method.QUOTATION,
                        value,
                        true,
                        money(base, "1"),
                        money(base, "2"),
                        List.of(),
                        List.of()),
                "DERIVATIVES");
    }

    private static Payment floating(LocalDate date, String amount) {
        return new Payment(
                Payment.Direction.PAY,
                Payment.Kind.FLOATING,
                date.minusDays(91),
                date.minusDays(1),
                date,
                money(CZK, amount),
                Payment.State.FORECAST);
    }

    private static Money czk(int crowns) {
        return new Money(CZK, crowns * 100L);
    }

    private static Money money(Currency currency, String amount) {
        return new Money(
                currency,
                new BigDecimal(amount).movePointRight(currency.minorDigits()).longValueExact());
    }
}
