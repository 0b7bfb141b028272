package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.Spelling;
import io.margrave.input.table.cell.Words;
import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Form;
import io.margrave.input.table.form.Records;
import io.margrave.input.table.form.Source;
import io.margrave.input.table.form.Source.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a file's header, which also settles its separator or its sheet, and checks the names in it. */
final class HeaderFinder {
    private static final int MOST_TITLE_ROWS = 30;
    /** A shorter name is one letter from too many real words, as date is from rate. */
    private static final int SHORTEST_SURE_NAME = 6;

    private final InputFile file;
    private final Schema schema;
    private final ColumnNames names;
    private final List<Column> required;

    /** The columns that the job fills need not be in the file. */
    HeaderFinder(InputFile file, Schema schema, ColumnNames names, Collection<Column> filledByJob) {
        this.file = file;
        this.schema = schema;
        this.names = names;
        this.required = new ArrayList<>(schema.requiredColumns());
        required.removeAll(filledByJob);
    }

    Header find(Form form, Warnings warnings) {
        List<Header> found = new ArrayList<>();
        UnusableInput unreadable = null;
        for (Source source : form.sources()) {
            try {
                Header header = bestIn(source);
                if (header != null) {
                    found.add(header);
                }
            } catch (UnusableInput fault) {
                // A text may be unreadable with one separator and fine with the next. A sheet is just unreadable.
                if (source.separator() == 0) {
                    throw fault;
                }
                unreadable = unreadable != null ? unreadable : fault;
            }
        }
        if (found.isEmpty()) {
            throw unreadable != null ? unreadable : noHeader(form);
        }
        Header header = choose(found);
        check(header, warnings);
        return header;
    }

    /** The first row that has every required column, else the one with the most of ours. */
    private @Nullable Header bestIn(Source source) {
        Header best = null;
        try (Records records = source.open(Mark.START)) {
            List<Cells> above = new ArrayList<>();
            for (Cells cells; above.size() <= MOST_TITLE_ROWS && (cells = records.next()) != null; above.add(cells)) {
                Mark below = new Mark(records.offset(), records.line());
                Header header = new Header(schema, source, List.copyOf(above), cells, below, names.match(cells));
                if (!header.headings().isEmpty() && missing(header).isEmpty()) {
                    return header;
                }
                if (header.headings().size()
                        > (best == null ? 0 : best.headings().size())) {
                    best = header;
                }
            }
        }
        return best;
    }

    private List<Column> missing(Header header) {
        List<Column> missing = new ArrayList<>(required);
        for (Heading heading : header.headings()) {
            missing.remove(heading.column());
        }
        return missing;
    }

    /** The fullest header. Of several sheets that fit, those named after other tables are passed over. */
    private Header choose(List<Header> found) {
        List<Header> whole = new ArrayList<>(found);
        whole.removeIf(header -> !missing(header).isEmpty());
        if (whole.size() > 1) {
            whole.removeIf(header -> namesAnotherTable(header.source().sheet()));
        }
        if (whole.size() > 1 && !whole.get(0).source().sheet().isEmpty()) {
            List<String> sheets = whole.stream()
                    .map(header -> Words.quoted(header.source().sheet()))
                    .toList();
            throw new UnusableInput(
                    Problem.inFile(
                            file.name(),
                            "AMBIGUOUS_SHEET",
                            "The sheets " + String.join(", ", sheets) + " all look like " + schema.name()
                                    + ". Set 'sheet' for this file in the job file; to read several, list the file once for each."));
        }
        Header best = (whole.isEmpty() ? found : whole).get(0);
        for (Header header : whole.isEmpty() ? found : whole) {
            best = header.headings().size() > best.headings().size() ? header : best;
        }
        return best;
    }

    private boolean namesAnotherTable(String sheet) {
        return Arrays.stream(InputKind.values())
                .anyMatch(kind -> !kind.key().equals(schema.name())
                        && Spelling.key(kind.key()).equals(Spelling.key(sheet)));
    }

    private void check(Header header, Warnings warnings) {
        List<Problem> problems = new ArrayList<>();
        List<Column> missing = missing(header);
        List<Column> present = new ArrayList<>();
        for (Heading heading : header.headings()) {
            if (present.contains(heading.column())) {
                problems.add(problem(
                        header,
                        heading.column().name(),
                        "DUPLICATE_COLUMN",
                        "The header has this column twice. Keep one."));
            }
            present.add(heading.column());
        }
        List<String> unknown = new ArrayList<>();
        for (String text : header.cells().texts()) {
            if (text.isEmpty()
                    || names.match(text, 0) != null
                    || names.nameOf(text).equalsIgnoreCase(ColumnNames.IGNORE)) {
                continue;
            }
            Column meant = names.nearMiss(text);
            if (meant == null || (present.contains(meant) && meant.name().length() < SHORTEST_SURE_NAME)) {
                unknown.add(Words.quoted(text));
            } else {
                missing.remove(meant);
                problems.add(problem(
                        header,
                        text,
                        "MISSPELT_COLUMN",
                        Words.quoted(names.nameOf(text)) + " is not a column of " + schema.name() + ". Did you mean "
                                + meant
                                + "? Rename it or, under 'columns' in the job file, map it to that or to 'ignore'."));
            }
        }
        for (Column column : missing) {
            problems.add(problem(
                    header,
                    column.name(),
                    "MISSING_COLUMN",
                    "The header lacks this column, which " + schema.name() + " needs. Add it, or map one of the file's"
                            + " headings to it under 'columns' in the job file."));
        }
        if (!problems.isEmpty()) {
            throw new UnusableInput(problems);
        }
        if (!unknown.isEmpty()) {
            warnings.add(
                    "UNKNOWN_COLUMNS",
                    file.name() + ": these are not columns of " + schema.name() + ", and were not read: "
                            + String.join(", ", unknown) + ".");
        }
    }

    private Problem problem(Header header, String column, String code, String message) {
        return new Problem(file.name(), header.cells().line(), column, code, message);
    }

    private UnusableInput noHeader(Form form) {
        String columns = String.join(
                ", ", schema.requiredColumns().stream().map(Column::name).toList());
        return new UnusableInput(Problem.inFile(
                file.name(),
                "NO_HEADER",
                (form.isMarkup()
                                ? "This is XML or JSON, in no layout that is known for "
                                : "No header row was found for ")
                        + schema.name()
                        + (form.head().isEmpty() ? "" : "; the file starts " + Words.quoted(form.head()))
                        + ". Check that it is the right file. A table needs the columns " + columns
                        + "; other headings can be mapped under 'columns' in the job file."));
    }
}
