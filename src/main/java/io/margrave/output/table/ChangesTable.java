package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.control.Change;
import io.margrave.margin.GroupKey;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;

/** The {@code changes} table: for each group, a row for each cause that has moved its own Net Exposure. */
public final class ChangesTable {
    private static final OutputTable.Builder<Change> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Change, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.group().agreementId());
    public static final OutputColumn<Change, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.group().groupId());
    public static final OutputColumn<Change, String> CAUSE = DEFINE.text(
            "cause",
            "NEW_TRADES, ENDED_TRADES, AMENDED_TRADES, PAYMENTS, MARKET, AMOUNTS_DUE, MARGIN or PENDING. With sensitivities, also TIME, RATES, FX, VOLATILITY and PRICES.",
            row -> row.cause().name());
    public static final OutputColumn<Change, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.amount()
                    .currency()
                    .code());
    public static final OutputColumn<Change, BigDecimal> AMOUNT = DEFINE.money(
            "amount",
            "A group's rows add up to its own_net_exposure less that of the previous date.",
            row -> row.amount());

    public static final OutputTable<Change> TABLE = DEFINE.build("changes", AMOUNT);

    private ChangesTable() {}

    /** From a row read with all of the table's columns. */
    public static Change from(StoredRow<Change> row) {
        return new Change(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                Change.Cause.valueOf(row.get(CAUSE)),
                null,
                row.money(AMOUNT, Currency.of(row.get(BASE_CURRENCY))));
    }
}
