package io.margrave.input.margin;

import io.margrave.basics.Warnings;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.input.table.Problems;
import io.margrave.input.table.Row;
import io.margrave.input.table.Table;
import java.util.function.Consumer;

/** A job's margin tables. What is wrong with a file, or what the consumer refuses, becomes a problem. */
record MarginFiles(JobFile job, Problems problems, Warnings warnings) {

    void read(InputKind kind, Consumer<Row> consumer) {
        if (!job.files(kind).isEmpty()) {
            Table.read(job.files(kind), MarginTables.schemaOf(kind), problems, warnings, consumer);
        }
    }
}
