package io.margrave.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.report.Desk.Said;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our trades add up to 9,000, so that over the threshold of 1,000 we call 8,000. */
class ReconcileTest {
    private Desk desk;

    @BeforeEach
    void book(@TempDir Path folder) throws IOException {
        desk = new Desk(folder)
                .input(
                        "agreements",
                        "agreement_id,base_currency,grouping,threshold_us,minimum_transfer",
                        "ALFA,CZK,ALL,1000,100",
                        "BETA,CZK,CUSTOM,,")
                .input("fx-rates", "date,pair,rate", "2026-04-09,EUR/CZK,25")
                .quoted(
                        "T1,ALFA,CZK,10000",
                        "T2,ALFA,CZK,-3000",
                        "T3,ALFA,CZK,2000",
                        "B1,BETA,CZK,500,G",
                        "B2,BETA,CZK,-400,H");
    }

    private Said reconcile(String agreement, Path theirs, String... options) throws IOException {
        List<String> all = new ArrayList<>(List.of("--agreement", agreement, "--theirs", theirs.toString()));
        all.addAll(List.of(options));
        return desk.margrave("reconcile", all.toArray(String[]::new));
    }

    private Path theirs(String... rows) throws IOException {
        return desk.file("theirs.csv", "trade_id,value\n" + String.join("\n", rows));
    }

    @Test
    void listsBreaksBySizeAndGivesTheUndisputedAmount() throws IOException {
        Said said = reconcile("ALFA", theirs("T1,-9900", "T2,3500", "T9,250"));

        // They see 9,900 − 3,500 − 250 = 6,150 in our favour.
        assertThat(said.rows())
                .as(said.err())
                .containsSubsequence(
                        "Values that differ",
                        "T2|ALL|-3,000.00|-3,500.00|-500.00",
                        "T1|ALL|10,000.00|9,900.00|-100.00",
                        "Trades that only we have",
                        "T3|ALL|2,000.00|-2,000.00",
                        "Trades that only they have",
                        "T9|ALL|-250.00|-250.00",
                        "ALL|CALL|-2,850.00|8,000.00|5,150.00|5,150.00|2,850.00");
        assertThat(said.out()).doesNotContain("Reversed");
        assertThat(said.exit()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-12000; 2,000.00|8,000.00|10,000.00|8,000.00|0.00", // they would pay more than we ask
                "-2050; -7,950.00|8,000.00|0.00|0.00|8,000.00", // their excess of 50 is below the minimum
                "4000; -14,000.00|8,000.00|-5,000.00|0.00|8,000.00" // they would call us
            })
    void theUndisputedAmountIsTheLesserCall(String theirT1, String expected) throws IOException {
        assertThat(reconcile("ALFA", theirs("T1," + theirT1, "T2,3000", "T3,-2000"))
                        .rows())
                .contains("ALL|CALL|" + expected);
    }

    @Test
    void spotsAReversedSignUnlessToldOtherwise() throws IOException {
        Path file = theirs("T1,10000", "T2,-3000", "T3,2000");

        Said spotted = reconcile("ALFA", file);

        assertThat(spotted.out()).contains("Reversed sign convention", "3 have our sign and 0 the opposite");
        assertThat(spotted.exit()).isZero();
        assertThat(reconcile("ALFA", file, "--sign", "theirs").rows())
                .contains("T1|ALL|10,000.00|-10,000.00|-20,000.00");
    }

    @Test
    void oneTradeBookedTheWrongWayIsABreakAndNoConvention() throws IOException {
        Said said = reconcile("ALFA", theirs("T1,10000", "T2,3000", "T3,-2000"));

        assertThat(said.rows()).contains("T1|ALL|10,000.00|-10,000.00|-20,000.00", "Trades that agree|2");
    }

    @Test
    void aDifferenceWithinTheToleranceStillCounts() throws IOException {
        Said said = reconcile("ALFA", theirs("T1,-9999", "T2,3000", "T3,-2000"), "--tolerance", "1");

        assertThat(said.rows()).contains("Trades that agree|3", "ALL|CALL|-1.00|8,000.00|7,999.00|7,999.00|1.00");
        assertThat(said.exit()).isZero();
    }

    @Test
    void aTradeOfUnknownGroupCountsAgainstEachCallThatItLessens() throws IOException {
        Said said = reconcile(
                "BETA",
                desk.file("theirs.csv", "trade_id,value,group", "B1,-500,", "B2,400,", "X,30,", "Y,-7,", "Z,100,G"));

        assertThat(said.rows())
                .contains("G|CALL|-130.00|500.00|370.00|370.00|130.00", "H|CALL|7.00|-400.00|-393.00|-393.00|-7.00");
    }

    @Test
    void readsAStatementFromCzechExcel() throws IOException {
        String statement =
                """
                Výpis ocenění

                Číslo obchodu;Tržní hodnota;Měna
                T1;-10 000,00;CZK
                T2;120,00;EUR
                T3;(2 000,00);CZK
                Celkem;-9 000,00;CZK
                """
                        .replace("\n", "\r\n");
        Path file = Files.write(desk.file("výpis.csv"), statement.getBytes(Charset.forName("windows-1250")));

        Said said = reconcile("ALFA", file);

        assertThat(said.rows()).as(said.err()).contains("Trades that agree|3");
        assertThat(said.out()).contains("line 7 was taken for a total");
        assertThat(said.exit()).isZero();
    }

    @Test
    void takesTheUsersNamesForColumns() throws IOException {
        Path file = desk.file("theirs.csv", "Your ref,MTM,Dirty", "T1,1,-400", "T2,1,120", "T3,1,-80");

        assertThat(reconcile("ALFA", file).err()).contains("--column", "trade_id");
        assertThat(reconcile(
                                "ALFA",
                                file,
                                "--column",
                                "Your ref=trade_id",
                                "--column",
                                "Dirty=value",
                                "--currency",
                                "eur")
                        .exit())
                .isZero();
    }

    @Test
    void refusesAFileThatItCannotReadWhole() throws IOException {
        Said said = reconcile("ALFA", theirs("T1,-10000", "T1,-1", "T2,n/a"));

        assertThat(said.err()).contains("line 3", "is also in line 2", "line 4, column value");
        assertThat(said.exit()).isEqualTo(2);
        assertThat(reconcile("ALFA", Path.of("absent.csv")).exit()).isEqualTo(2);
    }

    @Test
    void aTradeThatWeRejectedIsNotOneThatOnlyTheyHave() throws IOException {
        desk.quoted("T1,ALFA,CZK,10000", "T2,ALFA,CZK,");

        Said said = reconcile("ALFA", theirs("T1,-10000", "T2,3000"));

        assertThat(said.rows()).contains("Only they have|0", "Our rows that were rejected", "ALL|HELD");
        assertThat(said.exit()).isEqualTo(3);
    }
}
