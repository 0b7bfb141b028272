package io.margrave.input.table;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.margrave.basics.Problem;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import io.margrave.input.job.InputKind;
import io.margrave.input.job.JobFile;
import io.margrave.storage.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A made-up table with a column of each type, and a folder in which to save and read it. */
final class Deals {
    static final Column ID = Column.of("deal_id");
    static final Column NAME = Column.of("name");
    static final Column DATE = Column.of("date");
    static final Column END_DATE = Column.of("end_date");
    static final Column AMOUNT = Column.of("amount");
    static final Column RATE = Column.of("rate");
    static final Column SPREAD = Column.of("receive_spread");
    static final Column INDEX = Column.of("index");
    static final Column VALUE = Column.of("value");
    static final Schema SCHEMA =
            Schema.of("deals").required(ID).optional(NAME, DATE, END_DATE, AMOUNT, RATE, SPREAD, INDEX, VALUE);

    final Warnings warnings = new Warnings();
    private final Path file;
    private String options = "";

    Deals(Path folder) {
        file = folder.resolve("deals.dat");
    }

    Path path() {
        return file;
    }

    /** As they follow the path in a job file. */
    Deals withOptions(String yaml) {
        options = yaml;
        return this;
    }

    Deals save(String text) {
        return save(utf8(text));
    }

    Deals save(byte[] bytes) {
        write(file, bytes);
        return this;
    }

    InputFile input() {
        if (options.isEmpty()) {
            return InputFile.of(Location.of(file));
        }
        Path job = file.resolveSibling("job.yaml");
        write(
                job,
                utf8("{valuation-date: 2026-04-09, inputs: {agreements: job.yaml, trades: {path: deals.dat, " + options
                        + "}}}"));
        return JobFile.load(job, JobFile.Overrides.NONE).files(InputKind.TRADES).get(0);
    }

    Table open() {
        return Table.open(input(), SCHEMA, List.of(), warnings);
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        open().forEach(rows::add);
        return rows;
    }

    /** Each row's value in this column, or the code with which it is refused. */
    List<String> column(Column column, Row.Getter<?> getter) {
        return rows().stream().map(row -> outcome(row, column, getter)).toList();
    }

    /** The outcome for one cell, alone in a tab-separated file. */
    String cell(String text, Row.Getter<?> getter) {
        return save("deal_id\tvalue\nD1\t" + text + "\n").column(VALUE, getter).get(0);
    }

    /** Why the whole file is refused. */
    List<Problem> problems() {
        return catchThrowableOfType(UnusableInput.class, this::rows).problems();
    }

    List<String> warningCodes() {
        return warnings.list().stream().map(Warnings.Warning::code).toList();
    }

    static String outcome(Row row, Column column, Row.Getter<?> getter) {
        try {
            Object value = getter.get(row, column);
            return value instanceof BigDecimal number
                    ? number.stripTrailingZeros().toPlainString()
                    : value.toString();
        } catch (Refusal refusal) {
            return refusal.code();
        }
    }

    /** The row as "id name date amount rate". */
    static String typed(Row row) {
        return String.join(
                " ",
                outcome(row, ID, Row::text),
                outcome(row, NAME, Row::text),
                outcome(row, DATE, Row::date),
                outcome(row, AMOUNT, Row::decimal),
                outcome(row, RATE, Row::rate));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] gzip(byte[] content) {
        return bytesOf(bytes -> {
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                out.write(content);
            }
        });
    }

    static byte[] zip(Map<String, byte[]> members) {
        return bytesOf(bytes -> {
            try (ZipOutputStream out = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, byte[]> member : members.entrySet()) {
                    out.putNextEntry(new ZipEntry(member.getKey()));
                    out.write(member.getValue());
                }
            }
        });
    }

    interface Writing {
        void to(OutputStream out) throws IOException;
    }

    static byte[] bytesOf(Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writing.to(bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    private static void write(Path path, byte[] bytes) {
        try {
            Files.write(path, bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
