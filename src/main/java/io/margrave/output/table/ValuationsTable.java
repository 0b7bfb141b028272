package io.margrave.output.table;

import io.margrave.output.parquet.OutputCells;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.trade.Trade;
import io.margrave.valuation.Valuation;
import java.math.BigDecimal;

/** The {@code valuations} table: a row for each trade that was valued. */
public final class ValuationsTable {
    /** A valuation, and the margin group that it falls in. */
    public record Row(Valuation valuation, String groupId) {}

    private static final OutputTable.Builder<Row> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Row, String> TRADE_ID = DEFINE.text("trade_id", SharedMeanings.TRADE_ID);
    public static final OutputColumn<Row, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", SharedMeanings.AGREEMENT_ID);
    public static final OutputColumn<Row, String> GROUP_ID = DEFINE.text("group_id", SharedMeanings.GROUP_ID);
    public static final OutputColumn<Row, String> BOOK =
            DEFINE.text("book", "The trade's book; empty if it names none.");
    public static final OutputColumn<Row, String> PRODUCT =
            DEFINE.text("product", "As in the trades table: SWAP, FRA, NDF, REPO and so on.");
    public static final OutputColumn<Row, String> METHOD =
            DEFINE.text("method", "MODEL, QUOTATION, CONTRACT (a live repo or loan) or NOT_LIVE.");
    public static final OutputColumn<Row, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY);
    public static final OutputColumn<Row, BigDecimal> VALUE =
            DEFINE.money("value", "What the trade is worth to us. For a repo or loan, their Liabilities less ours.");
    public static final OutputColumn<Row, BigDecimal> OUR_LIABILITIES =
            DEFINE.money("our_liabilities", "What we owe under a live repo or loan; otherwise 0.");
    public static final OutputColumn<Row, BigDecimal> THEIR_LIABILITIES =
            DEFINE.money("their_liabilities", "What they owe under a live repo or loan; otherwise 0.");
    public static final OutputColumn<Row, Boolean> OUTSTANDING =
            DEFINE.flag("outstanding", "Whether the trade is live or yet to start.");

    public static final OutputTable<Row> TABLE = DEFINE.build("valuations", VALUE, ValuationsTable::fill);

    private ValuationsTable() {}

    private static void fill(Row row, OutputCells cells) {
        Valuation valuation = row.valuation;
        Trade trade = valuation.trade();
        cells.add(TRADE_ID, trade.id(), 1);
        cells.add(AGREEMENT_ID, trade.agreementId(), 1);
        cells.add(GROUP_ID, row.groupId, 1);
        cells.add(BOOK, trade.book(), 1);
        cells.add(PRODUCT, trade.product().type().name(), 1);
        cells.add(METHOD, valuation.method().name(), 1);
        cells.add(BASE_CURRENCY, valuation.value().currency().code(), 1);
        cells.amounts(VALUE).add(valuation.value());
        cells.amounts(OUR_LIABILITIES).add(valuation.ourLiabilities());
        cells.amounts(THEIR_LIABILITIES).add(valuation.theirLiabilities());
        cells.add(OUTSTANDING, valuation.outstanding());
    }
}
