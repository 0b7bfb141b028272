package io.margrave.input.market;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Layout;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Schema;
import io.margrave.input.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/** One reading of a job's market tables: where the files are, and where faults go. */
record Loading(JobFile job, Problems problems, Warnings warnings) {

    LocalDate today() {
        return job.valuationDate();
    }

    void read(InputKind kind, Schema schema, Consumer<Row> rows) {
        Table.read(job.files(kind), schema, problems, warnings, rows);
    }

    void read(List<InputFile> files, Schema schema, Layout publishers, Consumer<Row> rows) {
        Table.read(files, schema, List.of(publishers), problems, warnings, rows);
    }

    /** For a fault that shows only once all rows are read. */
    void refuse(RowPlace origin, Refusal refusal) {
        problems.add(refusal.at(origin.file(), origin.line()));
    }
}
