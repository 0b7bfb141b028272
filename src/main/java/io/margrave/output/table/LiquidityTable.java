package io.margrave.output.table;

import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.risk.Liquidity;
import java.math.BigDecimal;

/** The {@code liquidity} table: a row for each scenario and Base Currency. */
public final class LiquidityTable {
    private static final OutputTable.Builder<Liquidity.Need> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<Liquidity.Need, String> SCENARIO = DEFINE.text(
            "scenario", SharedMeanings.SCENARIO, row -> row.scenario().name());
    public static final OutputColumn<Liquidity.Need, String> SOURCE =
            DEFINE.text("source", "USER, SUPERVISORY or HISTORICAL.", row -> row.scenario()
                    .source()
                    .name());
    public static final OutputColumn<Liquidity.Need, String> BASE_CURRENCY =
            DEFINE.text("base_currency", "That of the groups which the row adds up.", row -> row.change()
                    .currency()
                    .code());
    public static final OutputColumn<Liquidity.Need, BigDecimal> DELIVER =
            DEFINE.money("deliver", "What we would deliver beyond today's calls.", row -> row.deliver());
    public static final OutputColumn<Liquidity.Need, BigDecimal> RECEIVE =
            DEFINE.money("receive", "What we would receive beyond today's calls.", row -> row.receive());
    public static final OutputColumn<Liquidity.Need, BigDecimal> EXPOSURE_CHANGE =
            DEFINE.money("exposure_change", "The change in own Net Exposure.", row -> row.change());
    public static final OutputColumn<Liquidity.Need, Long> GROUPS_HELD = DEFINE.integer(
            "groups_held", "The groups that are HELD, which the amounts leave out.", row -> row.groupsHeld());
    public static final OutputColumn<Liquidity.Need, Long> QUOTED_TRADES =
            DEFINE.integer("quoted_trades", SharedMeanings.QUOTED_TRADES, row -> row.quotedTrades());

    public static final OutputTable<Liquidity.Need> TABLE = DEFINE.build("liquidity", DELIVER);

    private LiquidityTable() {}
}
