package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.control.Change;
import io.margrave.margin.GroupKey;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;

/** The {@code largest_moves} table: for each group, the three trades that have moved it most. */
public final class LargestMovesTable {
    private static final OutputTable.Builder<Change> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Change, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.group().agreementId());
    public static final OutputColumn<Change, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.group().groupId());
    public static final OutputColumn<Change, String> TRADE_ID =
            DEFINE.text("trade_id", SharedMeanings.TRADE_ID, row -> row.tradeId());
    public static final OutputColumn<Change, String> CAUSE =
            DEFINE.text("cause", "NEW_TRADES, ENDED_TRADES, AMENDED_TRADES or MARKET.", row -> row.cause()
                    .name());
    public static final OutputColumn<Change, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.amount()
                    .currency()
                    .code());
    public static final OutputColumn<Change, BigDecimal> AMOUNT =
            DEFINE.money("amount", "Its move since the previous date, apart from payments made.", row -> row.amount());

    public static final OutputTable<Change> TABLE = DEFINE.build("largest_moves", AMOUNT);

    private LargestMovesTable() {}

    /** From a row read with all of the table's columns. */
    public static Change from(StoredRow<Change> row) {
        return new Change(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                Change.Cause.valueOf(row.get(CAUSE)),
                row.get(TRADE_ID),
                row.money(AMOUNT, Currency.of(row.get(BASE_CURRENCY))));
    }
}
