package io.margrave.output;

import io.margrave.trade.Trade;
import io.margrave.valuation.Valuation;
import java.math.BigDecimal;

/** The {@code valuations} table: a row for each trade that was valued. */
public final class Valuations {
    /** A valuation, and the margin group that it falls in. */
    public record Row(Valuation valuation, String groupId) {
        private Trade trade() {
            return valuation.trade();
        }
    }

    private static final Table.Builder<Row> DEFINE = new Table.Builder<>();

    public static final Column<Row, String> TRADE_ID =
            DEFINE.text("trade_id", Meanings.TRADE_ID, row -> row.trade().id());
    public static final Column<Row, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", Meanings.AGREEMENT_ID, row -> row.trade().agreementId());
    public static final Column<Row, String> GROUP_ID = DEFINE.text("group_id", Meanings.GROUP_ID, Row::groupId);
    public static final Column<Row, String> BOOK =
            DEFINE.text("book", "The trade's book; empty if it names none.", row -> row.trade()
                    .book());
    public static final Column<Row, String> PRODUCT = DEFINE.text(
            "product",
            "As in the trades table: SWAP, FRA, NDF, REPO and so on.",
            row -> row.trade().product().type().name());
    public static final Column<Row, String> METHOD =
            DEFINE.text("method", "MODEL, QUOTATION, CONTRACT (a live repo or loan) or NOT_LIVE.", row -> row.valuation
                    .method()
                    .name());
    public static final Column<Row, String> BASE_CURRENCY = DEFINE.text(
            "base_currency",
            Meanings.BASE_CURRENCY,
            row -> row.valuation.value().currency().code());
    public static final Column<Row, BigDecimal> VALUE = DEFINE.money(
            "value",
            "What the trade is worth to us. For a repo or loan, their Liabilities less ours.",
            row -> row.valuation.value());
    public static final Column<Row, BigDecimal> OUR_LIABILITIES = DEFINE.money(
            "our_liabilities",
            "What we owe under a live repo or loan; otherwise 0.",
            row -> row.valuation.ourLiabilities());
    public static final Column<Row, BigDecimal> THEIR_LIABILITIES = DEFINE.money(
            "their_liabilities",
            "What they owe under a live repo or loan; otherwise 0.",
            row -> row.valuation.theirLiabilities());
    public static final Column<Row, Boolean> OUTSTANDING = DEFINE.flag(
            "outstanding", "Whether the trade is live or yet to start.", row -> row.valuation.outstanding());

    public static final Table<Row> TABLE = DEFINE.build("valuations", VALUE);

    private Valuations() {}
}
