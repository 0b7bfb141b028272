package io.margrave.input.table;

import static io.margrave.input.table.Deals.AMOUNT;
import static io.margrave.input.table.Deals.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest extends DealsTestBase {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            textBlock =
                    """
            1234.56;                 1234.56
            -1234,56;                -1234.56
            +7;                      7
            .5;                      0.5
            0,125;                   0.125
            1234.567;                1234.567
            1,234,567.89;            1234567.89
            1.234.567,89;            1234567.89
            1.234.567;               1234567
            1 234,567;               1234.567
            1\u00A0234\u202F567,5;   1234567.5
            1'234.50;                1234.5
            (1 234,50);              -1234.5
            \u22121234.5;            -1234.5
            1234.5-;                 -1234.5
            1.5E-05;                 0.000015
            1,25E7;                  12500000
            12345678901234567.25;    12345678901234567.25
            1,234;                   AMBIGUOUS_NUMBER
            1.234;                   AMBIGUOUS_NUMBER
            1.23457E+11;             BAD_NUMBER
            12,34,567;               BAD_NUMBER
            1 23;                    BAD_NUMBER
            1.234,567.8;             BAD_NUMBER
            (-5);                    BAD_NUMBER
            --5;                     BAD_NUMBER
            5.;                      BAD_NUMBER
            5%;                      BAD_NUMBER
            10m;                     BAD_NUMBER
            100 Kč;                  BAD_NUMBER
            NaN;                     BAD_NUMBER
            1e999;                   BAD_NUMBER
            -;                       BAD_NUMBER
            25.4.2026;               BAD_NUMBER
            """)
    void amounts(String written, String expected) {
        assertThat(deals.cell(written, Row::decimal)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            0.0425;     0.0425
            4.25%;      0.0425
            4,250 %;    0.0425
            (0.25%);    -0.0025
            (0.25)%;    -0.0025
            10bp;       0.001
            -2,5 BPS;   -0.00025
            1,250bp;    AMBIGUOUS_NUMBER
            4.25;       RATE_WITHOUT_UNIT
            -1;         RATE_WITHOUT_UNIT
            %;          BAD_NUMBER
            """)
    void rates(String written, String expected) {
        assertThat(deals.cell(written, Row::rate)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"1.02;1.02", "1,025;1.025", "92%;0.92", "0.98;0.98", "92;RATE_WITHOUT_UNIT"})
    void ratiosAndLognormalVolatilitiesMayExceedOne(String written, String expected) {
        assertThat(deals.cell(written, Row::ratio)).isEqualTo(expected);
        assertThat(deals.cell(written, Row::volatility)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"-2;-2", "2.0;2", "2.5;BAD_NUMBER", "99999999999;BAD_NUMBER"})
    void integers(String written, String expected) {
        assertThat(deals.cell(written, Row::integer)).isEqualTo(expected);
    }

    @Test
    void aBareRateIsRefusedWithItsRemedy() {
        Row row = deals.save("deal_id,rate\nD1,4.25\n").rows().get(0);
        assertThatThrownBy(() -> row.rate(RATE))
                .hasMessageContainingAll("'4.25'", "425%", "4.25%", "0.0425", "unit: percent");
    }

    @Test
    void aSmallRateAmongBarePercentagesIsRefusedWithThem() {
        deals.save("deal_id,rate\nD1,0.75\nD2,1.25\nD3,0.0425\n");
        assertThat(deals.column(RATE, Row::rate)).containsExactly("RATE_WITHOUT_UNIT", "RATE_WITHOUT_UNIT", "0.0425");
    }

    @Test
    void aHighFractionIsReadWithAWarning() {
        assertThat(deals.cell("0.45", Row::rate)).isEqualTo("0.45");
        assertThat(deals.warningCodes()).containsExactly("HIGH_RATE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"rate (%);0.04", "Rate %;0.04", "rate [% p.a.];0.04", "rate_pct;0.04", "Rate (bps);0.0004"})
    void aHeadingGivesTheUnitOfCellsThatHaveNone(String heading, String expected) {
        deals.save("deal_id," + heading + "\nD1,4\nD2,7bp\n");
        assertThat(deals.column(RATE, Row::rate)).containsExactly(expected, "0.0007");
    }

    @Test
    void theJobsUnitIsForRatesAndNotForRatiosOrAmounts() {
        deals.withOptions("unit: percent");
        assertThat(deals.cell("1.02", Row::rate)).isEqualTo("0.0102");
        assertThat(deals.cell("24", Row::volatility)).isEqualTo("0.24");
        assertThat(deals.cell("1.02", Row::ratio)).isEqualTo("1.02");
        assertThat(deals.cell("1.02", Row::decimal)).isEqualTo("1.02");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            1,234;  2,5;        ;       1.234
            1,234;  2.5;        ;       1234
            1,234;  1,000,000;  ;       1234
            1.234;  2,5;        ;       1234
            1.234;  2.5;        0,04;   1.234
            1,234;  7;          0,04;   1.234
            1,234;  7;          0.04;   1234
            1,234;  7;          ;       AMBIGUOUS_NUMBER
            """)
    void theColumnDecidesAnAmbiguousNumberElseTheOtherColumns(
            String first, String below, String beside, String expected) {
        deals.save(
                "deal_id;amount;rate\n1.5;" + first + ";\nD2;" + below + ";" + (beside == null ? "" : beside) + "\n");
        assertThat(deals.column(AMOUNT, Row::decimal)).first().isEqualTo(expected);
    }

    @Test
    void aColumnThatShowsBothMarksDecidesNothing() {
        deals.save("deal_id;amount\nD1;1,234\nD2;2,5\nD3;2.5\n");
        assertThat(deals.column(AMOUNT, Row::decimal)).containsExactly("AMBIGUOUS_NUMBER", "2.5", "2.5");
    }

    @Test
    void inACommaSeparatedFileAPointIsDecimalUnlessShownOtherwise() {
        assertThat(deals.save("deal_id,amount\nD1,24.317\n").column(AMOUNT, Row::decimal))
                .containsExactly("24.317");
        assertThat(deals.save("deal_id,amount\nD1,24.317\nD2,\"1.000,5\"\n").column(AMOUNT, Row::decimal))
                .containsExactly("24317", "1000.5");
        assertThat(deals.save("deal_id,amount\nD1,\"24,317\"\n").column(AMOUNT, Row::decimal))
                .containsExactly("AMBIGUOUS_NUMBER");
    }

    @Test
    void theJobDecidesTheMarkForEveryCell() {
        deals.withOptions("decimal-separator: comma").save("deal_id;amount\nD1;1,234\nD2;1.234\nD3;2.5\n");
        assertThat(deals.column(AMOUNT, Row::decimal)).containsExactly("1.234", "1234", "BAD_NUMBER");
    }
}
