package io.margrave.output.table;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.payment.Payment;
import io.margrave.trade.Trade;
import io.margrave.valuation.Correction;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code corrections} table: a row for each payment already made that a corrected fixing changes. */
public final class CorrectionsTable {
    /** A correction, with its trade and that trade's margin group. */
    public record Row(Trade trade, String groupId, Correction correction) {
        private Payment payment() {
            return correction.payment();
        }
    }

    private static final OutputTable.Builder<Row> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Row, String> TRADE_ID =
            DEFINE.text("trade_id", SharedMeanings.TRADE_ID, row -> row.trade.id());
    public static final OutputColumn<Row, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.trade.agreementId());
    public static final OutputColumn<Row, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, Row::groupId);
    public static final OutputColumn<Row, String> LEG = DEFINE.text(
            "leg",
            SharedMeanings.LEG,
            row -> CashflowsTable.nameOf(row.payment().leg()));
    public static final OutputColumn<Row, LocalDate> PERIOD_START = DEFINE.date(
            "period_start", SharedMeanings.PERIOD_START, row -> row.payment().periodStart());
    public static final OutputColumn<Row, LocalDate> PERIOD_END = DEFINE.date(
            "period_end", SharedMeanings.PERIOD_END, row -> row.payment().periodEnd());
    public static final OutputColumn<Row, LocalDate> PAYMENT_DATE = DEFINE.date(
            "payment_date", "When the payment was made.", row -> row.payment().date());
    public static final OutputColumn<Row, String> INDEX =
            DEFINE.text("index", "The index whose fixing was corrected.", row -> row.correction
                    .index()
                    .name());
    public static final OutputColumn<Row, LocalDate> FIXING_DATE = DEFINE.date(
            "fixing_date",
            "The date of that fixing; of the latest corrected, if there are several.",
            row -> row.correction.fixingDate());
    public static final OutputColumn<Row, LocalDate> PUBLISHED =
            DEFINE.date("published", "When the correction was published.", row -> row.correction.published());
    public static final OutputColumn<Row, String> CURRENCY = DEFINE.text(
            "currency",
            "The currency of the next four amounts.",
            row -> row.payment().amount().currency().code());
    public static final OutputColumn<Row, BigDecimal> OLD_AMOUNT =
            DEFINE.money("old_amount", "As paid; positive if we received it.", row -> row.correction.oldAmount());
    public static final OutputColumn<Row, BigDecimal> NEW_AMOUNT =
            DEFINE.money("new_amount", "With the corrected fixing.", row -> row.correction.newAmount());
    public static final OutputColumn<Row, BigDecimal> DIFFERENCE = DEFINE.money(
            "difference", "New less old; positive if it is owed to us.", row -> row.correction.difference());
    public static final OutputColumn<Row, BigDecimal> INTEREST = DEFINE.money(
            "interest",
            "On the difference, at the entitled party's cost of funds, from the payment date to the valuation date.",
            row -> row.correction.interest());
    public static final OutputColumn<Row, LocalDate> NOTICE_DUE = DEFINE.date(
            "notice_due", "The last day for giving notice of the claim.", row -> row.correction.noticeDue());
    public static final OutputColumn<Row, Boolean> SETTLED =
            DEFINE.flag("settled", "Whether the settled-corrections input lists it.", row -> row.correction.settled());
    public static final OutputColumn<Row, String> BASE_CURRENCY = DEFINE.text(
            "base_currency",
            SharedMeanings.BASE_CURRENCY,
            row -> row.correction.amountDue().currency().code());
    public static final OutputColumn<Row, BigDecimal> AMOUNT_DUE = DEFINE.money(
            "amount_due",
            "Difference and interest as they count in Net Exposure; 0 once settled.",
            row -> row.correction.amountDue());

    public static final OutputTable<Row> TABLE = DEFINE.build("corrections", DIFFERENCE);

    private CorrectionsTable() {}
}
