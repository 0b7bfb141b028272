package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.input.job.InputFile;
import io.margrave.input.table.form.Cells;
import io.margrave.input.table.form.Form;
import io.margrave.input.table.form.Records;
import io.margrave.input.table.form.Source;
import io.margrave.input.table.form.Source.Mark;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file as a {@link Layout} sees it: unpacked and decoded, as text or as records. */
public final class Document {
    private static final int FIRST_RECORDS = 50;

    /** A record that is not blank, with its cells trimmed. */
    public record Line(long number, List<String> cells) {}

    private final InputFile file;
    private final Form form;
    private final int sheet;
    private final BooleanSupplier hasOurHeader;
    private @Nullable List<Line> firstRecords;

    Document(InputFile file, Form form, int sheet, BooleanSupplier hasOurHeader) {
        this.sheet = sheet;
        this.hasOurHeader = hasOurHeader;
        this.file = file;
        this.form = form;
    }

    public InputFile file() {
        return file;
    }

    /** The first 64 KB of the text, from its first visible character. Empty for a workbook or Parquet. */
    public String head() {
        return form.head();
    }

    /** Whether the file has every column that our own table requires, under our names or the job's. */
    public boolean hasOurHeader() {
        return hasOurHeader.getAsBoolean();
    }

    /** The whole text, for the caller to close. */
    public Reader reader() {
        return form.reader();
    }

    /** Up to fifty. None if the file is XML or JSON, or cannot be cut into records. */
    public List<Line> firstRecords() {
        if (firstRecords == null) {
            firstRecords = form.isMarkup() ? List.of() : readFirstRecords();
        }
        return firstRecords;
    }

    private List<Line> readFirstRecords() {
        List<Line> lines = new ArrayList<>();
        try {
            for (Cells cells : source().first(Mark.START, FIRST_RECORDS)) {
                lines.add(new Line(cells.line(), cells.texts()));
            }
        } catch (UnusableInput reportedWhenReadAsOurTable) {
            return List.of();
        }
        return lines;
    }

    /** None if the file is XML or JSON. */
    public void forEachRecord(Consumer<Line> consumer) {
        if (form.isMarkup()) {
            return;
        }
        try (Records records = source().open(Mark.START)) {
            for (Cells cells = records.next(); cells != null; cells = records.next()) {
                Refusal fault = cells.fault();
                if (fault != null) {
                    throw new UnusableInput(fault.at(file.name(), cells.line()));
                }
                consumer.accept(new Line(cells.line(), cells.texts()));
            }
        }
    }

    private Source source() {
        return form.sources().get(sheet);
    }
}
