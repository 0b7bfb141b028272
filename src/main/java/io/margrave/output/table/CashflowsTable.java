package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.output.parquet.OutputCells;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.payment.Payment;
import io.margrave.payment.PaymentList;
import io.margrave.trade.Trade;
import io.margrave.valuation.Cashflow;
import io.margrave.valuation.CashflowList;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code cashflows} table: a row for each payment that the job asks to list. */
public final class CashflowsTable {
    /** The cash flows of one trade. */
    public record Rows(Trade trade, CashflowList cashflows) {
        public Rows(Trade trade, List<Cashflow> cashflows) {
            this(trade, CashflowList.of(cashflows));
        }
    }

    private static final OutputTable.Builder<Rows> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Rows, String> TRADE_ID = DEFINE.text("trade_id", SharedMeanings.TRADE_ID);
    public static final OutputColumn<Rows, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", SharedMeanings.AGREEMENT_ID);
    public static final OutputColumn<Rows, String> LEG = DEFINE.text("leg", SharedMeanings.LEG);
    public static final OutputColumn<Rows, String> KIND = DEFINE.text(
            "kind",
            "FIXED, FLOATING (also for FRAs, caps and floors), NOTIONAL, PREMIUM, FEE or SETTLEMENT. OPTION is no payment to expect, but the undiscounted model value of an open option.");
    public static final OutputColumn<Rows, LocalDate> PERIOD_START =
            DEFINE.date("period_start", SharedMeanings.PERIOD_START);
    public static final OutputColumn<Rows, LocalDate> PERIOD_END = DEFINE.date("period_end", SharedMeanings.PERIOD_END);
    public static final OutputColumn<Rows, LocalDate> PAYMENT_DATE = DEFINE.date("payment_date", "When it is paid.");
    public static final OutputColumn<Rows, String> CURRENCY =
            DEFINE.text("currency", "The currency of the amount and of its present value.");
    public static final OutputColumn<Rows, BigDecimal> AMOUNT =
            DEFINE.money("amount", "Positive if we receive it. A period's amount is listed even if it is 0.");
    public static final OutputColumn<Rows, String> STATE =
            DEFINE.text("state", "KNOWN if the amount is final; otherwise FORECAST.");
    public static final OutputColumn<Rows, Double> DISCOUNT_FACTOR = DEFINE.number(
            "discount_factor", "From the currency's curve; empty for a payment on or before the valuation date.");
    public static final OutputColumn<Rows, BigDecimal> PRESENT_VALUE =
            DEFINE.money("present_value", "The discounted amount; 0 for a payment on or before the valuation date.");

    public static final OutputTable<Rows> TABLE = DEFINE.build("cashflows", AMOUNT, new Filler());

    private CashflowsTable() {}

    static @Nullable String nameOf(Payment.@Nullable Direction leg) {
        return leg == null ? null : leg.name();
    }

    private static final class Filler implements OutputTable.Filler<Rows> {
        @Override
        public int rows(Rows rows) {
            return rows.cashflows.size();
        }

        @Override
        public void fill(Rows rows, OutputCells cells) {
            PaymentList payments = rows.cashflows.payments();
            cells.add(TRADE_ID, rows.trade.id(), payments.size());
            cells.add(AGREEMENT_ID, rows.trade.agreementId(), payments.size());
            for (int first = 0, next; first < payments.size(); first = next) {
                next = payments.nextUnlike(first);
                cells.add(LEG, nameOf(payments.leg(first)), next - first);
                cells.add(KIND, payments.kind(first).name(), next - first);
                cells.add(CURRENCY, payments.currency(first).code(), next - first);
                cells.add(STATE, payments.state(first).name(), next - first);
                fillAmounts(rows.cashflows, first, next, cells);
            }
            fillDates(payments, cells);
        }

        private static void fillDates(PaymentList payments, OutputCells cells) {
            OutputCells.Dates starts = cells.dates(PERIOD_START);
            OutputCells.Dates ends = cells.dates(PERIOD_END);
            OutputCells.Dates days = cells.dates(PAYMENT_DATE);
            for (int i = 0; i < payments.size(); i++) {
                starts.addDay(payments.periodStart(i));
                ends.addDay(payments.periodEnd(i));
                days.addDay(payments.day(i));
            }
        }

        private static void fillAmounts(CashflowList cashflows, int first, int end, OutputCells cells) {
            Currency currency = cashflows.payments().currency(first);
            OutputCells.Amounts amounts = cells.amounts(AMOUNT);
            OutputCells.Numbers discountFactors = cells.numbers(DISCOUNT_FACTOR);
            OutputCells.Amounts presentValues = cells.amounts(PRESENT_VALUE);
            for (int i = first; i < end; i++) {
                amounts.add(currency, cashflows.payments().minorUnits(i));
                if (cashflows.made(i)) {
                    discountFactors.addEmpty(1);
                } else {
                    discountFactors.add(cashflows.discountFactor(i));
                }
                presentValues.add(currency, cashflows.presentValue(i));
            }
        }
    }
}
