package io.margrave.report.day;

import static io.margrave.output.table.ExposuresTable.ADJUSTED_NET_EXPOSURE;
import static io.margrave.output.table.ExposuresTable.AGREEMENT_ID;
import static io.margrave.output.table.ExposuresTable.BASE_CURRENCY;
import static io.margrave.output.table.ExposuresTable.CALL_AMOUNT;
import static io.margrave.output.table.ExposuresTable.COUNTERPARTY;
import static io.margrave.output.table.ExposuresTable.DUE_DATE;
import static io.margrave.output.table.ExposuresTable.GROUP_ID;
import static io.margrave.output.table.ExposuresTable.MARGIN_BALANCE;
import static io.margrave.output.table.ExposuresTable.OVERDUE;
import static io.margrave.output.table.ExposuresTable.OWN_NET_EXPOSURE;
import static io.margrave.output.table.ExposuresTable.PENDING;
import static io.margrave.output.table.ExposuresTable.REJECT_COUNT;
import static io.margrave.output.table.ExposuresTable.STATUS;
import static io.margrave.output.table.ExposuresTable.TRADE_COUNT;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Status;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.StoredRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the report shows of a group that is not HELD.
 *
 * @param exposure what there is to secure: our own Net Exposure, before Margin and pending calls
 */
public record GroupLine(
        Name name,
        Status status,
        BigDecimal exposure,
        Money marginHeld,
        Money pending,
        Money overdue,
        Money adjustedNetExposure,
        Money call,
        @Nullable LocalDate dueDate) {

    static final List<OutputColumn<Exposure, ?>> COLUMNS = List.of(
            AGREEMENT_ID,
            GROUP_ID,
            COUNTERPARTY,
            BASE_CURRENCY,
            TRADE_COUNT,
            REJECT_COUNT,
            STATUS,
            MARGIN_BALANCE,
            PENDING,
            OVERDUE,
            OWN_NET_EXPOSURE,
            ADJUSTED_NET_EXPOSURE,
            CALL_AMOUNT,
            DUE_DATE);

    /** All that there is to show of a HELD group. */
    public record Name(GroupKey key, String counterparty, long trades, long rejects) {
        static Name of(StoredRow<Exposure> row) {
            return new Name(
                    new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                    Objects.requireNonNullElse(row.find(COUNTERPARTY), ""),
                    row.get(TRADE_COUNT),
                    row.get(REJECT_COUNT));
        }
    }

    static GroupLine of(StoredRow<Exposure> row, Currency base) {
        return new GroupLine(
                Name.of(row),
                Status.valueOf(row.get(STATUS)),
                BigDecimal.valueOf(exposureIn(row), 3).setScale(base.minorDigits()),
                row.money(MARGIN_BALANCE, base),
                row.money(PENDING, base),
                row.money(OVERDUE, base),
                row.money(ADJUSTED_NET_EXPOSURE, base),
                row.money(CALL_AMOUNT, base),
                row.find(DUE_DATE));
    }

    /** In thousandths. */
    static long exposureIn(StoredRow<Exposure> row) {
        return row.thousandths(OWN_NET_EXPOSURE) + row.thousandths(MARGIN_BALANCE) + row.thousandths(PENDING);
    }

    public Currency currency() {
        return call.currency();
    }

    public BigDecimal ownNetExposure() {
        return exposure.subtract(marginHeld.toDecimal()).subtract(pending.toDecimal());
    }
}
