package io.margrave.input.trade;

import io.margrave.basics.Days;
import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.Checklist;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.table.Row.Getter;
import io.margrave.trade.ProductType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trade's row. It remembers which columns were read, so that a term with no effect is refused, never ignored. */
final class Terms {
    private final Row row;
    private final Checklist columns;

    Terms(Row row) {
        this.row = row;
        this.columns = row.checklist();
    }

    /** Looks without reading. */
    boolean has(Column column) {
        return columns.filled().contains(column);
    }

    LegTerms leg(LegTerm.Prefix prefix) {
        return LegTerms.of(this, prefix, columns.filled());
    }

    /** Lets the column be filled, though it is not read. */
    void allow(Column column) {
        columns.tick(column);
    }

    <T> T required(Column column, Getter<T> getter) {
        columns.tick(column);
        return getter.get(row, column);
    }

    <T> @Nullable T optional(Column column, Getter<T> getter) {
        return has(column) ? required(column, getter) : null;
    }

    <T> T optional(Column column, Getter<T> getter, T otherwise) {
        return has(column) ? required(column, getter) : otherwise;
    }

    Refusal refusal(Column column, String complaint) {
        return row.refusal(column, TradeCode.BAD_TERM, complaint);
    }

    void requireAllRead(ProductType product) {
        row.requireNoUnknownTerm();
        Column unread = columns.firstLeft();
        if (unread != null) {
            throw row.refusal(
                    unread,
                    TradeCode.UNSUPPORTED_TERM,
                    "has no effect on this " + product
                            + " as its other terms stand. Clear the cell, or give the term that it goes with.");
        }
    }

    static LocalDate date(Row row, Column column) {
        LocalDate date = row.date(column);
        try {
            return Days.requireCovered(date);
        } catch (Refusal outOfRange) {
            throw outOfRange.inColumn(column.name());
        }
    }

    static List<LocalDate> orderedDates(Row row, Column column) {
        return orderedDates(row, column, false);
    }

    static List<LocalDate> orderedDates(Row row, Column column, boolean mayRepeat) {
        List<LocalDate> dates = row.list(column, Terms::date);
        for (int i = 1; i < dates.size(); i++) {
            if (dates.get(i).isBefore(dates.get(i - 1).plusDays(mayRepeat ? 0 : 1))) {
                throw row.refusal(
                        column,
                        TradeCode.BAD_TERM,
                        "is out of order at " + dates.get(i) + ". List each date once, the earliest first.");
            }
        }
        return dates;
    }

    static BigDecimal positive(Row row, Column column) {
        BigDecimal value = row.decimal(column);
        if (value.signum() <= 0) {
            throw row.refusal(
                    column,
                    TradeCode.BAD_TERM,
                    "is not positive. Give its size alone: the side or the leg says who pays.");
        }
        return value;
    }

    static BigDecimal notNegative(Row row, Column column) {
        return row.decimal(column).signum() == 0 ? BigDecimal.ZERO : positive(row, column);
    }

    static int between(int least, int most, Row row, Column column) {
        int value = row.integer(column);
        if (value < least || value > most) {
            throw row.refusal(
                    column, TradeCode.BAD_TERM, "is out of range. Give a number from " + least + " to " + most + ".");
        }
        return value;
    }

    private enum Side {
        BUY,
        SELL
    }

    static Party buyer(Row row, Column column) {
        return row.keyword(column, Side.class) == Side.BUY ? Party.US : Party.THEM;
    }
}
