package io.margrave.synthetic;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.margrave.basics.Days;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A CSV table that is written as it is made, one row at a time. */
final class Sheet implements Closeable {
    private final CsvWriter writer;
    private final @Nullable String[] cells;
    private final @Nullable String[] dates = new String[Days.SLOTS];
    private final Row row;
    private final Row pay;
    private final Row receive;

    /** {@code columns} are separated by spaces. */
    Sheet(OutputStream out, String columns) {
        String[] names = columns.strip().split("\\s+", -1);
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        writer.writeRecord(names);
        cells = new String[names.length];
        row = new Row(names, "");
        pay = new Row(names, "pay_");
        receive = new Row(names, "receive_");
    }

    Row row() {
        return row;
    }

    /** Adds the rows of a table with the same columns. */
    void copy(InputStream table, Predicate<Row> keeps) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(table)) {
            reader.skipLines(1);
            for (CsvRecord record : reader) {
                Arrays.setAll(cells, record::getField);
                if (keeps.test(row)) {
                    row.write();
                }
            }
        }
        Arrays.fill(cells, null);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }

    /** The row in the making, or the columns of one of its legs. */
    final class Row {
        private final Map<String, Integer> positions = new HashMap<>();

        private Row(String[] names, String prefix) {
            for (int i = 0; i < names.length; i++) {
                if (names[i].startsWith(prefix)) {
                    positions.put(names[i].substring(prefix.length()), i);
                }
            }
        }

        Row leg(boolean wePay) {
            return wePay ? pay : receive;
        }

        /** Empty if it is blank, or if the table has no such column. */
        String get(String column) {
            Integer position = positions.get(column);
            return position == null ? "" : Objects.toString(cells[position], "");
        }

        Row text(String column, String text) {
            Integer position = positions.get(column);
            if (position == null) {
                throw new IllegalArgumentException("The table has no column " + column);
            }
            cells[position] = text;
            return this;
        }

        Row whole(String column, long number) {
            return text(column, Long.toString(number));
        }

        Row decimal(String column, double number, int places) {
            return text(column, rounded(number, places));
        }

        /** A fraction, written as a percentage with so many places. */
        Row percent(String column, double fraction, int places) {
            return text(column, rounded(100 * fraction, places) + "%");
        }

        Row date(String column, int day) {
            int slot = Days.slot(day);
            String date = dates[slot];
            if (date == null) {
                date = Days.date(day).toString();
                dates[slot] = date;
            }
            return text(column, date);
        }

        void write() {
            writer.writeRecord(cells);
            Arrays.fill(cells, null);
        }
    }

    private static String rounded(double number, int places) {
        double scaled = number;
        for (int i = 0; i < places; i++) {
            scaled *= 10;
        }
        return BigDecimal.valueOf(Math.round(scaled), places).toPlainString();
    }
}
