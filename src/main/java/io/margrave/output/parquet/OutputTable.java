package io.margrave.output.parquet;

import io.margrave.basics.Money;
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
        String name,
        List<OutputColumn<R, ?>> columns,
        @Nullable OutputColumn<R, BigDecimal> control,
        Filler<R> filler) {

    /** Takes a cell from a row; null leaves it empty. */
    public interface Source<R, T> {
        @Nullable
        T of(R row);
    }

    /** Turns an item into cells: one in every column, for each of its rows. */
    public interface Filler<R> {
        void fill(R item, OutputCells cells);

        default int rows(R item) {
            return 1;
        }
    }

    /** The columns as a part stores them. */
    public List<OutputColumn<R, ?>> storedColumns() {
        List<OutputColumn<R, ?>> stored = new ArrayList<>(columns);
        stored.add(
                0, new OutputColumn<>(0, "valuation_date", ColumnType.DATE, LocalDate.class, "The date of the run."));
        return stored;
    }

    /** Collects columns in the order of their declaration. */
    public static final class Builder<R> {
        private final List<OutputColumn<R, ?>> columns = new ArrayList<>();
        private final List<Source<R, ?>> sources = new ArrayList<>();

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

        public OutputColumn<R, String> text(String name, String meaning) {
            return add(name, ColumnType.TEXT, String.class, meaning);
        }

        public OutputColumn<R, LocalDate> date(String name, String meaning) {
            return add(name, ColumnType.DATE, LocalDate.class, meaning);
        }

        public OutputColumn<R, BigDecimal> money(String name, String meaning) {
            return add(name, ColumnType.MONEY, BigDecimal.class, meaning);
        }

        public OutputColumn<R, Double> number(String name, String meaning) {
            return add(name, ColumnType.DOUBLE, Double.class, meaning);
        }

        public OutputColumn<R, Boolean> flag(String name, String meaning) {
            return add(name, ColumnType.FLAG, Boolean.class, meaning);
        }

        private <V> OutputColumn<R, V> add(
                String name, ColumnType type, Class<V> readAs, String meaning, Source<R, ?> source) {
            sources.add(source);
            return add(name, type, readAs, meaning);
        }

        private <V> OutputColumn<R, V> add(String name, ColumnType type, Class<V> readAs, String meaning) {
            OutputColumn<R, V> column = new OutputColumn<>(columns.size() + 1, name, type, readAs, meaning);
            columns.add(column);
            return column;
        }

        public OutputTable<R> build(String name, @Nullable OutputColumn<R, BigDecimal> control) {
            return build(name, control, (row, cells) -> {
                for (int i = 0; i < columns.size(); i++) {
                    cells.addValue(columns.get(i), sources.get(i).of(row));
                }
            });
        }

        /** For a table so long that a call for each cell would count. Its columns are declared without sources. */
        public OutputTable<R> build(String name, @Nullable OutputColumn<R, BigDecimal> control, Filler<R> filler) {
            return new OutputTable<>(name, List.copyOf(columns), control, filler);
        }
    }
}
