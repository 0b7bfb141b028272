package io.margrave.output.table;

import io.margrave.basics.Currency;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.output.parquet.StoredRow;
import io.margrave.risk.Tail;
import io.margrave.risk.TailRisk;
import java.math.BigDecimal;

/** The {@code tail_risk} table: the bad end of the historical scenarios, for each group and each Base Currency. */
public final class TailRiskTable {
    private static final OutputTable.Builder<TailRisk> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<TailRisk, String> AGREEMENT_ID = DEFINE.text(
            "agreement_id",
            "Empty for all groups of the Base Currency together.",
            row -> row.group() == null ? null : row.group().agreementId());
    public static final OutputColumn<TailRisk, String> GROUP_ID = DEFINE.text(
            "group_id",
            "Empty likewise.",
            row -> row.group() == null ? null : row.group().groupId());
    public static final OutputColumn<TailRisk, String> BASE_CURRENCY = DEFINE.text(
            "base_currency",
            SharedMeanings.BASE_CURRENCY,
            row -> row.loss().at99().currency().code());
    public static final OutputColumn<TailRisk, Long> SCENARIOS =
            DEFINE.integer("scenarios", "The number of historical scenarios.", row -> row.scenarios());
    public static final OutputColumn<TailRisk, BigDecimal> LOSS_99 =
            DEFINE.money("loss_99", "The 99% figure of the fall in own Net Exposure.", row -> row.loss()
                    .at99());
    public static final OutputColumn<TailRisk, BigDecimal> LOSS_SHORTFALL = DEFINE.money(
            "loss_shortfall", "Its 97.5% expected shortfall.", row -> row.loss().shortfall());
    public static final OutputColumn<TailRisk, BigDecimal> DELIVER_99 = DEFINE.money(
            "deliver_99", "The 99% figure of what we would deliver beyond today's calls.", row -> row.deliver()
                    .at99());
    public static final OutputColumn<TailRisk, BigDecimal> DELIVER_SHORTFALL =
            DEFINE.money("deliver_shortfall", "Its 97.5% expected shortfall.", row -> row.deliver()
                    .shortfall());
    public static final OutputColumn<TailRisk, Long> QUOTED_TRADES =
            DEFINE.integer("quoted_trades", SharedMeanings.QUOTED_TRADES, row -> row.quotedTrades());

    public static final OutputTable<TailRisk> TABLE = DEFINE.build("tail_risk", null);

    private TailRiskTable() {}

    /** From a row of a whole Base Currency, read with all of the table's columns. */
    public static TailRisk ofCurrency(StoredRow<TailRisk> row) {
        Currency base = Currency.of(row.get(BASE_CURRENCY));
        return new TailRisk(
                null,
                row.get(SCENARIOS),
                new Tail(row.money(LOSS_99, base), row.money(LOSS_SHORTFALL, base)),
                new Tail(row.money(DELIVER_99, base), row.money(DELIVER_SHORTFALL, base)),
                row.get(QUOTED_TRADES));
    }
}
