package io.margrave.input.table;

import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputOptions;
import io.margrave.input.table.form.Cells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the records below a header into rows: checks that each is whole, and fills in what the job says. */
final class RowMaker {
    private static final int SAMPLE = 50;

    private record Filler(int position, String text) {}

    private final Cells header;
    private final Shape shape;
    private final Truncation truncation;
    private final Filler[] fillers;
    private final Fields fields;

    RowMaker(InputFile file, Header header, Warnings warnings) {
        List<Cells> sample = header.source().first(header.firstRow(), SAMPLE);
        List<Heading> headings = new ArrayList<>(header.headings());
        List<Filler> fillers = new ArrayList<>();
        filledByJob(file.options(), header.schema()).forEach((column, text) -> {
            int position = headings.stream()
                    .filter(heading -> heading.column().equals(column))
                    .mapToInt(Heading::position)
                    .findAny()
                    .orElse(header.cells().count() + fillers.size());
            if (position >= header.cells().count()) {
                headings.add(new Heading(column, position, null));
            }
            fillers.add(new Filler(position, text));
        });
        this.header = header.cells();
        this.shape = Shape.of(header.cells(), sample, header.source().separator());
        TitleRows.check(file.name(), header, sample, warnings);
        warnOfUnnamedColumns(file, sample, warnings);
        this.truncation = new Truncation(file.name(), header.headings(), sample, warnings);
        this.fillers = fillers.toArray(new Filler[0]);
        this.fields =
                new Fields(file, headings, new Evidence(header.source(), header.firstRow(), shape, headings), warnings);
    }

    private void warnOfUnnamedColumns(InputFile file, List<Cells> sample, Warnings warnings) {
        for (Cells row : sample) {
            for (int cell = 0; cell < row.count() && shape.fits(row); cell++) {
                if (row.isFilled(cell) && !header.isFilled(cell)) {
                    warnings.add(
                            "UNKNOWN_COLUMNS",
                            file.name() + ": column " + (cell + 1) + " has no heading, and was not read.");
                }
            }
        }
    }

    /** The values that the job gives for columns that the file lacks or leaves blank. */
    static Map<Column, String> filledByJob(InputOptions options, Schema schema) {
        Map<Column, String> values = new LinkedHashMap<>();
        put(values, "index", options.index());
        put(values, "source", options.source());
        put(values, "agreement_id", options.agreement());
        values.keySet().retainAll(schema.columns());
        return values;
    }

    private static void put(Map<Column, String> values, String column, @Nullable String text) {
        if (text != null) {
            values.put(Column.of(column), text);
        }
    }

    Row row(Cells record, boolean endedAbruptly) {
        Cells cells = record;
        if (cells.fault() == null && !shape.fits(cells)) {
            cells = cells.withFault(shape.misfit(cells));
        }
        if (cells.fault() == null && endedAbruptly) {
            cells = truncation.judge(cells);
        }
        for (Filler filler : fillers) {
            if (filler.position() >= header.count() || !cells.isFilled(filler.position())) {
                cells = cells.with(filler.position(), filler.text());
            }
        }
        return new Row(fields, cells);
    }
}
