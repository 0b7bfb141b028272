package io.margrave.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.RunCode;
import io.margrave.input.job.InputFile;
import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Form;
import io.margrave.storage.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds rows to a user's text file in that file's own manner. The file is replaced in one step, and only once all its
 * rows have been read back as they were meant.
 *
 * @param getters for each column that is not text, how its cells are read
 */
public record Appender(InputFile file, Schema schema, Map<Column, Row.Getter<?>> getters) {
    /** The file's rows, without their empty cells. Numbers have no trailing zeros. */
    public List<Map<Column, Object>> rows() throws IOException {
        return file.location().exists() ? rowsOf(file) : List.of();
    }

    private List<Map<Column, Object>> rowsOf(InputFile source) {
        List<Map<Column, Object>> rows = new ArrayList<>();
        Problems problems = new Problems();
        Table.read(List.of(source), schema, problems, new Warnings(), row -> {
            Map<Column, Object> cells = new HashMap<>();
            for (Column column : schema.columns()) {
                if (row.has(column)) {
                    cells.put(
                            column,
                            plain(getters.getOrDefault(column, Row::text).get(row, column)));
                }
            }
            rows.add(cells);
        });
        problems.throwIfAny();
        return rows;
    }

    /** A value as {@link #rows} gives it. */
    public static Object plain(Object value) {
        return value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
    }

    /** The rows fill the same columns, with values that are {@link #plain}. */
    public void append(List<Map<Column, Object>> more) throws IOException {
        if (file.name().matches(".*[?\\[{].*") && !file.location().exists()) {
            throw refusal("This pattern names no one file.");
        }
        Path stored = file.location().localPath().filter(Files::exists).orElse(null);
        Location target = stored == null ? file.location() : Location.of(stored.toRealPath());
        Location draft = target.parent().resolve("." + target.name() + ".tmp");
        List<Map<Column, Object>> wanted = new ArrayList<>(rows());
        wanted.addAll(more);
        try {
            for (char decimalMark : new char[] {'.', ','}) {
                if (stored != null) {
                    // So that it keeps the file's permissions.
                    Files.copy(stored, draft.localPath().orElseThrow(), REPLACE_EXISTING, COPY_ATTRIBUTES);
                }
                draft.write(extended(more, decimalMark, draft));
                if (readsAs(draft, wanted)) {
                    draft.renameTo(target);
                    target.parent().syncFolder();
                    return;
                }
            }
        } finally {
            draft.delete();
        }
        throw refusal("The new row would not be read as it is meant, in this file's encoding and notation.");
    }

    private boolean readsAs(Location draft, List<Map<Column, Object>> wanted) {
        try {
            return rowsOf(new InputFile(file.name(), draft, file.options())).equals(wanted);
        } catch (UnusableInput unreadable) {
            return false;
        }
    }

    private byte[] extended(List<Map<Column, Object>> more, char decimalMark, Location draft) throws IOException {
        InputFile old = file;
        if (!file.location().exists()) {
            if (!file.name().matches("(?i).*\\.(csv|txt)")) {
                throw refusal("Only a .csv or .txt file can be begun.");
            }
            draft.write((schema.columns().stream().map(Column::name).collect(Collectors.joining(",")) + "\n")
                    .getBytes(UTF_8));
            old = new InputFile(file.name(), draft, file.options());
        }
        ColumnNames names = new ColumnNames(schema, file.options().columns());
        Header header = new HeaderFinder(old, schema, names, JobValues.stillRequired(file.options(), schema))
                .find(Form.of(old, new Warnings()));
        Charset charset = header.source().storedAs();
        if (charset == null) {
            throw refusal("It is a workbook, Parquet, UTF-16 or packed.");
        }
        // Each byte stands for itself, so that what is there is not recoded.
        String text = new String(old.location().readAllBytes(), ISO_8859_1);
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        List<String> lines = new ArrayList<>(List.of(text.split("(?<=\n)", 0)));
        String separator = String.valueOf(header.source().separator());

        List<Column> missing = schema.columns().stream()
                .filter(column ->
                        more.get(0).containsKey(column) && !header.columns().contains(column))
                .toList();
        int width = header.cells().count() + missing.size();
        if (!missing.isEmpty()) {
            widen(
                    lines,
                    header.cells(),
                    missing.stream().map(column -> separator + column).collect(Collectors.joining()));
            for (Cells record : header.source().first(header.firstRow(), Integer.MAX_VALUE)) {
                widen(lines, record, separator.repeat(Math.max(0, width - record.count())));
            }
        }
        lines.add(text.endsWith("\n") ? "" : lineEnd);
        for (Map<Column, Object> row : more) {
            List<String> cells =
                    new ArrayList<>(Collections.nCopies(header.cells().count(), ""));
            for (Heading heading : header.headings()) {
                cells.set(heading.position(), cell(row.get(heading.column()), decimalMark, separator));
            }
            missing.forEach(column -> cells.add(cell(row.get(column), decimalMark, separator)));
            lines.add(new String(String.join(separator, cells).getBytes(charset), ISO_8859_1) + lineEnd);
        }
        return String.join("", lines).getBytes(ISO_8859_1);
    }

    private static void widen(List<String> lines, Cells record, String more) {
        int last = (int) (record.line()
                - 1
                + String.join("", record.texts()).chars().filter(c -> c == '\n').count());
        lines.set(last, lines.get(last).replaceFirst("(?=\r?\n?\\z)", Matcher.quoteReplacement(more)));
    }

    private static String cell(@Nullable Object value, char decimalMark, String separator) {
        String text = value instanceof BigDecimal number
                ? number.toPlainString().replace('.', decimalMark)
                : Objects.toString(value, "");
        return text.contains(separator) || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private UnusableInput refusal(String why) {
        return new UnusableInput(Problem.inFile(
                file.name(),
                RunCode.NOT_APPENDABLE,
                why + " Nothing was recorded. Add the row by hand, or list a CSV file last under '" + schema.name()
                        + "' in the job."));
    }
}
