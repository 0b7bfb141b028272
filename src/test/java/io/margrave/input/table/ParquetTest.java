package io.margrave.input.table;

import static io.margrave.input.table.Deals.ID;
import static io.margrave.input.table.Deals.VALUE;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetTest extends DealsTestBase {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            textBlock =
                    """
            (-12.34)::DECIMAL(9, 2);                     -12.34
            (-1234567890123456.789)::DECIMAL(30, 3);     -1234567890123456.789
            0.1::DOUBLE + 0.2::DOUBLE;                   0.3
            0.0425::FLOAT;                               0.0425
            4000000000::UINTEGER;                        4000000000
            123456789012345678::BIGINT;                  123456789012345678
            TIMESTAMP '2026-04-09';                      2026-04-09
            '2026-04-09'::TIMESTAMP_NS;                  2026-04-09
            '2026-04-08 22:00'::TIMESTAMP_MS;            2026-04-08T22:00
            true;                                        true
            [DATE '2026-04-09', DATE '2026-07-09'];      2026-04-09|2026-07-09
            []::INT[];                                   MISSING_VALUE
            NULL::DOUBLE;                                MISSING_VALUE
            """)
    void types(String value, String expected) {
        deals.save(Saved.parquet("SELECT 'D1' AS deal_id, " + value + " AS value", "COMPRESSION snappy"));
        assertThat(deals.column(VALUE, Row::text)).containsExactly(expected);
    }

    @Test
    void splitsNeedNotFollowRowGroups() {
        deals.save(Saved.parquet(
                "SELECT i AS deal_id, CASE WHEN i % 3 > 0 THEN [i, i + 1] END AS value FROM range(5000) t(i)",
                "ROW_GROUP_SIZE 2048"));
        List<Row> rows = FormsTest.readWithRestarts(deals, deals.open().splits(200_000), 700);
        assertThat(rows)
                .map(row -> row.line() + " " + row.text(ID) + " " + row.peek(VALUE))
                .isEqualTo(IntStream.range(0, 5000)
                        .mapToObj(i -> (i + 2) + " " + i + " " + (i % 3 > 0 ? i + "|" + (i + 1) : null))
                        .toList());
    }

    @Test
    void aRareCompressionIsRefusedByName() {
        assertThat(deals.save(Saved.parquet("SELECT 'D1' AS deal_id", "COMPRESSION brotli"))
                        .problems())
                .singleElement()
                .asString()
                .contains("BROTLI");
    }

    @Test
    void aFileThatIsCutIsRefused() {
        byte[] whole = Saved.parquet("SELECT 'D1' AS deal_id", "COMPRESSION snappy");
        assertThat(deals.save(Arrays.copyOf(whole, whole.length - 9)).problems())
                .extracting(Problem::code)
                .containsExactly("DAMAGED_FILE");
    }
}
