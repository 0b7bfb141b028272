package io.margrave.input.table;

import static io.margrave.input.table.Deals.ID;
import static io.margrave.input.table.Deals.NAME;
import static io.margrave.input.table.Deals.VALUE;
import static io.margrave.input.table.Deals.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import io.margrave.basics.Refusal;
import io.margrave.basics.UnusableInput;
import io.margrave.input.job.JobFile;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random input gives values or clear errors, and agrees with other implementations. -Dfuzz.scale=N runs N times as much. */
class FuzzTest extends DealsTestBase {
    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final List<Row.Getter<?>> GETTERS = List.of(
            Row::text,
            Row::date,
            Row::decimal,
            Row::rate,
            Row::ratio,
            Row::integer,
            Row::yesNo,
            Row::party,
            Row::currency,
            Row::pair,
            Row::indexName,
            (row, column) -> row.list(column, Row::date),
            (row, column) -> row.steps(column, Row::rate));
    private static final String[] CELL_PARTS = {
        "0",
        "1",
        "04",
        "13",
        "234",
        "2026",
        "99999999999",
        ".",
        ",",
        " ",
        "\u00A0",
        "-",
        "\u2212",
        "+",
        "(",
        ")",
        "%",
        "bp",
        "e",
        "E+",
        "/",
        ":",
        "T00:00",
        "|",
        "=",
        "Apr",
        "th",
        "EUR",
        "ß",
        "İ",
        "٣",
        "😀",
        "#"
    };

    private final Random random = new Random(20260409);

    private String draw(int most, String... parts) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            text.append(parts[random.nextInt(parts.length)]);
        }
        return text.toString();
    }

    private static void readEveryWay(Row row, Column column) {
        for (Row.Getter<?> getter : GETTERS) {
            try {
                assertThat(getter.get(row, column)).isNotNull();
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage())
                        .doesNotContain("Exception", "\n")
                        .endsWith(".");
            }
        }
    }

    @Test
    void anyCellGivesAValueOrARefusal() {
        StringBuilder text = new StringBuilder("deal_id\tvalue\n");
        for (int i = 0; i < 3_000 * SCALE; i++) {
            text.append("D\t").append(draw(7, CELL_PARTS)).append('\n');
        }
        assertThat(deals.save(text.toString()).rows())
                .hasSize(3_000 * SCALE)
                .allSatisfy(row -> readEveryWay(row, VALUE));
    }

    private byte[] damaged(byte[] whole) {
        byte[] bytes = random.nextInt(4) == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
        byte[] telling = utf8("\"\"\n\r,;\t|=:{[&*!\0 é");
        for (int left = random.nextInt(4); left >= 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : telling[random.nextInt(telling.length)];
        }
        return bytes;
    }

    @Test
    void anyDamagedFileGivesRowsOrAProblemAndItsSplitsAgree() {
        String csv =
                "sep=;\r\ndeal_id;name;value\r\nD1;\"Ří;\r\n\"\"ční\";1 234,5\r\nD2;;03/04/2026=1%|13/04/2026=2bp\r\nD3;x;1,234";
        byte[][] forms = {
            utf8(csv),
            utf8(csv.substring("sep=;\r\n".length())),
            csv.getBytes(StandardCharsets.UTF_16),
            Deals.gzip(utf8(csv)),
            Deals.zip(Map.of("a.csv", utf8(csv))),
            Saved.workbook(book -> Saved.sheet(book, "A", "deal_id", "value").value(1, 1, 5)),
            Saved.parquet("SELECT 'D' || i AS deal_id, [i / 2] AS value FROM range(9) t(i)", "COMPRESSION uncompressed")
        };
        int read = 0;
        for (int i = 0; i < 420 * SCALE; i++) {
            try {
                List<Row> rows = deals.save(damaged(forms[i % forms.length])).rows();
                rows.forEach(row -> readEveryWay(row, VALUE));
                assertThat(placed(FormsTest.readWithRestarts(deals, deals.open().splits(20), 100)))
                        .isEqualTo(placed(rows));
                read++;
            } catch (UnusableInput unusable) {
                assertThat(unusable.problems())
                        .allSatisfy(problem -> assertThat(problem.message()).doesNotContain("Exception"));
            }
        }
        assertThat(read).isBetween(60 * SCALE, 360 * SCALE);
    }

    @Test
    void anyDamagedJobFileLoadsOrListsItsProblemsWithoutThePassword() {
        byte[] job = utf8(
                """
                valuation-date: 2026-04-09
                notice-time: 10:30
                repository: jdbc:postgresql://db/margrave?password=hunter2
                correction-windows: {EUR-ESTR: 1}
                inputs:
                  agreements: [deals.dat]
                  trades: {path: 'deal?.{dat,csv}', encoding: utf-8, columns: {A: b}}
                """);
        int refused = 0;
        for (int i = 0; i < 500 * SCALE; i++) {
            try {
                JobFile.load(deals.save(damaged(job)).path(), JobFile.Overrides.NONE);
            } catch (UnusableInput unusable) {
                assertThat(unusable.problems().toString()).doesNotContain("hunter2");
                refused++;
            }
        }
        assertThat(refused).isBetween(250 * SCALE, 499 * SCALE);
    }

    private static List<String> placed(List<Row> rows) {
        return rows.stream()
                .map(row -> row.line() + " " + Arrays.asList(row.peek(ID), row.peek(NAME), row.peek(VALUE)))
                .toList();
    }

    /** The text is several blocks long, so records, quotes and line ends straddle their borders. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void cellsAndLinesAreThoseOfFastCsv(String lineEnd) {
        StringBuilder text = new StringBuilder("deal_id,name,value" + lineEnd);
        for (int i = 0; i < 12_000 * SCALE; i++) {
            String quoted = "\"" + draw(6, "a", "ř", ",", ";", "\"\"", "\n", "\r\n", " ") + "\"";
            text.append("D" + i + "," + (i % 3 == 0 ? quoted : "b") + "," + draw(9, "1", "x y")
                    + lineEnd.repeat(1 + random.nextInt(2)));
        }
        List<String> expected = new ArrayList<>();
        CsvReader.builder().ofCsvRecord(text.toString()).stream()
                .skip(1)
                .forEach(record -> expected.add(record.getStartingLineNumber() + " "
                        + record.getFields().stream()
                                .map(cell -> cell.isBlank() ? null : cell.strip())
                                .toList()));
        assertThat(placed(deals.save(text.toString()).rows())).isEqualTo(expected);
        assertThat(placed(FormsTest.readWithRestarts(deals, deals.open().splits(70_001), 2_500)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            en-US | #,##0.###;(#,##0.###) | M/d/uuuu
            en-GB | 0.###                 | dd/MM/uuuu
            en-GB | #,##0.###             | EEEE d MMMM uuuu
            cs    | #,##0.###             | d. MMMM uuuu
            cs    | 0.###                 | d. MMM uuuu
            de    | #,##0.###             | dd.MM.uuuu
            de-CH | #,##0.###             | uuuuMMdd
            sv    | #,##0.###             | uuuu-MM-dd
            """)
    void whatJavaFormatsInALocaleIsReadBack(String language, String numberPattern, String datePattern) {
        Locale locale = Locale.forLanguageTag(language);
        DecimalFormat numbers = new DecimalFormat(numberPattern, DecimalFormatSymbols.getInstance(locale));
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(datePattern, locale);
        StringBuilder text = new StringBuilder("deal_id;amount;date\n");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 500 * SCALE; i++) {
            BigDecimal amount = BigDecimal.valueOf(random.nextLong() >> (20 + random.nextInt(40)), random.nextInt(4));
            LocalDate date = LocalDate.ofEpochDay(random.nextInt(40_000));
            text.append("D;" + numbers.format(amount) + ";" + dates.format(date) + "\n");
            expected.add(amount.stripTrailingZeros().toPlainString() + " " + date);
        }
        assertThat(deals.save(text.toString()).rows())
                .map(row -> Deals.outcome(row, Deals.AMOUNT, Row::decimal) + " "
                        + Deals.outcome(row, Deals.DATE, Row::date))
                .isEqualTo(expected);
    }
}
