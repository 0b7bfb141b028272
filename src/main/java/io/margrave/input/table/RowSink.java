package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.FileCode;
import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Takes the rows that a {@link Layout} makes. Their numbers have a decimal point, and their rates a unit. */
public final class RowSink {
    private final String file;
    private final List<Column> columns;
    private final BitSet allTyped = new BitSet();
    private final List<Cells> rows = new ArrayList<>();

    RowSink(String file, Schema schema) {
        this.file = file;
        columns = schema.columns();
        allTyped.set(0, columns.size());
    }

    /** Adds a row that came from this line of the original. */
    public void add(long line, Map<Column, String> cells) {
        add(line, cells, true);
    }

    /** Without {@code hasDecimalPoint}, numbers are as their author wrote them, and are judged as in any table. */
    public void add(long line, Map<Column, String> cells, boolean hasDecimalPoint) {
        rows.add(record(line, cells, hasDecimalPoint ? allTyped : new BitSet()));
    }

    /** Adds a broken row. Its cells are only for {@link Row#peek}, to say what was refused. */
    public void reject(long line, Map<Column, String> cells, Refusal reason) {
        rows.add(record(line, cells, allTyped).withFault(reason));
    }

    private Cells record(long line, Map<Column, String> cells, BitSet typed) {
        if (rows.size() == Limits.DOCUMENT_ROWS) {
            throw new UnusableInput(Problem.inFile(
                    file,
                    FileCode.TOO_LARGE,
                    "The file gives more than the limit of " + Limits.DOCUMENT_ROWS
                            + " rows. Fetch a shorter span of dates."));
        }
        List<String> texts = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        cells.forEach((column, text) -> {
            if (!columns.contains(column)) {
                throw new IllegalArgumentException("The table has no column " + column);
            }
            texts.set(columns.indexOf(column), text);
        });
        return Cells.of(line, texts, typed);
    }

    List<Cells> rows() {
        return rows;
    }
}
