package io.margrave.input.table.form;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. A record's line is its row number, and its offset is one less. */
final class SheetRows extends NumberedRows {
    private final Workbook workbook;
    private final int index;
    private final String name;

    SheetRows(Workbook workbook, int index, String name) {
        this.workbook = workbook;
        this.index = index;
        this.name = name;
    }

    @Override
    public String sheet() {
        return name;
    }

    /** Passing a row costs nearly as much as reading it. */
    @Override
    public int mostSplits() {
        return 2;
    }

    @Override
    long rowCount() {
        long last = 0;
        try (Records records = open(Mark.START)) {
            for (Cells cells = records.next(); cells != null; cells = records.next()) {
                last = cells.line();
            }
        }
        return last;
    }

    @Override
    public Records open(Mark from, long end) {
        try {
            return new Pass(workbook.open(), from.offset(), end);
        } catch (IOException | RuntimeException fault) {
            throw workbook.content().rejectedByLibrary(fault);
        }
    }

    private final class Pass extends RowPass {
        private final ReadableWorkbook book;
        private final SheetValues values = new SheetValues(workbook.isCalculated());
        private @Nullable Iterator<Row> rows;
        private long number;

        Pass(ReadableWorkbook book, long from, long end) {
            super(workbook.content(), book, from, end);
            this.book = book;
        }

        @Override
        @Nullable
        Cells read(long offset) throws IOException {
            if (rows == null) {
                rows = book.getSheet(index).orElseThrow().openStream().iterator();
            }
            while (rows.hasNext()) {
                Row row = rows.next();
                // A row need not state its number.
                number = Math.max(number + 1, row.getRowNum());
                if (number > offset) {
                    return cells(row);
                }
            }
            return null;
        }

        private Cells cells(Row row) {
            List<String> texts = new ArrayList<>();
            BitSet typed = new BitSet();
            for (Cell cell : row) {
                typed.set(texts.size(), cell != null && cell.getValue() instanceof Number);
                texts.add(cell == null ? "" : values.text(cell));
            }
            // Formatting alone can stretch a row to the sheet's last column.
            while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                texts.remove(texts.size() - 1);
            }
            return Cells.of(number, texts, typed);
        }
    }
}
