package io.margrave.input.table.form;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.InputFile;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file, unpacked and decoded: its text if it has one, and the ways in which it might be a table. */
public final class Form {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int DEEPEST_PACKING = 2;

    private final FileContent content;
    private final @Nullable DecodedText text;
    private final String head;
    private @Nullable List<Source> sources;

    private Form(FileContent content, @Nullable DecodedText text, String head, @Nullable List<Source> sources) {
        this.content = content;
        this.text = text;
        this.head = head;
        this.sources = sources;
    }

    /** Refuses by name what is no table at all, such as an empty reply or a web page. */
    public static Form of(InputFile file, Warnings warnings) {
        return of(new FileContent(file), 0, warnings);
    }

    private static Form of(FileContent content, int depth, Warnings warnings) {
        if (depth > DEEPEST_PACKING) {
            throw content.unusable(FileCode.TOO_LARGE, "The file is packed more than twice over. Unpack it.");
        }
        byte[] head = content.head(HEAD_BYTES);
        return switch (Signature.of(head)) {
            case GZIP -> of(Unpacked.gzip(content), depth + 1, warnings);
            case ZIP, EMPTY_ZIP -> {
                Archive archive = new Archive(content);
                yield archive.isWorkbook()
                        ? new Form(content, null, "", Workbook.sheets(content, archive))
                        : of(archive.onlyMember(), depth + 1, warnings);
            }
            case PARQUET -> new Form(content, null, "", List.of(new ParquetRows(content)));
            case OLD_OFFICE ->
                throw content.unusable(
                        FileCode.UNKNOWN_FORM,
                        "This is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.");
            case PDF ->
                throw content.unusable(FileCode.UNKNOWN_FORM, "This is a PDF. Export the table as CSV or .xlsx.");
            case NONE -> ofText(DecodedText.of(content, head, warnings));
        };
    }

    private static Form ofText(DecodedText text) {
        FileContent content = text.content();
        byte[] bytes = content.head(HEAD_BYTES);
        for (byte b : bytes) {
            if (b == 0) {
                throw content.unusable(
                        FileCode.UNKNOWN_FORM,
                        "The file holds NUL bytes, so it is damaged, or is not text, .xlsx, Parquet, .gz or .zip."
                                + " Save the table again in one of those forms.");
            }
        }
        String head = text.decoder().decode(bytes, Padding.start(bytes, 0, bytes.length), bytes.length);
        if (head.isEmpty() && bytes.length < HEAD_BYTES) {
            throw content.unusable(
                    FileCode.EMPTY_FILE,
                    "The file is empty, as after a download or export that failed. Fetch it again; a table with no"
                            + " rows still needs its header.");
        }
        if (isWebPage(head)) {
            throw content.unusable(
                    FileCode.HTML_PAGE,
                    "This is an HTML page and not a table: probably an error or sign-in page that was saved in its"
                            + " place. Fetch the file again.");
        }
        return new Form(content, text, head, null);
    }

    private static boolean isWebPage(String head) {
        if (!head.startsWith("<")) {
            return false;
        }
        String start = head.substring(0, Math.min(head.length(), 1024)).toLowerCase(Locale.ROOT);
        return List.of("<!doctype html", "<html", "<head>", "<body>", "<h1>", "<table").stream()
                .anyMatch(start::contains);
    }

    /** The first 64 KB of the text, from its first visible character; empty if the form is not text. */
    public String head() {
        return head;
    }

    /** Empty if the form is not text. */
    public Reader reader() {
        return text == null ? new StringReader("") : text.reader();
    }

    /** Whether the text begins as XML or JSON does. */
    public boolean isMarkup() {
        return head.startsWith("<")
                || head.startsWith("{")
                || head.startsWith("[{")
                || head.startsWith("[\n")
                || head.startsWith("[\r");
    }

    /** Refuses a file that is too large for a layout to read. */
    public void requireDocumentSize() {
        if (content.exceeds(Limits.DOCUMENT_BYTES)) {
            throw content.unusable(
                    FileCode.TOO_LARGE,
                    "A publisher's file or an FpML document may have 32 MB at most. Divide it into several.");
        }
    }

    /** The likeliest first; at least one. */
    public List<Source> sources() {
        if (sources == null) {
            sources = DelimitedText.candidates(Objects.requireNonNull(text), head);
        }
        return sources;
    }
}
