package io.margrave.input.table.form;

import io.margrave.basics.code.FileCode;
import io.margrave.input.table.cell.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An .xlsx file. It is unpacked once in advance, since the library checks neither sizes nor checksums. */
final class Workbook {
    private static final String MAIN_PART = "xl/workbook.xml";
    private static final int BLOCK = 1 << 16;
    /** A row's XML is several times the size of its text. */
    private static final int LONGEST_ROW = 8 * Limits.RECORD_BYTES;

    private final FileContent content;
    private final boolean hasStyles;
    private final boolean isCalculated;

    private Workbook(FileContent content, Archive archive) throws IOException {
        this.content = content;
        checkSizes(archive);
        hasStyles = archive.names().contains("xl/styles.xml");
        try (InputStream in = archive.open(MAIN_PART)) {
            // Programs that write formulas without working them out ask Excel to do so on opening.
            isCalculated = !Pattern.compile("fullCalcOnLoad=\"(1|true)\"")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .find();
        }
    }

    /** The sheet that the job names, else all the visible ones. */
    static List<Source> sheets(FileContent content, Archive archive) {
        if (!archive.names().contains(MAIN_PART)) {
            throw content.unusable(
                    FileCode.UNKNOWN_FORM,
                    "This is an office document, but not an .xlsx workbook. Save it as .xlsx or CSV.");
        }
        try {
            return new Workbook(content, archive)
                    .sheets(content.file().options().sheet());
        } catch (IOException | RuntimeException fault) {
            throw content.rejectedByLibrary(fault);
        }
    }

    private List<Source> sheets(@Nullable String wanted) throws IOException {
        List<Source> sources = new ArrayList<>();
        List<String> names = new ArrayList<>();
        try (ReadableWorkbook book = open()) {
            for (Sheet sheet : book.getSheets().toList()) {
                names.add(Words.quoted(sheet.getName()));
                if (wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : wanted.equalsIgnoreCase(sheet.getName().strip())) {
                    sources.add(new SheetRows(this, sheet.getIndex(), sheet.getName()));
                }
            }
        }
        if (sources.isEmpty()) {
            throw content.unusable(
                    FileCode.UNKNOWN_SHEET,
                    "The workbook has no " + (wanted == null ? "visible sheet" : "sheet " + Words.quoted(wanted))
                            + ". Set 'sheet' in the job file to one of " + String.join(", ", names) + ".");
        }
        return sources;
    }

    /** The library holds the packed file in memory. It unpacks a sheet row by row, but the other XML parts whole. */
    private void checkSizes(Archive archive) throws IOException {
        long all = 0;
        long held = 0;
        for (String name : archive.names()) {
            if (name.startsWith("xl/worksheets/") && name.endsWith(".xml")) {
                all += sheetSize(archive, name);
            } else if (name.matches("\\[Content_Types].xml|xl/(_rels/)?(workbook|styles|sharedStrings).*")) {
                try (InputStream in = archive.open(name)) {
                    held += FileContent.length(in, Limits.UNPACKED_BYTES);
                }
            }
            if (held > Limits.UNPACKED_BYTES) {
                throw content.unusable(
                        FileCode.TOO_LARGE,
                        "The workbook's texts and styles exceed the limit of 64 MB. Save it as CSV.");
            }
            if (all > Limits.unpackedBytes(content)) {
                throw Limits.unpacksTooFar(content);
            }
        }
    }

    private long sheetSize(Archive archive, String name) throws IOException {
        byte[] block = new byte[BLOCK];
        long size = 0;
        long lastRow = 0;
        try (InputStream in = archive.open(name)) {
            for (int count; (count = in.readNBytes(block, 0, BLOCK)) > 0; ) {
                size += count;
                if (new String(block, 0, count, StandardCharsets.ISO_8859_1).contains("row")) {
                    lastRow = size;
                } else if (size - lastRow > LONGEST_ROW) {
                    throw Limits.recordTooLong(content, 0);
                }
            }
        }
        return size;
    }

    ReadableWorkbook open() throws IOException {
        ReadingOptions options = new ReadingOptions(hasStyles, true);

        try (InputStream in = content.open(0)) {
            return new ReadableWorkbook(in, options);
        }
    }

    FileContent content() {
        return content;
    }

    /** Whether the values saved with formulas are their results. */
    boolean isCalculated() {
        return isCalculated;
    }
}
