package io.margrave.input.market;

import io.margrave.basics.Frequency;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.market.Indices;
import io.margrave.market.RateIndex;
import java.math.BigDecimal;
import java.time.Period;
import org.jspecify.annotations.Nullable;

/** The columns that several market tables have. */
final class MarketColumns {
    static final Column DATE = Column.of("date");
    static final Column INDEX = Column.of("index");
    static final Column RATE = Column.of("rate");
    static final Column BID = Column.of("bid");
    static final Column ASK = Column.of("ask");
    static final Column PAIR = Column.of("pair");
    static final Column CURVE = Column.of("curve");
    static final Column TENOR = Column.of("tenor");
    static final Column KIND = Column.of("kind");
    static final Column CURRENCY = Column.of("currency");
    static final Column TRADE_ID = Column.of("trade_id");

    private static final BigDecimal HALF = new BigDecimal("0.5");

    private MarketColumns() {}

    static RateIndex index(Row row, Column column, Indices indices) {
        String name = row.indexName(column);
        try {
            return indices.named(name);
        } catch (Refusal refusal) {
            throw refusal.inColumn(column.name());
        }
    }

    /** The value in {@code column}, else the mean of bid and ask. */
    static BigDecimal mid(Row row, Column column) {
        if (!row.has(BID) && !row.has(ASK)) {
            return positive(row, column);
        }
        BigDecimal bid = positive(row, BID);
        BigDecimal ask = positive(row, ASK);
        if (bid.compareTo(ask) > 0) {
            throw row.refusal(BID, MarketCode.CROSSED_QUOTE, "is above the ask. Check both.");
        }
        BigDecimal mid = row.has(column)
                ? positive(row, column)
                : Distinct.plain(bid.add(ask).multiply(HALF));
        if (mid.compareTo(bid) < 0 || mid.compareTo(ask) > 0) {
            throw row.refusal(
                    column,
                    FileCode.CONFLICTING_VALUES,
                    "is not between the bid and the ask. Mend it, or leave it out.");
        }
        return mid;
    }

    static BigDecimal positive(Row row, Column column) {
        BigDecimal number = row.decimal(column);
        if (number.signum() <= 0) {
            throw row.refusal(
                    column, FileCode.NOT_POSITIVE, "is not above zero. If the value is unknown, leave the row out.");
        }
        return Distinct.plain(number);
    }

    static Period tenor(Row row) {
        Period tenor = tenor(row.text(TENOR));
        if (tenor == null) {
            throw row.refusal(TENOR, MarketCode.BAD_TENOR, "is not a tenor. Write it like 2W, 18M or 5Y.");
        }
        return tenor;
    }

    /** Whole days, weeks, months or years, such as {@code 3M}; null for anything else. */
    static @Nullable Period tenor(String text) {
        try {
            Frequency step = Frequency.named(text);
            return step.isTerm() ? null : Period.of(0, step.months(), step.days());
        } catch (Refusal notATenor) {
            return null;
        }
    }
}
