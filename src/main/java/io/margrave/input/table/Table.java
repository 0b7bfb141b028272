package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.table.form.Form;
import io.margrave.input.table.form.Source;
import io.margrave.input.table.form.Source.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One file of an input, in whatever form it was saved. It holds no open file, and threads may share it. Keep one for each
 * file, since it remembers what it has worked out about ambiguous columns.
 */
public final class Table {
    private static final long DEFAULT_SPLIT_BYTES = 16L << 20;

    private final Source source;
    private final Mark firstRow;
    private final RowMaker maker;

    private Table(InputFile file, Header header, ColumnNames names, Warnings warnings) {
        source = header.source();
        firstRow = header.firstRow();
        maker = new RowMaker(file, header, names, warnings);
    }

    /**
     * Opens the file in the first layout that recognises it, else as our own table.
     *
     * @throws UnusableInput if it is neither
     */
    public static Table open(InputFile file, Schema schema, List<? extends Layout> layouts, Warnings warnings) {
        Form form = Form.of(file, warnings);
        ColumnNames names = new ColumnNames(schema, file.options().columns());
        List<Column> required = JobValues.stillRequired(file.options(), schema);
        HeaderFinder finder = new HeaderFinder(file, schema, names, required);
        for (Layout layout : layouts) {
            Document document = finder.recognisedBy(layout, form);
            if (document != null) {
                form.requireDocumentSize();
                return new Table(file, converted(document, layout, schema), names, warnings);
            }
        }
        Header header = finder.find(form);
        new HeaderCheck(file.name(), header, names).run(required, warnings);
        return new Table(file, header, names, warnings);
    }

    private static Header converted(Document document, Layout layout, Schema schema) {
        RowSink sink = new RowSink(document.file().name(), schema);
        try {
            layout.read(document, sink);
        } catch (Refusal refusal) {
            throw new UnusableInput(refusal.at(document.file().name(), 0));
        }
        return Header.over(schema, sink.rows());
    }

    /** Gives every row of the files to the consumer. What it refuses, and what is wrong with a file, become problems. */
    public static void read(
            List<InputFile> files,
            Schema schema,
            List<? extends Layout> layouts,
            Problems problems,
            Warnings warnings,
            Consumer<Row> consumer) {
        for (InputFile file : files) {
            try {
                open(file, schema, layouts, warnings).forEach(row -> {
                    try {
                        consumer.accept(row);
                    } catch (Refusal refusal) {
                        problems.add(row.problem(refusal));
                    }
                });
            } catch (UnusableInput unusable) {
                problems.addAll(unusable);
            }
        }
    }

    public static void read(
            List<InputFile> files, Schema schema, Problems problems, Warnings warnings, Consumer<Row> consumer) {
        read(files, schema, List.of(), problems, warnings, consumer);
    }

    public void forEach(Consumer<Row> consumer) {
        try (Cursor cursor = new Cursor(source.open(firstRow), maker)) {
            for (Row row = cursor.next(); row != null; row = cursor.next()) {
                consumer.accept(row);
            }
        }
    }

    /** Splits of about 16 MB. */
    public List<Split> splits() {
        return splits(DEFAULT_SPLIT_BYTES);
    }

    /** At least one, and together every row once. They depend on nothing but the file and the size asked for. */
    public List<Split> splits(long bytesEach) {
        List<Mark> cuts = source.cuts(firstRow, Math.max(1, bytesEach));
        int count = Math.min(cuts.size(), source.mostSplits());
        List<Split> splits = new ArrayList<>();
        Mark start = firstRow;
        for (long i = 1; i <= count; i++) {
            Mark end = cuts.get((int) (i * cuts.size() / count) - 1);
            splits.add(new Split(Position.of(start), end.offset()));
            start = end;
        }
        return splits;
    }

    public Cursor cursor(Split split) {
        return cursor(split, split.start());
    }

    /** Resumes at a position that a cursor of this split gave. */
    public Cursor cursor(Split split, Position position) {
        return new Cursor(source.open(position.mark(), split.end()), maker);
    }
}
