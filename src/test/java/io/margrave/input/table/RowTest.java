package io.margrave.input.table;

import static io.margrave.input.table.Deals.AMOUNT;
import static io.margrave.input.table.Deals.DATE;
import static io.margrave.input.table.Deals.ID;
import static io.margrave.input.table.Deals.NAME;
import static io.margrave.input.table.Deals.RATE;
import static io.margrave.input.table.Deals.VALUE;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTest extends DealsTestBase {
    /** There are more ways to fill its columns than a file keeps, and two of them are bound to share a place. */
    @Test
    void rowsThatFillDifferentColumnsAreNeverTakenForEachOther() {
        List<Column> columns =
                IntStream.range(0, 70).mapToObj(i -> Column.of("wide_" + i)).toList();
        Random random = new Random(3);
        StringBuilder file = new StringBuilder("deal_id");
        columns.forEach(column -> file.append(',').append(column));
        for (int row = 0; row < 3_000; row++) {
            file.append("\nD").append(row);
            for (int i = 0; i < columns.size(); i++) {
                file.append(i >= 58 && random.nextBoolean() ? ",x" : ",");
            }
        }
        Schema wide = Schema.of("wide").required(ID).optional(columns.toArray(Column[]::new));
        List<Row> rows = new ArrayList<>();
        Table.open(deals.save(file + "\n").input(), wide, List.of(), deals.warnings)
                .forEach(rows::add);

        assertThat(rows).hasSize(3_000).allSatisfy(row -> assertThat(
                        columns.stream().filter(row.checklist().filled()::contains))
                .isEqualTo(columns.stream().filter(row::has).toList()));
    }

    private enum Product {
        SWAP,
        CROSS_CURRENCY_SWAP
    }

    @ParameterizedTest
    @CsvSource({
        "swap,SWAP",
        "Cross-Currency Swap,CROSS_CURRENCY_SWAP",
        "CrossCurrencySwap,CROSS_CURRENCY_SWAP",
        "swop,BAD_KEYWORD"
    })
    void keywords(String written, String expected) {
        assertThat(deals.cell(written, (row, column) -> row.keyword(column, Product.class)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "YES,true",
        "True,true",
        "1,true",
        "ano,true",
        "PRAVDA,true",
        "no,false",
        "0,false",
        "Ne,false",
        "maybe,BAD_KEYWORD"
    })
    void yesAndNo(String written, String expected) {
        assertThat(deals.cell(written, Row::yesNo)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "EUR/CZK,EUR/CZK",
        "eurczk,EUR/CZK",
        "EUR - CZK,EUR/CZK",
        "EUR,BAD_PAIR",
        "EUR/EUR,BAD_PAIR",
        "EUR/CZX,UNKNOWN_CURRENCY"
    })
    void pairs(String written, String expected) {
        assertThat(deals.cell(written, Row::pair)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            PRIBOR 3M,      CZK-PRIBOR-3M
            3m Pribor,      CZK-PRIBOR-3M
            pribor3m,       CZK-PRIBOR-3M
            czk_pribor_1y,  CZK-PRIBOR-12M
            €STR,           EUR-ESTR
            SOFR,           USD-SOFR
            USD-FED-FUND,   USD-FED-FUND
            czk,            CZK
            """)
    void indexNames(String written, String expected) {
        assertThat(deals.cell(written, Row::indexName)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            007;           007
            Mares\u030C;   Mareš
            1E5;           1E5
            ="007";        007
            '#12';         '#12'
            \u00A0MAREŠ\u00A0; MAREŠ
            1.23457E+11;   SPREADSHEET_DAMAGE
            '#N/A';        SPREADSHEET_DAMAGE
            '#REF!';       SPREADSHEET_DAMAGE
            """)
    void textStaysText(String written, String expected) {
        assertThat(deals.cell(written, Row::text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"cz,CZ", "DEU,DE", "EU,EU", "UK,BAD_COUNTRY", "Czechia,BAD_COUNTRY"})
    void countries(String written, String expected) {
        assertThat(deals.cell(written, Row::country)).isEqualTo(expected);
    }

    @Test
    void listsAndStepsAreReadPieceByPiece() {
        assertThat(deals.cell("13/04/2026 | 03/07/2026", (row, column) -> row.list(column, Row::date)))
                .isEqualTo("[2026-04-13, 2026-07-03]");
        assertThat(deals.cell(
                        "1. 7. 2027 = 1,500 | 2026-07-01=2 000,5", (row, column) -> row.steps(column, Row::decimal)))
                .isEqualTo("{2026-07-01=2000.5, 2027-07-01=1.500}");
    }

    @ParameterizedTest
    @CsvSource({"2026-07-01", "2026-07-01=", "2026-07-01=1|", "2026-07-01=1=2", "2026-07-01=1|1.7.2026=2"})
    void malformedSteps(String written) {
        assertThat(deals.cell(written, (row, column) -> row.steps(column, Row::decimal)))
                .isEqualTo("BAD_LIST");
    }

    @Test
    void blankAndAbsentColumnsAreAlike() {
        Row row = deals.save("deal_id,amount,name\nD1, \u00A0,x\n").rows().get(0);
        assertThat(row.has(AMOUNT)).isFalse();
        assertThat(row.optional(RATE, Row::rate)).isNull();
        assertThat(row.optional(AMOUNT, Row::integer, 7)).isEqualTo(7);
        assertThat(Deals.typed(row)).isEqualTo("D1 x MISSING_VALUE MISSING_VALUE MISSING_VALUE");
    }

    @Test
    void aChecklistNamesTheFilledColumnThatWasNotRead() {
        Checklist checklist =
                deals.save("deal_id,amount,name\nD1,,x\n").rows().get(0).checklist();
        checklist.tick(ID);
        assertThat(checklist.firstLeft()).isEqualTo(NAME);
        checklist.tick(NAME);
        assertThat(checklist.firstLeft()).isNull();
    }

    @Test
    void rememberedValuesAreNeverMixedUp() {
        List<String> words =
                IntStream.range(0, 3_000).mapToObj(i -> "w" + i % 1_000).toList();
        deals.save(words.stream().collect(Collectors.joining("\nD,", "deal_id,value\nD,", "\n")));
        assertThat(deals.column(
                        VALUE, (row, column) -> row.parsed(column, String::length) + row.parsed(column, String::strip)))
                .isEqualTo(words.stream().map(word -> word.length() + word).toList());
    }

    @Test
    void readingListsEveryProblemWithItsPlace() {
        Problems problems = new Problems();
        deals.save("deal_id,date\nD1,soon\n\nD2,2026-04-09\nD3,\n" + "D4,x\n".repeat(250));
        Table.read(List.of(deals.input()), Deals.SCHEMA, problems, deals.warnings, row -> row.date(DATE));
        List<String> listed = problems.list().stream().map(Problem::toString).toList();
        assertThat(listed.get(0)).startsWith("deals.dat, line 2, column date: 'soon' is not a date");
        assertThat(listed.get(1)).startsWith("deals.dat, line 5, column date: This row needs date");
        assertThat(listed).hasSize(201).last().asString().contains("52 more problems");
    }
}
