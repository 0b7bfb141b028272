package io.margrave.input.table;

import static io.margrave.input.table.Deals.AMOUNT;
import static io.margrave.input.table.Deals.INDEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.margrave.basics.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderTest extends DealsTestBase {

    @ParameterizedTest
    @CsvSource({
        "receive_sprad,receive_spread", "recieve spread,receive_spread", "rec_spread,receive_spread",
                "SpreadReceive,receive_spread",
        "receive_leg_spread,receive_spread", "amounts,amount", "amount (mil),amount", "raet (%),rate"
    })
    void aNearMissIsAnError(String heading, String meant) {
        assertThat(deals.save("deal_id," + heading + "\nD1,1\n").problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.code()).isEqualTo("MISSPELT_COLUMN");
                    assertThat(problem.message()).contains("Did you mean " + meant + "?");
                });
    }

    @Test
    void otherUnknownColumnsGetOneWarning() {
        assertThat(deals.save("deal_id,trader,date,desk,late\nD1,a,,b,c\n").rows())
                .hasSize(1);
        assertThat(deals.warnings.list()).singleElement().asString().contains("'trader', 'desk', 'late'");
    }

    @Test
    void aColumnWithoutAHeadingGetsAWarning() {
        assertThat(deals.save("deal_id;amount;\nD1;5;check this\n").column(AMOUNT, Row::decimal))
                .containsExactly("5");
        assertThat(deals.warnings.list()).singleElement().asString().contains("column 3 has no heading");
    }

    @Test
    void allProblemsOfAHeaderAreListed() {
        assertThat(deals.save("Export\namount,Amount,nme\n").problems())
                .extracting(Problem::line, Problem::column, Problem::code)
                .containsExactly(
                        tuple(2L, "amount", "DUPLICATE_COLUMN"),
                        tuple(2L, "nme", "MISSPELT_COLUMN"),
                        tuple(2L, "deal_id", "MISSING_COLUMN"));
    }

    @Test
    void aTitleThatNamesAColumnIsNotTheHeader() {
        assertThat(deals.save("Date;2026-04-09\nName;Deals, all\n\nDeal ID;Amount\nD1;5\n")
                        .column(AMOUNT, Row::decimal))
                .containsExactly("5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"D1,5|deal_id,amount|D2,6", "D1,5|D2,6|deal_id,amount"})
    void rowsThatWereSortedAboveTheHeaderAreNotLost(String lines) {
        assertThat(deals.save(lines.replace('|', '\n')).problems())
                .extracting(Problem::line, Problem::code)
                .containsExactly(tuple(1L, "ROW_ABOVE_HEADER"));
    }

    @Test
    void aJoinedFileWithOtherColumnsIsRefused() {
        assertThat(deals.save("deal_id,amount,value\nD1,1,2\ndeal_id,value,amount\nD2,2,1\n")
                        .problems())
                .extracting(Problem::line, Problem::code)
                .containsExactly(tuple(3L, "SECOND_HEADER"));
    }

    @Test
    void theJobRenamesAndIgnoresHeadings() {
        deals.withOptions(
                        "columns: {DealNo: deal_id, Částka: amount, 'Sazba (%)': rate, amounts: ignore, name: Cpty, Unused: date}")
                .save("Deal No,ČÁSTKA,Sazba (%),amounts,Cpty\nD1,5,4.25,x,Bank\n");
        assertThat(deals.rows()).map(Deals::typed).containsExactly("D1 Bank MISSING_VALUE 5 0.0425");
        assertThat(deals.warningCodes()).isEmpty();
    }

    @Test
    void theJobFillsWhatTheFileDoesNotSay() {
        deals.withOptions("index: EUR-ESTR");
        assertThat(deals.save("deal_id\nD1\n").column(INDEX, Row::indexName)).containsExactly("EUR-ESTR");
        assertThat(deals.save("index,deal_id\nSOFR,D1\n,D2\nD3\n").column(INDEX, Row::indexName))
                .containsExactly("USD-SOFR", "EUR-ESTR", "BAD_ROW");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            '';                                               EMPTY_FILE
            '\uFEFF  ';                                       EMPTY_FILE
            <!DOCTYPE html><title>503</title>;                HTML_PAGE
            <?xml version="1.0"?><HTML><body>Sign in;         HTML_PAGE
            %PDF-1.7;                                         UNKNOWN_FORM
            {"error":"not found"};                            NO_HEADER
            D1,2026-04-09,5;                                  NO_HEADER
            """)
    void whatIsNoTableIsNamed(String content, String code) {
        assertThat(deals.save(content).problems()).extracting(Problem::code).containsExactly(code);
    }
}
