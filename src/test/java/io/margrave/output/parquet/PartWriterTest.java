package io.margrave.output.parquet;

import static io.margrave.output.SampleDay.DATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.input.job.Compression;
import io.margrave.output.DamagedOutput;
import io.margrave.output.DuckDb;
import io.margrave.output.SampleDay;
import io.margrave.output.publish.Publication;
import io.margrave.output.publish.Staging;
import io.margrave.output.table.ValuationsTable;
import io.margrave.storage.Location;
import io.margrave.storage.ParquetInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds our encoding to two other implementations of Parquet: DuckDB's and Apache's. */
class PartWriterTest {
    private static final Currency KWD = Currency.of("KWD");
    private static final long MOST = 999_999_999_999_999_999L;
    private static final OutputTable<List<Object>> EVERY_TYPE = everyType();

    private Staging staging;

    private static OutputTable<List<Object>> everyType() {
        OutputTable.Builder<List<Object>> define = new OutputTable.Builder<>();
        define.text("t", "", row -> (String) row.get(0));
        define.date("d", "", row -> (LocalDate) row.get(1));
        OutputColumn<List<Object>, BigDecimal> money = define.money(
                "m",
                "",
                row -> row.get(2) == null
                        ? null
                        : new Money(
                                KWD, ((BigDecimal) row.get(2)).unscaledValue().longValueExact()));
        define.decimal("q", "", row -> (BigDecimal) row.get(3));
        define.number("x", "", row -> (Double) row.get(4));
        define.integer("n", "", row -> (Long) row.get(5));
        define.flag("f", "", row -> (Boolean) row.get(6));
        return define.build("every_type", money);
    }

    @BeforeEach
    void stage(@TempDir Path output) throws IOException {
        staging = new Publication(Location.of(output), DATE).staging("key");
    }

    /** Rows, distinct values, longest run of one value, and share of empty cells. */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 1, 0",
        "1, 1, 1, 0",
        "7, 2, 1, 0.5",
        "8, 1, 1, 0",
        "9, 9, 1, 0",
        "50, 3, 1, 1",
        "1000, 2, 20, 0.1",
        "3000, 257, 12, 0.3",
        "3000, 99999, 1, 0.01",
        "9000, 99999, 1, 0",
        "140000, 20000, 9, 0.05"
    })
    void allReadersGetTheRowsThatWereWritten(int count, int distinct, int longestRun, double empty) throws Exception {
        List<List<Object>> rows = randomRows(count, distinct, longestRun, empty);
        Part plain = SampleDay.write(staging, EVERY_TYPE, rows);
        assertThat(readByApache(plain)).isEqualTo(rows);
        assertHolds(plain, rows);

        // Apache's reader needs a native library for these, which we do not ship.
        Part compressed = SampleDay.write(staging.with(Compression.ZSTD), EVERY_TYPE, rows);
        assertHolds(compressed, rows);
        assertThat(SampleDay.write(staging.with(Compression.ZSTD), EVERY_TYPE, rows))
                .isEqualTo(compressed);
    }

    private void assertHolds(Part part, List<List<Object>> rows) throws IOException, SQLException {
        assertThat(readByUs(part)).isEqualTo(rows);
        assertThat(DuckDb.query("SELECT t, d, m::VARCHAR, q::VARCHAR, x, n, f FROM '" + fileOf(part) + "'"))
                .isEqualTo(rows.stream().map(PartWriterTest::asText).toList());
        assertThat(DuckDb.query("SELECT count(*), coalesce(sum(m), 0) FROM '" + fileOf(part) + "'"))
                .containsExactly(part.rows() + "|" + part.total().toPlainString());
        assertThat(DuckDb.query("SELECT sha256(content), size FROM read_blob('" + fileOf(part) + "')"))
                .containsExactly(part.file().sha256() + "|" + part.file().bytes());
    }

    @ParameterizedTest
    @CsvSource({"t, 40", "t, 9999", "d, 9999", "m, 40", "m, 9999", "n, 9999"})
    void statisticsAreTheTrueRange(String column, int distinct) throws IOException, SQLException {
        Location file = fileOf(SampleDay.write(staging, EVERY_TYPE, randomRows(500, distinct, 1, 0.2)));

        assertThat(DuckDb.query(
                        "SELECT stats_min_value, stats_max_value, stats_null_count FROM parquet_metadata('%s') WHERE path_in_schema = '%s'"
                                .formatted(file, column)))
                .isEqualTo(DuckDb.query(
                        "SELECT list_min(list(%1$s))::VARCHAR, list_max(list(%1$s))::VARCHAR, len(list(%1$s)) - list_count(list(%1$s)) FROM '%2$s'"
                                .formatted(column, file)));
    }

    @Test
    void aTextHashesAlikeWithOrWithoutADictionaryAndUnlikeItsNeighbours() throws IOException {
        List<String> ids =
                IntStream.range(0, 20_000).mapToObj(number -> "T" + number).toList();
        List<Long> plain = hashes(ids);

        assertThat(plain.stream().distinct()).hasSameSizeAs(ids);
        assertThat(hashes(Collections.nCopies(9, "T77"))).containsOnly(plain.get(77));
    }

    private List<Long> hashes(List<String> ids) throws IOException {
        List<ValuationsTable.Row> rows = ids.stream()
                .map(id -> SampleDay.valuation(SampleDay.trade(id, "A"), Money.zero(KWD)))
                .toList();
        List<Long> hashes = new ArrayList<>();
        staging.read(
                SampleDay.write(staging, ValuationsTable.TABLE, rows),
                List.of(ValuationsTable.TRADE_ID),
                row -> hashes.add(row.hash(ValuationsTable.TRADE_ID)));
        return hashes;
    }

    @Test
    void aControlTotalMayOutgrowALong() throws IOException {
        Part part = valuations(Collections.nCopies(100, new Money(KWD, MOST)));

        assertThat(part.total()).isEqualTo("99999999999999999.900");
        staging.check(part);
    }

    @Test
    void anAmountThatDoesNotFitFailsAndLeavesNothing() throws IOException {
        assertThatThrownBy(() -> valuations(List.of(new Money(Currency.CZK, -100_000_000_000_000_000L))))
                .hasMessageContaining("does not fit DECIMAL(18, 3)");
        assertThat(staging.folder().filesBelow()).isEmpty();
    }

    @Test
    void longTextsEndARowGroupEarly() throws IOException, SQLException {
        List<Object> row = Arrays.asList("x".repeat(1 << 17), null, null, null, null, null, null);
        Part part = SampleDay.write(staging, EVERY_TYPE, Collections.nCopies(200, row));

        assertThat(DuckDb.query("SELECT num_rows, num_row_groups FROM parquet_file_metadata('" + fileOf(part) + "')"))
                .containsExactly("200|2");
    }

    @Test
    void writingAPartAgainReplacesItWithTheSameBytes() throws IOException {
        List<List<Object>> rows = randomRows(300, 50, 3, 0.1);
        Part first = SampleDay.write(staging, EVERY_TYPE, rows);

        rows.forEach(
                row -> row.replaceAll(cell -> cell instanceof String text ? String.valueOf(text.toCharArray()) : cell));

        assertThat(SampleDay.write(staging, EVERY_TYPE, rows)).isEqualTo(first);
        assertThat(staging.folder().filesBelow()).containsExactly(fileOf(first));
    }

    @Test
    void aRecordThatTheFileDoesNotBearOutIsCaught() throws IOException {
        Part part = valuations(List.of(new Money(KWD, 1500)));

        assertThatThrownBy(() -> staging.check(new Part(part.table(), part.file(), 2, part.total())))
                .isInstanceOf(DamagedOutput.class);
        assertThatThrownBy(() -> staging.check(new Part(part.table(), part.file(), 1, new BigDecimal("1.501"))))
                .hasMessageContaining("sum to 1.500");
    }

    @Test
    void aChangedOrMissingFileIsNotIntact() throws IOException {
        Part part = valuations(List.of(new Money(KWD, 1500)));
        assertThat(staging.isIntact(part)).isTrue();

        byte[] bytes = fileOf(part).readAllBytes();
        bytes[40] ^= 1;
        fileOf(part).write(bytes);
        assertThat(staging.isIntact(part)).isFalse();
        fileOf(part).delete();
        assertThat(staging.isIntact(part)).isFalse();
    }

    @Test
    void aRecordSurvivesBeingStored() throws IOException {
        Part part = valuations(List.of(new Money(KWD, -1500)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        part.writeTo(new DataOutputStream(bytes));

        assertThat(Part.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))))
                .isEqualTo(part);
    }

    private Part valuations(List<Money> values) throws IOException {
        return SampleDay.write(
                staging,
                ValuationsTable.TABLE,
                values.stream()
                        .map(value -> SampleDay.valuation(SampleDay.trade("T", "A"), value))
                        .toList());
    }

    private Location fileOf(Part part) {
        return staging.day().resolve(part.file().path());
    }

    private static List<List<Object>> randomRows(int count, int distinct, int longestRun, double empty) {
        Random random = new Random(count + 31L * distinct);
        List<List<Object>> rows = new ArrayList<>();
        while (rows.size() < count) {
            Random value = new Random(random.nextInt(distinct) * 7919L);
            List<Object> row = Arrays.asList(
                    List.of("", "Z", "ž", "😀", "\uFB01").get(value.nextInt(5)).repeat(2)
                            + (value.nextInt(9) == 0 ? "" : value.nextInt()),
                    LocalDate.ofEpochDay(value.nextInt(-9999, 99999)),
                    BigDecimal.valueOf(value.nextLong(-MOST, MOST), 3),
                    new BigDecimal(
                            new BigInteger(100, value)
                                    .multiply(BigInteger.TEN)
                                    .add(BigInteger.ONE)
                                    .multiply(BigInteger.valueOf(value.nextBoolean() ? 1 : -1)),
                            12),
                    value.nextDouble(),
                    value.nextLong(),
                    value.nextBoolean());
            row.replaceAll(cell -> random.nextDouble() < empty ? null : cell);
            rows.addAll(Collections.nCopies(Math.min(1 + random.nextInt(longestRun), count - rows.size()), row));
        }
        return rows;
    }

    private static String asText(List<Object> row) {
        return row.stream().map(Objects::toString).collect(Collectors.joining("|"));
    }

    private List<List<Object>> readByUs(Part part) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        staging.read(
                part,
                EVERY_TYPE.columns(),
                row -> rows.add(
                        EVERY_TYPE.columns().stream().<Object>map(row::find).toList()));
        return rows;
    }

    private List<List<Object>> readByApache(Part part) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        ParquetReadOptions options =
                ParquetReadOptions.builder(new PlainParquetConfiguration()).build();
        try (ParquetFileReader file = ParquetFileReader.open(new ParquetInput(fileOf(part)), options)) {
            MessageType schema = file.getFileMetaData().getSchema();
            for (PageReadStore pages = file.readNextRowGroup(); pages != null; pages = file.readNextRowGroup()) {
                RecordReader<Group> reader = new ColumnIOFactory()
                        .getColumnIO(schema)
                        .getRecordReader(pages, new GroupRecordConverter(schema));
                for (long row = 0; row < pages.getRowCount(); row++) {
                    rows.add(cellsOf(reader.read()));
                }
            }
        }
        return rows;
    }

    private static List<Object> cellsOf(Group row) {
        List<Function<Integer, Object>> readers = List.of(
                field -> row.getString(field, 0),
                field -> LocalDate.ofEpochDay(row.getInteger(field, 0)),
                field -> BigDecimal.valueOf(row.getLong(field, 0), 3),
                field -> new BigDecimal(new BigInteger(row.getBinary(field, 0).getBytes()), 12),
                field -> row.getDouble(field, 0),
                field -> row.getLong(field, 0),
                field -> row.getBoolean(field, 0));
        return IntStream.rangeClosed(1, readers.size())
                .mapToObj(field -> row.getFieldRepetitionCount(field) == 0
                        ? null
                        : readers.get(field - 1).apply(field))
                .toList();
    }
}
