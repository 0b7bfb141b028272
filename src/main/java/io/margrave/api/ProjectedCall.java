package io.margrave.api;

import static io.margrave.output.table.ScenarioExposuresTable.AGREEMENT_ID;
import static io.margrave.output.table.ScenarioExposuresTable.BASE_CURRENCY;
import static io.margrave.output.table.ScenarioExposuresTable.CALL_AMOUNT;
import static io.margrave.output.table.ScenarioExposuresTable.FURTHER_CALL;
import static io.margrave.output.table.ScenarioExposuresTable.GROUP_ID;
import static io.margrave.output.table.ScenarioExposuresTable.MARGIN_BALANCE;
import static io.margrave.output.table.ScenarioExposuresTable.NET_EXPOSURE;
import static io.margrave.output.table.ScenarioExposuresTable.SCENARIO;
import static io.margrave.output.table.ScenarioExposuresTable.STATUS;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Status;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.StoredRow;
import io.margrave.risk.ScenarioExposure;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code scenario_exposures} table. Amounts are positive in our favour, and absent if the group is HELD.
 *
 * @param furtherCall {@code call} less today's
 */
public record ProjectedCall(
        String scenario,
        GroupKey group,
        Status status,
        @Nullable Money marginBalance,
        @Nullable Money netExposure,
        @Nullable Money call,
        @Nullable Money furtherCall) {
    static ProjectedCall of(StoredRow<ScenarioExposure> row) {
        Currency base = Currency.of(row.get(BASE_CURRENCY));
        Status status = Status.valueOf(row.get(STATUS));
        Function<OutputColumn<ScenarioExposure, BigDecimal>, @Nullable Money> amount =
                column -> status == Status.HELD ? null : row.money(column, base);
        return new ProjectedCall(
                row.get(SCENARIO),
                new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                status,
                amount.apply(MARGIN_BALANCE),
                amount.apply(NET_EXPOSURE),
                amount.apply(CALL_AMOUNT),
                amount.apply(FURTHER_CALL));
    }
}
