package io.margrave.output.table;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.risk.Sensitivity;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The {@code sensitivities} table: a row for each group or trade, and each risk factor that moves it. */
public final class SensitivitiesTable {
    private static final OutputTable.Builder<Sensitivity> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Sensitivity, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.group().agreementId());
    public static final OutputColumn<Sensitivity, String> GROUP_ID =
            DEFINE.text("group_id", SharedMeanings.GROUP_ID, row -> row.group().groupId());
    public static final OutputColumn<Sensitivity, String> TRADE_ID = DEFINE.text(
            "trade_id", "Empty for a whole group, and for its Margin and amounts due.", row -> row.tradeId());
    public static final OutputColumn<Sensitivity, String> KIND = DEFINE.text(
            "kind",
            "RATE, FX, VOLATILITY, PRICE or QUOTE. QUOTE rows restate RATE rows: do not add the two.",
            row -> row.factor().kind().name());
    public static final OutputColumn<Sensitivity, String> NAME =
            DEFINE.text("name", "The curve, currency, index, pair or security.", row -> row.factor()
                    .name());
    public static final OutputColumn<Sensitivity, LocalDate> NODE_DATE =
            DEFINE.date("node_date", "The curve's node, for RATE and QUOTE.", row -> row.factor()
                    .node());
    public static final OutputColumn<Sensitivity, String> QUOTE = DEFINE.text(
            "quote", "A QUOTE's instrument and tenor.", row -> row.factor().quote());
    public static final OutputColumn<Sensitivity, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.amount()
                    .currency()
                    .code());
    public static final OutputColumn<Sensitivity, BigDecimal> AMOUNT = DEFINE.money(
            "amount",
            "The change in own Net Exposure for 1 bp on a RATE or QUOTE, and else for 1%.",
            row -> row.amount());
    public static final OutputColumn<Sensitivity, Long> QUOTED_TRADES =
            DEFINE.integer("quoted_trades", SharedMeanings.QUOTED_TRADES, row -> row.quotedTrades());

    public static final OutputTable<Sensitivity> TABLE = DEFINE.build("sensitivities", AMOUNT);

    private SensitivitiesTable() {}
}
