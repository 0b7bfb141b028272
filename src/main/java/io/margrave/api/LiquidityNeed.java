package io.margrave.api;

import static io.margrave.output.table.LiquidityTable.BASE_CURRENCY;
import static io.margrave.output.table.LiquidityTable.DELIVER;
import static io.margrave.output.table.LiquidityTable.GROUPS_HELD;
import static io.margrave.output.table.LiquidityTable.RECEIVE;
import static io.margrave.output.table.LiquidityTable.SCENARIO;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.output.parquet.StoredRow;
import io.margrave.risk.Liquidity;

/**
 * A row of the {@code liquidity} table: what would move beyond today's calls, in one Base Currency.
 *
 * @param groupsHeld which the amounts leave out
 */
public record LiquidityNeed(String scenario, Money deliver, Money receive, long groupsHeld) {
    static LiquidityNeed of(StoredRow<Liquidity.Need> row) {
        Currency base = Currency.of(row.get(BASE_CURRENCY));
        return new LiquidityNeed(
                row.get(SCENARIO), row.money(DELIVER, base), row.money(RECEIVE, base), row.get(GROUPS_HELD));
    }
}
