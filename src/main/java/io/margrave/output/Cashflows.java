package io.margrave.output;

import io.margrave.payment.Payment;
import io.margrave.trade.Trade;
import io.margrave.valuation.Cashflow;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The {@code cashflows} table: a row for each payment that the job asks to list. */
public final class Cashflows {
    /** A cash flow, and the trade that it belongs to. */
    public record Row(Trade trade, Cashflow cashflow) {
        private Payment payment() {
            return cashflow.payment();
        }
    }

    private static final Table.Builder<Row> DEFINE = new Table.Builder<>();

    public static final Column<Row, String> TRADE_ID =
            DEFINE.text("trade_id", Meanings.TRADE_ID, row -> row.trade.id());
    public static final Column<Row, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", Meanings.AGREEMENT_ID, row -> row.trade.agreementId());
    public static final Column<Row, String> LEG = DEFINE.text("leg", Meanings.LEG, row -> legOf(row.payment()));
    public static final Column<Row, String> KIND = DEFINE.text(
            "kind",
            "FIXED, FLOATING (also for FRAs, caps and floors), NOTIONAL, PREMIUM or SETTLEMENT. OPTION is no payment to expect, but the undiscounted model value of an open option.",
            row -> row.payment().kind().name());
    public static final Column<Row, LocalDate> PERIOD_START = DEFINE.date(
            "period_start", Meanings.PERIOD_START, row -> row.payment().periodStart());
    public static final Column<Row, LocalDate> PERIOD_END =
            DEFINE.date("period_end", Meanings.PERIOD_END, row -> row.payment().periodEnd());
    public static final Column<Row, LocalDate> PAYMENT_DATE =
            DEFINE.date("payment_date", "When it is paid.", row -> row.payment().date());
    public static final Column<Row, String> CURRENCY = DEFINE.text(
            "currency",
            "The currency of the amount and of its present value.",
            row -> row.payment().amount().currency().code());
    public static final Column<Row, BigDecimal> AMOUNT = DEFINE.money(
            "amount", "Positive if we receive it. A period's amount is listed even if it is 0.", row -> row.payment()
                    .amount());
    public static final Column<Row, String> STATE =
            DEFINE.text("state", "KNOWN if the amount is final; otherwise FORECAST.", row -> row.payment()
                    .state()
                    .name());
    public static final Column<Row, Double> DISCOUNT_FACTOR = DEFINE.number(
            "discount_factor",
            "From the currency's curve; empty for a payment on or before the valuation date.",
            row -> row.cashflow.made() ? null : row.cashflow.discountFactor());
    public static final Column<Row, BigDecimal> PRESENT_VALUE = DEFINE.money(
            "present_value",
            "The discounted amount; 0 for a payment on or before the valuation date.",
            row -> row.cashflow.presentValue());

    public static final Table<Row> TABLE = DEFINE.build("cashflows", AMOUNT);

    private Cashflows() {}

    static @Nullable String legOf(Payment payment) {
        return payment.leg() == null ? null : payment.leg().name();
    }
}
