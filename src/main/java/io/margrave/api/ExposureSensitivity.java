package io.margrave.api;

import static io.margrave.output.table.SensitivitiesTable.AGREEMENT_ID;
import static io.margrave.output.table.SensitivitiesTable.AMOUNT;
import static io.margrave.output.table.SensitivitiesTable.BASE_CURRENCY;
import static io.margrave.output.table.SensitivitiesTable.GROUP_ID;
import static io.margrave.output.table.SensitivitiesTable.KIND;
import static io.margrave.output.table.SensitivitiesTable.NAME;
import static io.margrave.output.table.SensitivitiesTable.NODE_DATE;
import static io.margrave.output.table.SensitivitiesTable.TRADE_ID;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.GroupKey;
import io.margrave.output.parquet.StoredRow;
import io.margrave.risk.Sensitivity;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code sensitivities} table: the change in own Net Exposure for 1 bp or 1%.
 *
 * @param kind RATE, FX, VOLATILITY, PRICE or QUOTE
 */
public record ExposureSensitivity(
        GroupKey group, @Nullable String tradeId, String kind, String name, @Nullable LocalDate node, Money amount) {
    static ExposureSensitivity of(StoredRow<Sensitivity> row) {
        return new ExposureSensitivity(
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                row.find(TRADE_ID),
                row.get(KIND),
                row.get(NAME),
                row.find(NODE_DATE),
                row.money(AMOUNT, Currency.of(row.get(BASE_CURRENCY))));
    }
}
