package io.margrave.input.table;

import static io.margrave.input.table.Deals.AMOUNT;
import static io.margrave.input.table.Deals.ID;
import static io.margrave.input.table.Deals.NAME;
import static io.margrave.input.table.Deals.RATE;
import static io.margrave.input.table.Deals.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.margrave.basics.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BrokenRowsTest extends DealsTestBase {

    @Test
    void aRowWithTooFewOrTooManyCellsIsRefusedAlone() {
        deals.save("deal_id,amount,name\nD1,1,a\nD2,2\nD3,3,5,\nD4,4,a,b\nD5,5,\n");
        assertThat(deals.column(AMOUNT, Row::decimal)).containsExactly("1", "BAD_ROW", "BAD_ROW", "BAD_ROW", "5");
        assertThat(deals.rows().get(1)).matches(Row::isBroken).matches(row -> "D2".equals(row.peek(ID)));
    }

    @Test
    void decimalCommasInEveryRowAreNotTakenForTrailingSeparators() {
        assertThat(deals.save("deal_id,amount,name\nD1,24,317,\nD2,20,87,\n").column(AMOUNT, Row::decimal))
                .containsOnly("BAD_ROW");
    }

    @Test
    void aDecimalCommaIsNotHiddenByTheHeadersTrailingSeparator() {
        assertThat(deals.save("deal_id,amount,\nD1,24,317\nD2,20,\n").column(AMOUNT, Row::decimal))
                .containsExactly("BAD_ROW", "20");
    }

    @Test
    void textAfterAClosingQuoteSpoilsOneRow() {
        assertThat(deals.save("deal_id,name\nD1,\"a\"b\nD2,5\" disk\nD3,\"cut").column(NAME, Row::text))
                .containsExactly("BAD_QUOTES", "5\" disk", "BAD_QUOTES");
    }

    @Test
    void aQuoteThatSwallowsOtherRowsSpoilsTheFile() {
        assertThat(deals.save("deal_id,name\nD1,a\nD2,\"open\nD3,b\nD4,\"c\"\n").problems())
                .extracting(Problem::line, Problem::code)
                .containsExactly(tuple(3L, "BAD_QUOTES"));
    }

    @Test
    void aLastNumberThatIsVisiblyCutIsRefused() {
        assertThat(deals.save("deal_id,amount\nD1,10.25\nD2,11.50\nD3,12.75\nD4,13")
                        .column(AMOUNT, Row::decimal))
                .containsExactly("10.25", "11.5", "12.75", "TRUNCATED");
        assertThat(deals.save("deal_id,rate\nD1,1%\nD2,0.5%\nD3,7bp\nD4,0.1").column(RATE, Row::rate))
                .last()
                .isEqualTo("TRUNCATED");
    }

    @Test
    void aLastNumberThatMayBeCutGetsAWarning() {
        assertThat(deals.save("deal_id,amount\nD1,1000\nD2,50").column(AMOUNT, Row::decimal))
                .containsExactly("1000", "50");
        assertThat(deals.warningCodes()).containsExactly("NO_LAST_LINE_END");
    }

    @Test
    void aShareAfterBondPricesIsNotTakenForACutNumber() {
        assertThat(deals.save("deal_id,amount\nD1,99.44\nD2,100.85\nD3,98.88\nD4,1186")
                        .column(AMOUNT, Row::decimal))
                .last()
                .isEqualTo("1186");
    }

    @Test
    void anotherScriptIsNotTakenForCzech() {
        deals.save("deal_id,name\nD1,Сбербанк\n".getBytes(Charset.forName("windows-1251")));
        assertThat(deals.column(NAME, Row::text)).containsExactly("BAD_ENCODING");
    }

    @Test
    void aPackedOrUtf16FileThatIsCutIsRefusedWhole() {
        String text = "deal_id,amount\n" + "D1,1000\n".repeat(20_000);
        for (byte[] whole : new byte[][] {
            Deals.gzip(utf8(text)), Deals.zip(Map.of("a.csv", utf8(text))), text.getBytes(StandardCharsets.UTF_16)
        }) {
            assertThat(deals.save(Arrays.copyOf(whole, whole.length - 5)).problems())
                    .singleElement()
                    .asString()
                    .contains("cut short");
        }
    }

    @Test
    void aJoinedGzipIsReadToItsEndOrRefused() {
        byte[] first = Deals.gzip(utf8("deal_id\nD1\n"));
        byte[] joined = Deals.bytesOf(out -> {
            out.write(first);
            out.write(Deals.gzip(utf8("D2\n")));
        });
        assertThat(deals.save(joined).column(ID, Row::text)).containsExactly("D1", "D2");
        assertThat(deals.save(Arrays.copyOf(joined, first.length + 4)).problems())
                .extracting(Problem::code)
                .containsExactly("DAMAGED_FILE");
    }

    @Test
    void aZipWithAWrongChecksumIsRefused() {
        byte[] zip = Deals.zip(Map.of("a.csv", utf8("deal_id\nD1\n")));
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        zip[directory + 16]++;
        assertThat(deals.save(zip).problems()).extracting(Problem::code).containsExactly("DAMAGED_FILE");
    }

    @Test
    void aZipOfSeveralFilesIsRefusedByName() {
        assertThat(deals.save(Deals.zip(Map.of("a.csv", utf8("deal_id\n"), "b.csv", utf8("deal_id\n"))))
                        .problems())
                .singleElement()
                .asString()
                .contains("'a.csv'", "'b.csv'");
    }

    @Test
    void theWholeFileDecidesItsEncoding() {
        deals.save("deal_id,name\nD1,RŮŽE\nD2,Říční\n".getBytes(Charset.forName("windows-1250")));
        assertThat(deals.column(NAME, Row::text)).containsExactly("RŮŽE", "Říční");
        assertThat(deals.warningCodes()).containsExactly("ENCODING_ASSUMED");
    }

    @Test
    void aStrayByteInUtf8SpoilsItsCell() {
        deals.save(Deals.bytesOf(out -> {
            out.write(utf8("deal_id,name\nD1,Říční\nD2,a"));
            out.write(new byte[] {(byte) 0xE1, '\n'});
        }));
        assertThat(deals.column(NAME, Row::text)).containsExactly("Říční", "BAD_ENCODING");
    }

    @Test
    void theJobNamesAnotherEncoding() {
        deals.withOptions("encoding: ISO-8859-2")
                .save("deal_id,name\nD1,Šťastný\n".getBytes(Charset.forName("ISO-8859-2")));
        assertThat(deals.column(NAME, Row::text)).containsExactly("Šťastný");
    }
}
