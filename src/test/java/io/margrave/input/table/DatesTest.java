package io.margrave.input.table;

import static io.margrave.input.table.Deals.DATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest extends DealsTestBase {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-04-09",
                "2026-4-9",
                "2026/04/09",
                "2026.04.09",
                "20260409",
                "9. 4. 2026",
                "9.\u00A04.\u00A02026",
                "09.04.2026",
                "2026-04-09T00:00:00",
                "2026-04-09 00:00:00.000",
                "2026-04-09T00:00:00Z",
                "2026-04-09T00:00+02:00",
                "9.4.2026 0:00",
                "9 April 2026",
                "09-APR-2026",
                "09APR2026",
                "9-Apr-26",
                "April 9, 2026",
                "Apr 9th 2026 12:00:00 AM",
                "2026Apr09",
                "Thursday, April 9, 2026",
                "9. dubna 2026",
                "čtvrtek 9. dubna 2026",
                "9.IV.2026"
            })
    void theNinthOfApril(String written) {
        assertThat(deals.cell(written, Row::date)).isEqualTo("2026-04-09");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            1. června 2026;        2026-06-01
            1. července 2026;      2026-07-01
            29.2.2028;             2028-02-29
            13/04/2026;            2026-04-13
            04/13/2026;            2026-04-13
            04/04/2026;            2026-04-04
            03/04/2026;            AMBIGUOUS_DATE
            03-04-2026;            AMBIGUOUS_DATE
            26/04/09;              AMBIGUOUS_DATE
            9.4.26;                AMBIGUOUS_DATE
            9-Apr-98;              BAD_DATE
            2026-02-29;            BAD_DATE
            2026-13-01;            BAD_DATE
            0026-04-09;            BAD_DATE
            9999-12-31;            BAD_DATE
            2026-04-08T22:00:00Z;  BAD_DATE
            2026-04-09 12:00;      BAD_DATE
            2026-04;               BAD_DATE
            46121;                 BAD_DATE
            """)
    void others(String written, String expected) {
        assertThat(deals.cell(written, Row::date)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            13/04/2026, ,           2026-04-03
            04/13/2026, 13/04/2026, 2026-03-04
            05/04/2026, 13/04/2026, 2026-04-03
            05/04/2026, 2026-04-13, AMBIGUOUS_DATE
            """)
    void theColumnDecidesAnAmbiguousDateElseTheOtherColumns(String below, String beside, String expected) {
        deals.save("deal_id,date,end_date\nD1,03/04/2026,\nD2," + below + "," + (beside == null ? "" : beside) + "\n");
        assertThat(deals.column(DATE, Row::date)).first().isEqualTo(expected);
    }

    @Test
    void aColumnThatShowsBothOrdersDecidesNothing() {
        Row row = deals.save("deal_id,date\nD1,03/04/2026\nD2,13/04/2026\nD3,04/13/2026\n")
                .rows()
                .get(0);
        assertThatThrownBy(() -> row.date(DATE)).hasMessageContainingAll("2026-04-03", "2026-03-04", "date-format");
    }

    @Test
    void theFirstSplitHeedsEvidenceInTheLast() {
        deals.save("deal_id,date\n" + "D1,03/04/2026\n".repeat(5_000) + "D2,04/13/2026\n");
        List<Split> splits = deals.open().splits(1_000);
        try (Cursor cursor = deals.open().cursor(splits.get(0))) {
            assertThat(splits).hasSizeGreaterThan(50);
            assertThat(cursor.next().date(DATE)).isEqualTo("2026-03-04");
        }
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            dd/MM/yyyy,       03/04/2026, 2026-04-03
            MM/DD/YYYY,       3/4/2026,   2026-03-04
            MM.dd.yyyy,       03.04.2026, 2026-03-04
            yy-MM-dd,         26-04-09,   2026-04-09
            ddMMyyyy,         03042026,   2026-04-03
            M/d/yy HH:mm,     3/4/26 0:00, 2026-03-04
            dd/MM/yyyy,       2026-03-04, 2026-03-04
            MM/dd/yyyy,       9-Apr-26,   2026-04-09
            dd/MM/yyyy,       04/13/2026, BAD_DATE
            """)
    void theJobDecidesTheOrder(String format, String written, String expected) {
        assertThat(deals.withOptions("date-format: '" + format + "'").cell(written, Row::date))
                .isEqualTo(expected);
    }
}
