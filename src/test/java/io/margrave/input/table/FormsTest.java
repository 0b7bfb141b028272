package io.margrave.input.table;

import static io.margrave.input.table.Deals.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One table, saved in each form, gives the same rows: whole, in splits, and resumed. */
class FormsTest extends DealsTestBase {
    private static final int ROWS = 40;
    private static final String HEADER = "deal_id,name,date,amount,rate\n";
    private static final String NAME = "Říční \"banka\", a.s.";
    private static final String QUOTED_NAME = "\"Říční \"\"banka\"\", a.s.\"";

    private static LocalDate date(int row) {
        return LocalDate.of(2026, 4, 1).plusDays(row);
    }

    private static BigDecimal amount(int row) {
        return new BigDecimal("1234567.25").subtract(BigDecimal.valueOf(100_000L * row));
    }

    private static String rows(IntFunction<String> line) {
        return IntStream.range(0, ROWS).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String clean(String separator) {
        return HEADER.replace(",", separator)
                + rows(i -> String.join(
                        separator,
                        "00" + i,
                        QUOTED_NAME,
                        date(i).toString(),
                        amount(i).toString(),
                        "0.0425"));
    }

    private static String czechExcel() {
        return ("Obchody k 9. 4. 2026;;;;\n;;;;\nDeal ID;Name;DATE;Amount;Rate (%)\n"
                        + rows(i -> String.join(
                                ";",
                                "00" + i,
                                QUOTED_NAME,
                                date(i).format(DateTimeFormatter.ofPattern("d. M. uuuu")),
                                String.format(Locale.forLanguageTag("cs"), "%,.2f", amount(i)),
                                "4,25"))
                        + ";;;;\n")
                .replace("\n", "\r\n");
    }

    private static String americanExcel() {
        return HEADER
                + rows(i -> String.join(
                        ",",
                        "=\"00" + i + "\"",
                        QUOTED_NAME,
                        date(i).format(DateTimeFormatter.ofPattern("M/d/uuuu")),
                        String.format(Locale.US, "\"%(,.2f\"", amount(i)),
                        "4.25%"));
    }

    private static byte[] workbook() {
        return Saved.workbook(book -> {
            Saved.sheet(book, "Notes", "Nothing here");
            Worksheet sheet = Saved.sheet(book, "List1", HEADER.strip().split(",", -1));
            for (int i = 0; i < ROWS; i++) {
                int row = 2 * i + 1;
                sheet.value(row, 0, "00" + i);
                sheet.value(row, 1, NAME);
                sheet.value(row, 2, date(i));
                sheet.style(row, 2).format("d.m.yyyy").set();
                sheet.value(row, 3, amount(i));
                sheet.value(row, 4, 0.0425);
            }
        });
    }

    private static byte[] parquet(String codec) {
        return Saved.parquet(
                "SELECT '00' || i AS deal_id, '" + NAME + "' AS name, DATE '2026-04-01' + i::INT AS date,"
                        + " (1234567.25 - 100000 * i)::DECIMAL(18, 2) AS amount, 0.0425::DOUBLE AS rate FROM range("
                        + ROWS + ") t(i)",
                "COMPRESSION " + codec);
    }

    static Stream<Arguments> forms() {
        String csv = clean(",");
        return Stream.of(
                argumentSet("clean", utf8(csv)),
                argumentSet("byte-order mark", utf8("\uFEFF" + csv)),
                argumentSet("mark before a quote", utf8("\uFEFF\"deal_id\"" + csv.substring("deal_id".length()))),
                argumentSet("CR LF", utf8(csv.replace("\n", "\r\n"))),
                argumentSet("CR", utf8(csv.replace("\n", "\r"))),
                argumentSet("CR CR LF", utf8(csv.replace("\n", "\r\r\n"))),
                argumentSet("no last line end", utf8(csv.strip())),
                argumentSet("blank rows", utf8("\n" + csv.replace("\n", "\n\n,,,,\n \n"))),
                argumentSet("DOS end mark", utf8(csv + "\u001A")),
                argumentSet("padded", utf8(clean(" , "))),
                argumentSet("semicolons", utf8(clean(";"))),
                argumentSet("pipes", utf8(clean("|"))),
                argumentSet("sep line", utf8("sep=~\n" + clean("~"))),
                argumentSet("trailing separators", utf8(csv.replace("\n", ",\n"))),
                argumentSet(
                        "trailing separators below the header",
                        utf8(HEADER + csv.substring(HEADER.length()).replace("\n", ",\n"))),
                argumentSet(
                        "quoted line breaks",
                        utf8(csv.replace("0.0425", "0.0425,\"a\r\nD9,b\n\"").replace("rate", "rate,remark"))),
                argumentSet("header repeated", utf8(csv.replace("\n0020", "\n\uFEFF" + HEADER + "0020"))),
                argumentSet("Unicode text", ("\uFEFF" + clean("\t")).getBytes(StandardCharsets.UTF_16LE)),
                argumentSet("UTF-16 BE", csv.getBytes(StandardCharsets.UTF_16)),
                argumentSet("UTF-16 without a mark", csv.getBytes(StandardCharsets.UTF_16LE)),
                argumentSet("Czech Excel", czechExcel().getBytes(Charset.forName("windows-1250"))),
                argumentSet("Czech Excel in UTF-8", utf8("\uFEFF" + czechExcel())),
                argumentSet("American Excel", utf8(americanExcel())),
                argumentSet("gzip", Deals.gzip(utf8(csv))),
                argumentSet("gzip of UTF-16", Deals.gzip(czechExcel().getBytes(StandardCharsets.UTF_16))),
                argumentSet("zip", Deals.zip(Map.of("d/deals.csv", utf8(csv), "__MACOSX/d/._deals.csv", new byte[4]))),
                argumentSet("xlsx", workbook()),
                argumentSet("zip of xlsx", Deals.zip(Map.of("deals.xlsx", workbook()))),
                argumentSet("Parquet, Snappy", parquet("snappy")),
                argumentSet("Parquet, Zstandard", parquet("zstd")),
                argumentSet("Parquet, LZ4", parquet("lz4_raw")),
                argumentSet("Parquet, gzip", parquet("gzip")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormGivesTheSameRows(byte[] saved) {
        List<Row> whole = deals.save(saved).rows();
        assertThat(whole)
                .map(Deals::typed)
                .isEqualTo(IntStream.range(0, ROWS)
                        .mapToObj(i -> "00" + i + " " + NAME + " " + date(i) + " " + amount(i) + " 0.0425")
                        .toList());

        List<Split> splits = deals.open().splits(700);
        assertThat(splits).hasSizeGreaterThan(1);
        assertThat(readWithRestarts(deals, splits, 7))
                .map(FormsTest::placed)
                .isEqualTo(whole.stream().map(FormsTest::placed).toList());
    }

    @Test
    void aTableWithoutRowsHasOneEmptySplit() {
        for (byte[] saved : new byte[][] {
            utf8("deal_id"),
            Deals.gzip(utf8(HEADER)),
            Saved.parquet("SELECT 1 AS deal_id LIMIT 0", "COMPRESSION snappy")
        }) {
            List<Split> splits = deals.save(saved).open().splits();
            assertThat(splits).hasSize(1);
            assertThat(readWithRestarts(deals, splits, 1)).isEmpty();
        }
    }

    private static String placed(Row row) {
        return row.line() + ": " + Deals.typed(row);
    }

    /** Opens the table anew after every few rows, as a new process would. */
    static List<Row> readWithRestarts(Deals deals, List<Split> splits, int rowsBetween) {
        List<Row> rows = new ArrayList<>();
        for (Split split : splits) {
            Position position = split.start();
            for (int read = rowsBetween; read == rowsBetween; ) {
                try (Cursor cursor = deals.open().cursor(split, position)) {
                    Row row;
                    for (read = 0; read < rowsBetween && (row = cursor.next()) != null; read++) {
                        rows.add(row);
                    }
                    position = cursor.position();
                }
            }
        }
        return rows;
    }
}
