package io.margrave.report.day;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.report.Desk;
import io.margrave.report.Html;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String EARLIER = "2026-04-08";
    private static final String COLLATERAL = "agreement_id,holder,asset,quantity";

    private Desk desk;

    @BeforeEach
    void agreements(@TempDir Path folder) throws IOException {
        desk = new Desk(folder)
                .input(
                        "agreements",
                        "agreement_id,base_currency,grouping,transfer_days,cash_interest_rate",
                        "ALFA,CZK,ALL,3,0",
                        "BETA,CZK,ALL,1,0",
                        "GAMA,CZK,ALL,,0",
                        "YEN,JPY,ALL,2,0",
                        "DINAR,KWD,ALL,2,0",
                        "MANY,CZK,PER_TRADE,,0");
    }

    @Test
    void putsWhatIsHeldFirstAndThenTheCallsByDueDate() throws IOException {
        desk.quoted("A,ALFA,CZK,900", "B,BETA,CZK,-20", "G,GAMA,CZK,", "Y,YEN,JPY,1500", "D,DINAR,KWD,0.125")
                .input("pending", "agreement_id,recipient,amount,due_date", "ALFA,US,100,2026-04-08");

        Html report = desk.run(3).report();

        assertThat(report.source())
                .containsSubsequence("id=\"held\"", "id=\"rejects\"", "id=\"overdue\"", "id=\"calls\"");
        assertThat(report.section("held").rows()).containsExactly("GAMA|ALL||0|1");
        assertThat(report.section("rejects").rows()).singleElement().asString().contains("trades.csv|4|", "quotation");
        assertThat(report.section("overdue").rows()).containsExactly("ALFA|ALL||CZK|100.00|");
        assertThat(report.section("calls").rows())
                .containsExactly(
                        "2026-04-10|BETA|ALL||Call|CZK||20.00|Open",
                        "2026-04-13|YEN|ALL||Call|JPY|1,500||Open",
                        "2026-04-13|DINAR|ALL||Call|KWD|0.125||Open",
                        "2026-04-14|ALFA|ALL||Call|CZK|800.00||Open");
        assertThat(report.section("timings").rows())
                .map(row -> row.substring(0, row.indexOf('|')))
                .contains("prepare", "value", "margin");
        assertThat(report.source()).doesNotContain("id=\"change\"");
    }

    @Test
    void splitsTheChangeSinceThePreviousDate() throws IOException {
        desk.quoted("STAYS,ALFA,CZK,1000", "ENDS,ALFA,CZK,300", "MOVES,ALFA,CZK,50", "G,GAMA,CZK,7")
                .input("collateral", COLLATERAL, "ALFA,US,CZK,400")
                .run(0, "--date", EARLIER);
        desk.quoted("NEW,ALFA,CZK,-80", "MOVES,BETA,CZK,55", "STAYS,ALFA,CZK,1025", "G,GAMA,CZK,")
                .input("collateral", COLLATERAL, "ALFA,US,CZK,600")
                .input("pending", "agreement_id,recipient,amount", "ALFA,US,10")
                .input("amounts-due", "agreement_id,owed_to,currency,amount", "ALFA,US,CZK,3");

        Html change = desk.run(3).report().section("change");

        // ALFA had 1,350 − 400, and has −80 + 1,025 + 3 − 600 − 10. GAMA is HELD.
        assertThat(change.rows())
                .containsExactly(
                        "ALFA|ALL|CZK|-80.00|-350.00|0.00|0.00|25.00|3.00|-200.00|-10.00|-612.00",
                        "BETA|ALL|CZK|55.00|0.00|0.00|0.00|0.00|0.00|0.00|0.00|55.00",
                        "All||CZK|-25.00|-350.00|0.00|0.00|25.00|3.00|-200.00|-10.00|-557.00");
    }

    @Test
    void countsATradeThatIsStillInTheBookAsMatured() throws IOException {
        desk.input(
                        "trades",
                        "trade_id,agreement_id,product,currency,notional,start_date,end_date,day_count,pay_fixed_rate,receive_fixed_rate",
                        "S,ALFA,SWAP,CZK,10000,2026-01-09,2026-04-09,1/1,1%,3.5%")
                .input("curves", "curve,date,discount_factor", "CZK,2026-12-31,1")
                .run(0, "--date", EARLIER);

        assertThat(desk.run(0).report().section("change").rows())
                .contains("ALFA|ALL|CZK|0.00|-250.00|0.00|0.00|0.00|0.00|0.00|0.00|-250.00");
    }

    @Test
    void publishesThoughThePreviousDateIsDamaged() throws IOException {
        desk.quoted("A,ALFA,CZK,1").run(0, "--date", EARLIER);
        Files.writeString(
                Desk.filesIn(desk.day().resolveSibling(EARLIER + "/register")).get(0), "lost");

        assertThat(desk.run(0).report().source()).contains("could not be read", "has changed");
    }

    @Test
    void showsTheTopOfALargeBookAndSaysSo() throws IOException {
        desk.quoted(trades(1, 1500));

        Html report = desk.run(0).report();

        List<String> calls = report.section("calls").rows();
        assertThat(calls).hasSize(201);
        assertThat(calls.get(0)).contains("|T1500|");
        assertThat(calls.get(199)).contains("|T1301|");
        assertThat(calls.get(200)).isEqualTo("2026-04-13|All calls due: 1,500|CZK|1,125,750.00|0.00|");
        assertThat(report.section("calls").text()).contains("200 of 1,500", "writes no notices");
        assertThat(desk.day().resolve("notices")).doesNotExist();
    }

    @Test
    void canBeTurnedOff() throws IOException {
        desk.quoted("A,ALFA,CZK,1").set("report: false").run(0);

        assertThat(Desk.filesIn(desk.day()))
                .filteredOn(file -> !Files.isDirectory(file) || file.endsWith("notices"))
                .containsExactly(desk.day().resolve("manifest.json"));
    }

    @Test
    void sumsPastTheLimitOfALong() {
        Sum sum = new Sum();
        IntStream.range(0, 20).forEach(unused -> sum.add(900_000_000_000_000_010L));

        assertThat(sum.in(Currency.CZK)).isEqualTo("18000000000000000.20");
    }

    /** Each is worth its number. */
    private static String[] trades(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> "T" + number + ",MANY,CZK," + number)
                .toArray(String[]::new);
    }
}
