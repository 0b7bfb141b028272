package io.margrave.output.parquet;

import io.margrave.basics.Money;
import io.margrave.output.parquet.OutputColumn.Source;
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
public record OutputTable<R>(
        String name, List<OutputColumn<R, ?>> columns, @Nullable OutputColumn<R, BigDecimal> control) {

    /** The columns as a part of this date stores them. */
    public List<OutputColumn<R, ?>> storedColumns(LocalDate date) {
        List<OutputColumn<R, ?>> stored = new ArrayList<>(columns);
        stored.add(
                0,
                new OutputColumn<>(
                        0, "valuation_date", ColumnType.DATE, LocalDate.class, "The date of the run.", row -> date));
        return stored;
    }

    /** Collects columns in the order of their declaration. */
    public static final class Builder<R> {
        private final List<OutputColumn<R, ?>> columns = new ArrayList<>();

        public OutputColumn<R, String> text(String name, String meaning, Source<R, String> source) {
            return add(name, ColumnType.TEXT, String.class, meaning, source);
        }

        public OutputColumn<R, LocalDate> date(String name, String meaning, Source<R, LocalDate> source) {
            return add(name, ColumnType.DATE, LocalDate.class, meaning, source);
        }

        public OutputColumn<R, BigDecimal> money(String name, String meaning, Source<R, Money> source) {
            return add(name, ColumnType.MONEY, BigDecimal.class, meaning, source);
        }

        public OutputColumn<R, BigDecimal> decimal(String name, String meaning, Source<R, BigDecimal> source) {
            return add(name, ColumnType.DECIMAL, BigDecimal.class, meaning, source);
        }

        public OutputColumn<R, Double> number(String name, String meaning, Source<R, Double> source) {
            return add(name, ColumnType.DOUBLE, Double.class, meaning, source);
        }

        public OutputColumn<R, Long> integer(String name, String meaning, Source<R, Long> source) {
            return add(name, ColumnType.INTEGER, Long.class, meaning, source);
        }

        public OutputColumn<R, Boolean> flag(String name, String meaning, Source<R, Boolean> source) {
            return add(name, ColumnType.FLAG, Boolean.class, meaning, source);
        }

        private <V> OutputColumn<R, V> add(
                String name, ColumnType type, Class<V> readAs, String meaning, Source<R, ?> source) {
            OutputColumn<R, V> column = new OutputColumn<>(columns.size() + 1, name, type, readAs, meaning, source);
            columns.add(column);
            return column;
        }

        public OutputTable<R> build(String name, @Nullable OutputColumn<R, BigDecimal> control) {
            return new OutputTable<>(name, List.copyOf(columns), control);
        }
    }
}
