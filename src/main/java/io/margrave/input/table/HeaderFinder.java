package io.margrave.input.table;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.code.Code;
import io.margrave.basics.code.FileCode;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's header, which also settles its separator or its sheet.
 *
 * @param required the schema's required columns, less those that the job fills
 */
record HeaderFinder(InputFile file, Schema schema, ColumnNames names, List<Column> required) {
    private static final int MOST_TITLE_ROWS = 30;

    /** The text or first sheet if the layout knows it. Else, unless the table is ours, the one later sheet that it knows. */
    @Nullable
    Document recognisedBy(Layout layout, Form form) {
        Document first = new Document(file, form, 0, () -> hasWholeHeader(form));
        if (layout.recognises(first)) {
            return first;
        }
        if (!form.head().isEmpty() || hasWholeHeader(form)) {
            return null;
        }
        Map<Source, Document> known = new LinkedHashMap<>();
        for (int sheet = 1; sheet < form.sources().size(); sheet++) {
            Document document = new Document(file, form, sheet, () -> false);
            if (!isOfAnotherTable(form.sources().get(sheet)) && layout.recognises(document)) {
                known.put(form.sources().get(sheet), document);
            }
        }
        requireOneSheet(List.copyOf(known.keySet()));
        return known.values().stream().findAny().orElse(null);
    }

    private boolean hasWholeHeader(Form form) {
        try {
            return isWhole(find(form));
        } catch (UnusableInput fault) {
            return fault.problems().get(0).code().equals(FileCode.AMBIGUOUS_SHEET.name());
        }
    }

    Header find(Form form) {
        List<Header> found = new ArrayList<>();
        UnusableInput unreadable = null;
        for (Source source : form.sources()) {
            try {
                Header header = isOfAnotherTable(source) ? null : bestIn(source);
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
        form.sources().stream()
                .filter(sheet -> isNamed(sheet, schema.name()))
                .findFirst()
                .ifPresent(sheet -> prefer(sheet, found));
        if (found.isEmpty()) {
            throw unreadable != null ? unreadable : noHeader(form);
        }
        requireOneSheet(found.stream().filter(this::isWhole).map(Header::source).toList());
        return found.stream().reduce(this::better).orElseThrow();
    }

    /**
     * Beside a sheet that is named after the table, another counts only if most of its headings are the table's: over
     * half, or over three quarters if the named one has the columns. A blank one is an optional table with no rows.
     */
    private void prefer(Source sheet, List<Header> found) {
        double share = found.stream().anyMatch(header -> header.source().equals(sheet) && isWhole(header)) ? 0.75 : 0.5;
        found.removeIf(header -> !header.source().equals(sheet)
                && (!isWhole(header)
                        || header.headings().size() <= share * header.cells().filledCount()));
        boolean isOptional =
                Arrays.stream(InputKind.values()).anyMatch(kind -> isNamed(sheet, kind.key()) && !kind.isRequired());
        if (found.isEmpty() && isOptional && sheet.first(Mark.START, 1).isEmpty()) {
            found.add(Header.over(schema, List.of()));
        }
    }

    private static boolean isNamed(Source source, String table) {
        return Spelling.key(source.sheet()).equals(Spelling.key(table));
    }

    /** A sheet named fixings has every column that disruptions need, and must not be taken for them. */
    private boolean isOfAnotherTable(Source source) {
        return file.options().sheet() == null
                && !isNamed(source, schema.name())
                && Arrays.stream(InputKind.values()).anyMatch(kind -> isNamed(source, kind.key()));
    }

    /** The first row that has every required column, else the one with the most of ours. */
    private @Nullable Header bestIn(Source source) {
        Header best = null;
        try (Records records = source.open(Mark.START)) {
            List<Cells> above = new ArrayList<>();
            for (Cells cells; above.size() <= MOST_TITLE_ROWS && (cells = records.next()) != null; above.add(cells)) {
                Mark below = new Mark(records.offset(), records.line());
                Header header = new Header(schema, source, List.copyOf(above), cells, below, names.match(cells));
                if (!header.headings().isEmpty()) {
                    if (isWhole(header)) {
                        return header;
                    }
                    best = best == null ? header : better(best, header);
                }
            }
        }
        return best;
    }

    private boolean isWhole(Header header) {
        return header.columns().containsAll(required);
    }

    private Header better(Header first, Header second) {
        if (isWhole(first) != isWhole(second)) {
            return isWhole(first) ? first : second;
        }
        return second.headings().size() > first.headings().size() ? second : first;
    }

    private void requireOneSheet(List<Source> found) {
        List<String> sheets = found.stream()
                .map(Source::sheet)
                .filter(name -> !name.isEmpty())
                .map(Words::quoted)
                .toList();
        if (sheets.size() > 1) {
            throw unusable(
                    FileCode.AMBIGUOUS_SHEET,
                    "The sheets " + String.join(", ", sheets) + " all look like " + schema.name() + ". Set 'sheet' for"
                            + " this file in the job file; to read several, list the file once for each.");
        }
    }

    private UnusableInput noHeader(Form form) {
        String finding = form.isMarkup()
                ? "This is XML or JSON, in no layout that is known for "
                : "No header row was found for ";
        String start = form.head().isEmpty() ? "" : "; the file starts " + Words.quoted(form.head());
        String remedy = form.sources().get(0).sheet().isEmpty()
                ? "Check that it is the right file."
                : "Set 'sheet' for it in the job file.";
        String columns = String.join(", ", required.stream().map(Column::name).toList());
        return unusable(
                FileCode.NO_HEADER,
                finding + schema.name() + start + ". " + remedy + " A table needs the columns " + columns
                        + "; other headings can be mapped under 'columns' in the job file.");
    }

    private UnusableInput unusable(Code code, String message) {
        return new UnusableInput(Problem.inFile(file.name(), code, message));
    }
}
