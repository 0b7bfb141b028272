package io.margrave.input.table;

import static io.margrave.input.table.Deals.ID;
import static io.margrave.input.table.Deals.RATE;
import static io.margrave.input.table.Deals.VALUE;
import static io.margrave.input.table.Deals.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Problem;
import java.math.BigDecimal;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends DealsTestBase {

    private Deals saveNumber(String heading, String number, String format) {
        return deals.save(Saved.workbook(book -> {
            Worksheet sheet = Saved.sheet(book, "List1", "deal_id", heading);
            sheet.value(1, 0, "D1");
            sheet.value(1, 1, new BigDecimal(number));
            sheet.style(1, 1).format(format).set();
        }));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            0.042500000000000003 | General                    | 0.0425
            1234.567             | #,##0;[Red]-#,##0          | 1234.567
            1.25E+7              | 0.00E+00                   | 12500000
            0.04255              | 0.00%                      | 4.255%
            4.25                 | 0.00\\%                    | 4.25%
            25                   | 0\\ \\b\\p                 | 25bp
            7                    | 000                        | 007
            46121                | dd/mm/yyyy                 | 2026-04-09
            46121                | [$-405]d\\.\\ mmmm\\ yyyy  | 2026-04-09
            46121.5              | dd/mm/yyyy                 | 2026-04-09T12:00
            46121                | 0\\ [$USD]                 | 46121
            """)
    void aFormatSaysWhatANumberIsButDoesNotRoundIt(String number, String format, String expected) {
        assertThat(saveNumber("value", number, format).column(VALUE, Row::text)).containsExactly(expected);
    }

    @Test
    void aNumberIsNeverAmbiguous() {
        saveNumber("value", "1.234", "General").withOptions("decimal-separator: comma");
        assertThat(deals.column(VALUE, Row::decimal)).containsExactly("1.234");
    }

    @Test
    void aPercentageUnderAPercentHeadingIsNotDividedTwice() {
        assertThat(saveNumber("rate (%)", "0.0425", "0.00%").column(RATE, Row::rate))
                .containsExactly("0.0425");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            <c><f>2+3</f><v>5</v></c>               | ''                           | 5
            <c t="str"><f>""</f><v></v></c>         | ''                           | MISSING_VALUE
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c>   | ''                           | BAD_NUMBER
            <c><f>2+3</f></c>                       | ''                           | BAD_NUMBER
            <c><f>2+3</f><v>0</v></c>               | <calcPr fullCalcOnLoad="1"/> | BAD_NUMBER
            """)
    void aFormulaCountsOnlyWithItsResult(String cell, String calculation, String expected) {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String text = "<c t='inlineStr'><is><t>%s</t></is></c>";
        deals.save(Deals.zip(Map.of(
                "[Content_Types].xml", utf8("<Types/>"),
                "xl/workbook.xml",
                        utf8("<workbook xmlns:r='" + relations + "'><sheets><sheet name='A' r:id='s'/></sheets>"
                                + calculation + "</workbook>"),
                "xl/_rels/workbook.xml.rels",
                        utf8("<Relationships><Relationship Id='s' Target='worksheets/a.xml'/></Relationships>"),
                "xl/worksheets/a.xml",
                        utf8("<worksheet><sheetData><row>" + text.replace("%s", "deal_id") + text.replace("%s", "value")
                                + "</row><row><c><v>1</v></c>" + cell + "</row></sheetData></worksheet>"))));
        assertThat(deals.column(VALUE, Row::decimal)).containsExactly(expected);
    }

    private void saveSheets(String... names) {
        deals.save(Saved.workbook(book -> {
            for (String name : names) {
                Worksheet sheet = Saved.sheet(book, name, "deal_id");
                sheet.value(1, 0, name);
                sheet.setVisibilityState(name.equals("Old") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
            }
        }));
    }

    @Test
    void hiddenSheetsAndThoseOfOtherTablesArePassedOver() {
        saveSheets("FX rates", "Old", "Today");
        assertThat(deals.column(ID, Row::text)).containsExactly("Today");
    }

    @Test
    void anotherTablesSheetIsReadOnlyIfTheJobNamesIt() {
        saveSheets("Fixings");
        assertThat(deals.problems()).singleElement().asString().contains("Set 'sheet'");
        assertThat(deals.withOptions("sheet: Fixings").column(ID, Row::text)).containsExactly("Fixings");
    }

    @Test
    void ofTwoSheetsThatFitTheJobMustChoose() {
        saveSheets("Deals", "More deals");
        assertThat(deals.problems()).extracting(Problem::code).containsExactly("AMBIGUOUS_SHEET");
        assertThat(deals.withOptions("sheet: more deals").column(ID, Row::text)).containsExactly("More deals");
        assertThat(deals.withOptions("sheet: Other").problems())
                .singleElement()
                .asString()
                .contains("'Deals', 'More deals'");
    }
}
