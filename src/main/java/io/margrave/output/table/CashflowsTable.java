package io.margrave.output.table;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.payment.Payment;
import io.margrave.trade.Trade;
import io.margrave.valuation.Cashflow;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The {@code cashflows} table: a row for each payment that the job asks to list. */
public final class CashflowsTable {
    /** A cash flow, and the trade that it belongs to. */
    public record Row(Trade trade, Cashflow cashflow) {
        private Payment payment() {
            return cashflow.payment();
        }
    }

    private static final OutputTable.Builder<Row> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Row, String> TRADE_ID =
            DEFINE.text("trade_id", SharedMeanings.TRADE_ID, row -> row.trade.id());
    public static final OutputColumn<Row, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.trade.agreementId());
    public static final OutputColumn<Row, String> LEG =
            DEFINE.text("leg", SharedMeanings.LEG, row -> legOf(row.payment()));
    public static final OutputColumn<Row, String> KIND = DEFINE.text(
            "kind",
            "FIXED, FLOATING (also for FRAs, caps and floors), NOTIONAL, PREMIUM, FEE or SETTLEMENT. OPTION is no payment to expect, but the undiscounted model value of an open option.",
            row -> row.payment().kind().name());
    public static final OutputColumn<Row, LocalDate> PERIOD_START = DEFINE.date(
            "period_start", SharedMeanings.PERIOD_START, row -> row.payment().periodStart());
    public static final OutputColumn<Row, LocalDate> PERIOD_END = DEFINE.date(
            "period_end", SharedMeanings.PERIOD_END, row -> row.payment().periodEnd());
    public static final OutputColumn<Row, LocalDate> PAYMENT_DATE =
            DEFINE.date("payment_date", "When it is paid.", row -> row.payment().date());
    public static final OutputColumn<Row, String> CURRENCY = DEFINE.text(
            "currency",
            "The currency of the amount and of its present value.",
            row -> row.payment().amount().currency().code());
    public static final OutputColumn<Row, BigDecimal> AMOUNT = DEFINE.money(
            "amount", "Positive if we receive it. A period's amount is listed even if it is 0.", row -> row.payment()
                    .amount());
    public static final OutputColumn<Row, String> STATE =
            DEFINE.text("state", "KNOWN if the amount is final; otherwise FORECAST.", row -> row.payment()
                    .state()
                    .name());
    public static final OutputColumn<Row, Double> DISCOUNT_FACTOR = DEFINE.number(
            "discount_factor",
            "From the currency's curve; empty for a payment on or before the valuation date.",
            row -> row.cashflow.made() ? null : row.cashflow.discountFactor());
    public static final OutputColumn<Row, BigDecimal> PRESENT_VALUE = DEFINE.money(
            "present_value",
            "The discounted amount; 0 for a payment on or before the valuation date.",
            row -> row.cashflow.presentValue());

    public static final OutputTable<Row> TABLE = DEFINE.build("cashflows", AMOUNT);

    private CashflowsTable() {}

    static @Nullable String legOf(Payment payment) {
        return payment.leg() == null ? null : payment.leg().name();
    }
}
