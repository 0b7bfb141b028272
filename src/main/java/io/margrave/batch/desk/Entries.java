package io.margrave.batch.desk;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Appender;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.margin.Settlement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One input that the desk adds rows to. Cells are named by their columns, and a null one is left empty. */
final class Entries {
    private static final Map<Column, Row.Getter<?>> GETTERS = Map.of(
            Column.of("date"), Row::date,
            Column.of("call_date"), Row::date,
            Column.of("quantity"), Row::decimal,
            Column.of("amount"), Row::decimal,
            Column.of("settled_so_far"), Row::decimal,
            Column.of("provider"), Row::party,
            Column.of("status"), (row, column) -> row.keyword(column, Settlement.Outcome.class));

    private final JobFile job;
    private final List<Appender> files;

    /** The job's date is that of the run which is to read the row. */
    Entries(JobFile job, InputKind kind, Schema schema) throws IOException {
        this.job = job;
        this.files = job.filesToExtend(kind).stream()
                .map(file -> new Appender(file, schema, GETTERS))
                .toList();
        if (files.isEmpty()) {
            throw new UnusableInput(Problem.inFile(
                    job.path().toString(),
                    RunCode.NOT_APPENDABLE,
                    "The job has no input to record this in. Add '" + kind.key() + ": " + kind.key()
                            + ".csv' under 'inputs', and give the command again."));
        }
    }

    List<Map<Column, Object>> rows() throws IOException {
        List<Map<Column, Object>> rows = new ArrayList<>();
        for (Appender file : files) {
            rows.addAll(file.rows());
        }
        return rows;
    }

    /** Takes names and values in turn. */
    static Map<Column, Object> row(@Nullable Object... cells) {
        Map<Column, Object> row = new HashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            Object value = cells[i + 1];
            if (value != null) {
                row.put(Column.of(String.valueOf(cells[i])), Appender.plain(value));
            }
        }
        return row;
    }

    /** Returns the file's name. */
    String add(Map<Column, Object> row) throws IOException {
        return add(List.of(row));
    }

    /** The rows must fill the same columns. Those that are there already are left out. */
    String add(List<Map<Column, Object>> rows) throws IOException {
        Set<Map<Column, Object>> known = new HashSet<>(rows());
        List<Map<Column, Object>> fresh =
                rows.stream().filter(row -> !known.contains(row)).toList();
        if (fresh.isEmpty()) {
            throw Recorder.refusal(
                    job, "This is recorded already, and counts once. A second transfer needs its own --reference.");
        }
        Appender target = files.get(files.size() - 1);
        target.append(fresh);
        return target.file().name();
    }
}
