package io.margrave.output;

import io.margrave.basics.Money;
import io.margrave.output.Column.Source;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An output table's one definition, from which its schema, writer, reader and manual follow.
 *
 * @param columns all but {@code valuation_date}, which comes first in every table
 * @param control the column whose sum is the control total
 */
public record Table<R>(String name, List<Column<R, ?>> columns, @Nullable Column<R, BigDecimal> control) {

    public static List<Table<?>> all() {
        return List.of(
                Valuations.TABLE,
                Cashflows.TABLE,
                Exposures.TABLE,
                Instructions.TABLE,
                Collateral.TABLE,
                Corrections.TABLE,
                CurveNodes.TABLE,
                Rejects.TABLE);
    }

    static Table<?> named(String name) {
        return all().stream()
                .filter(table -> table.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no table called " + name));
    }

    /** The columns as a part of this date stores them. */
    List<Column<R, ?>> storedColumns(LocalDate date) {
        List<Column<R, ?>> stored = new ArrayList<>(columns);
        stored.add(
                0,
                new Column<>(
                        0, "valuation_date", ColumnType.DATE, LocalDate.class, "The date of the run.", row -> date));
        return stored;
    }

    /** Collects columns in the order of their declaration. */
    static final class Builder<R> {
        private final List<Column<R, ?>> columns = new ArrayList<>();

        Column<R, String> text(String name, String meaning, Source<R, String> source) {
            return add(name, ColumnType.TEXT, String.class, meaning, source);
        }

        Column<R, LocalDate> date(String name, String meaning, Source<R, LocalDate> source) {
            return add(name, ColumnType.DATE, LocalDate.class, meaning, source);
        }

        Column<R, BigDecimal> money(String name, String meaning, Source<R, Money> source) {
            return add(name, ColumnType.MONEY, BigDecimal.class, meaning, source);
        }

        Column<R, BigDecimal> decimal(String name, String meaning, Source<R, BigDecimal> source) {
            return add(name, ColumnType.DECIMAL, BigDecimal.class, meaning, source);
        }

        Column<R, Double> number(String name, String meaning, Source<R, Double> source) {
            return add(name, ColumnType.DOUBLE, Double.class, meaning, source);
        }

        Column<R, Long> integer(String name, String meaning, Source<R, Long> source) {
            return add(name, ColumnType.INTEGER, Long.class, meaning, source);
        }

        Column<R, Boolean> flag(String name, String meaning, Source<R, Boolean> source) {
            return add(name, ColumnType.FLAG, Boolean.class, meaning, source);
        }

        private <V> Column<R, V> add(
                String name, ColumnType type, Class<V> readAs, String meaning, Source<R, ?> source) {
            Column<R, V> column = new Column<>(columns.size() + 1, name, type, readAs, meaning, source);
            columns.add(column);
            return column;
        }

        Table<R> build(String name, @Nullable Column<R, BigDecimal> control) {
            return new Table<>(name, List.copyOf(columns), control);
        }
    }
}
