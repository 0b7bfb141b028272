package io.margrave.input.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarginCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.margin.Agreement;
import io.margrave.margin.Asset;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Origin;
import io.margrave.market.Market;
import io.margrave.market.Security;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The kinds of cell that several margin tables share. */
final class MarginCells {
    static final int SECURITY_QUANTITY_DIGITS = 6;
    private static final BigDecimal LIMIT = BigDecimal.TEN.pow(15);

    private MarginCells() {}

    static Origin origin(Row row) {
        return new Origin(row.file(), row.line());
    }

    /** Blames the column for what the look-up refuses. */
    static <T> T in(Column column, Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (Refusal refusal) {
            throw refusal.inColumn(column.name());
        }
    }

    static GroupKey group(Row row, Agreement agreement) {
        String group = row.optional(MarginTables.GROUP, Row::text);
        try {
            return agreement.groupNamed(group);
        } catch (Refusal refusal) {
            throw row.refusal(
                    MarginTables.GROUP,
                    group == null ? MarginCode.MISSING_GROUP : MarginCode.UNKNOWN_GROUP,
                    "names no group. " + refusal.getMessage());
        }
    }

    static LocalDate date(Row row, Column column) {
        return in(column, () -> Days.requireCovered(row.date(column)));
    }

    static BigDecimal signed(Row row, Column column) {
        BigDecimal number = row.decimal(column);
        if (number.abs().compareTo(LIMIT) >= 0) {
            throw row.refusal(column, FileCode.TOO_LARGE, "reaches 10^15, the limit. Check the number.");
        }
        return number;
    }

    /** Another column always says in whose favour it is, so a sign could only mislead. */
    static BigDecimal unsigned(Row row, Column column) {
        BigDecimal number = signed(row, column);
        if (number.signum() < 0) {
            throw row.refusal(
                    column,
                    MarginCode.NEGATIVE_AMOUNT,
                    "is negative. Give it without a sign, for the party it concerns.");
        }
        return number;
    }

    static Money money(Row row, Column column, Currency currency) {
        return in(column, () -> Money.of(currency, unsigned(row, column)));
    }

    static BigDecimal quantity(Row row, Column column, Asset asset) {
        BigDecimal quantity = unsigned(row, column);
        int digits = asset instanceof Asset.Cash ? asset.quantityDigits() : SECURITY_QUANTITY_DIGITS;
        if (quantity.stripTrailingZeros().scale() > digits) {
            throw row.refusal(
                    column,
                    MarginCode.BAD_QUANTITY,
                    "has more than the " + digits + " decimals of " + asset.name() + ". Round it.");
        }
        return quantity;
    }

    static BigDecimal valuationPercentage(Row row, Column column) {
        BigDecimal percentage = row.ratio(column);
        if (percentage.signum() < 0 || percentage.compareTo(BigDecimal.ONE) > 0) {
            throw row.refusal(
                    column,
                    MarginCode.BAD_PERCENTAGE,
                    "is not from 0% to 100%. Give the part of the value that counts, such as 98%.");
        }
        return percentage;
    }

    /** A currency, or a security of the {@code securities} table. */
    static Asset asset(Row row, Column column, Market market) {
        Security security = market.securities().find(row.text(column)).orElse(null);
        if (security != null && security.id().length() > 3) {
            return new Asset.Securities(security);
        }
        Currency currency = currencyOrNull(row, column);
        if (security != null && currency != null) {
            throw row.refusal(
                    column,
                    MarginCode.AMBIGUOUS_ASSET,
                    "is both a currency and a security. Give the security another id.");
        }
        if (security != null) {
            return new Asset.Securities(security);
        }
        if (currency == null) {
            throw row.refusal(
                    column,
                    MarginCode.UNKNOWN_ASSET,
                    "is neither a currency nor in securities. Add it there, or mend it.");
        }
        return new Asset.Cash(currency);
    }

    private static @Nullable Currency currencyOrNull(Row row, Column column) {
        try {
            return row.currency(column);
        } catch (Refusal notACurrency) {
            return null;
        }
    }

    /** For terms that have no meaning in this row. */
    static void refuseAny(Row row, List<Column> columns, String complaint) {
        for (Column column : columns) {
            if (row.has(column)) {
                throw row.refusal(column, TradeCode.TERM_NOT_APPLICABLE, complaint);
            }
        }
    }
}
