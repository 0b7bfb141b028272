package io.margrave.output.table;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.trade.Trade;
import io.margrave.valuation.Valuation;
import java.math.BigDecimal;

/** The {@code valuations} table: a row for each trade that was valued. */
public final class ValuationsTable {
    /** A valuation, and the margin group that it falls in. */
    public record Row(Valuation valuation, String groupId) {
        private Trade trade() {
            return valuation.trade();
        }
    }

    private static final OutputTable.Builder<Row> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Row, String> TRADE_ID =
            DEFINE.text("trade_id", SharedMeanings.TRADE_ID, row -> row.trade().id());
    public static final OutputColumn<Row, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.trade().agreementId());
    public static final OutputColumn<Row, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, Row::groupId);
    public static final OutputColumn<Row, String> BOOK =
            DEFINE.text("book", "The trade's book; empty if it names none.", row -> row.trade()
                    .book());
    public static final OutputColumn<Row, String> PRODUCT = DEFINE.text(
            "product",
            "As in the trades table: SWAP, FRA, NDF, REPO and so on.",
            row -> row.trade().product().type().name());
    public static final OutputColumn<Row, String> METHOD =
            DEFINE.text("method", "MODEL, QUOTATION, CONTRACT (a live repo or loan) or NOT_LIVE.", row -> row.valuation
                    .method()
                    .name());
    public static final OutputColumn<Row, String> BASE_CURRENCY = DEFINE.text(
            "base_currency",
            SharedMeanings.BASE_CURRENCY,
            row -> row.valuation.value().currency().code());
    public static final OutputColumn<Row, BigDecimal> VALUE = DEFINE.money(
            "value",
            "What the trade is worth to us. For a repo or loan, their Liabilities less ours.",
            row -> row.valuation.value());
    public static final OutputColumn<Row, BigDecimal> OUR_LIABILITIES = DEFINE.money(
            "our_liabilities",
            "What we owe under a live repo or loan; otherwise 0.",
            row -> row.valuation.ourLiabilities());
    public static final OutputColumn<Row, BigDecimal> THEIR_LIABILITIES = DEFINE.money(
            "their_liabilities",
            "What they owe under a live repo or loan; otherwise 0.",
            row -> row.valuation.theirLiabilities());
    public static final OutputColumn<Row, Boolean> OUTSTANDING = DEFINE.flag(
            "outstanding", "Whether the trade is live or yet to start.", row -> row.valuation.outstanding());

    public static final OutputTable<Row> TABLE = DEFINE.build("valuations", VALUE);

    private ValuationsTable() {}
}
