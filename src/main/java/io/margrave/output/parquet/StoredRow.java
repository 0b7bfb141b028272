package io.margrave.output.parquet;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The row that a reader is at. It moves on, so take values from it and do not keep it. */
public final class StoredRow<R> {
    /** Is given each row in turn. */
    public interface Visitor<R> {
        void visit(StoredRow<R> row) throws IOException;
    }

    private final @Nullable StoredColumn[] columns;
    int index;

    StoredRow(@Nullable StoredColumn[] columns) {
        this.columns = columns;
    }

    /** The cell, which must not be empty. */
    public <V> V get(OutputColumn<R, V> column) {
        return column.readAs.cast(filled(column).value(index));
    }

    public <V> @Nullable V find(OutputColumn<R, V> column) {
        return isEmpty(column) ? null : get(column);
    }

    public boolean isEmpty(OutputColumn<R, ?> column) {
        return cells(column).isEmpty(index);
    }

    public Money money(OutputColumn<R, BigDecimal> column, Currency currency) {
        return Money.of(currency, get(column));
    }

    @Nullable
    public Money findMoney(OutputColumn<R, BigDecimal> column, Currency currency) {
        return isEmpty(column) ? null : money(column, currency);
    }

    /** An amount of money times 1,000, without making an object. */
    public long thousandths(OutputColumn<R, BigDecimal> column) {
        return filled(column).bits(index);
    }

    /** A well-mixed hash of a text, the same in every part and date, without making an object. */
    public long hash(OutputColumn<R, String> column) {
        return filled(column).hash(index);
    }

    private StoredColumn filled(OutputColumn<R, ?> column) {
        StoredColumn cells = cells(column);
        if (cells.isEmpty(index)) {
            throw new IllegalStateException(column + " is empty in this row");
        }
        return cells;
    }

    private StoredColumn cells(OutputColumn<R, ?> column) {
        StoredColumn cells = columns[column.position];
        if (cells == null) {
            throw new IllegalArgumentException(column + " is not among the columns being read");
        }
        return cells;
    }
}
