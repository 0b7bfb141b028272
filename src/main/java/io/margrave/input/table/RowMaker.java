package io.margrave.input.table;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.table.form.Cells;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the records below a header into rows: checks that each is whole, and fills in what the job says. */
final class RowMaker {
    private static final int SAMPLE = 50;

    private final LaterHeaders laterHeaders;
    private final RowWidth shape;
    private final Truncation truncation;
    private final JobValues jobValues;
    private final Fields fields;

    RowMaker(InputFile file, Header header, ColumnNames names, Warnings warnings) {
        List<Cells> sample = header.source().first(header.firstRow(), SAMPLE);
        laterHeaders = new LaterHeaders(file.name(), header, names);
        shape = RowWidth.of(header.cells(), sample, header.source().separator());
        truncation = new Truncation(file.name(), header.headings(), sample, warnings);
        jobValues = new JobValues(file.options(), header);
        fields = new Fields(
                file,
                jobValues.headings(),
                names.unknownTerms(header.cells()),
                new ColumnConventions(header, shape),
                warnings);
        TitleRows.check(file.name(), header, sample, warnings);
        for (Cells row : sample) {
            if (shape.fits(row)) {
                warnOfUnnamedColumns(header.cells(), row, warnings);
            }
        }
    }

    private void warnOfUnnamedColumns(Cells header, Cells row, Warnings warnings) {
        for (int cell = 0; cell < row.count(); cell++) {
            if (row.isFilled(cell) && !header.isFilled(cell)) {
                warnings.add(
                        FileCode.UNKNOWN_COLUMNS,
                        fields.file() + ": column " + (cell + 1) + " has no heading, and was not read.");
            }
        }
    }

    /** Null for a record that only repeats the header. */
    @Nullable
    Row row(Cells record, boolean endedAbruptly) {
        if (laterHeaders.isRepeat(record)) {
            return null;
        }
        return new Row(fields, jobValues.fill(record.fault() == null ? checked(record, endedAbruptly) : record));
    }

    private Cells checked(Cells record, boolean endedAbruptly) {
        if (!shape.fits(record)) {
            return record.withFault(shape.misfit(record));
        }
        return endedAbruptly ? truncation.judge(record) : record;
    }
}
