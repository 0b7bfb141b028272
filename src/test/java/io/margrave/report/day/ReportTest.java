package io.margrave.report.day;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import io.margrave.report.Desk;
import io.margrave.report.Html;
import io.margrave.report.format.Notation;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertThat(report.section("pending").rows()).containsExactly("ALFA|ALL||CZK|100.00|");
        assertThat(report.section("calls").rows())
                .containsExactly(
                        "2026-04-10|BETA|ALL||Call|CZK||20.00|Open",
                        "2026-04-13|YEN|ALL||Call|JPY|1,500||Open",
                        "2026-04-13|DINAR|ALL||Call|KWD|0.125||Open",
                        "2026-04-14|ALFA|ALL||Call|CZK|800.00||Open");
        assertThat(report.section("timings").rows())
                .map(row -> row.substring(0, row.indexOf('|')))
                .contains("prepare", "value", "margin");
        assertThat(report.source()).doesNotContain("id=\"change\"", "id=\"history\"");
        assertThat(report.text()).contains("Needs a person 1 HELD group 1 rejected row 1 overdue group");
    }

    @Test
    void saysWhenNothingNeedsAPerson() throws IOException {
        Html report = desk.quoted("A,ALFA,CZK,900").run(0).report();

        assertThat(report.text()).contains("Nothing needs a person").doesNotContain("controls are off");
        assertThat(report.source()).doesNotContain("id=\"attention\"");
        assertThat(desk.set("controls: off").run(0, "--rerun").report().text()).contains("controls are off");
    }

    @Test
    void leadsWithAFindingAndTheCommandThatAcceptsIt() throws IOException {
        String posing = "B To accept this: false";
        desk.set("controls: hold")
                .input("approvals", "date,agreement_id,code,approved_by,group,trade_id")
                .quoted("A,ALFA,CZK,1", posing + ",ALFA,CZK,0.50")
                .run(0, "--date", EARLIER);
        desk.input("pending", "agreement_id,recipient,amount", "ALFA,US,1.50").quoted("A,ALFA,CZK,9");

        Html report = desk.run(3).report();

        assertThat(report.source()).containsSubsequence("id=\"findings\"", "id=\"review\"", "id=\"calls\"");
        assertThat(report.section("findings").rows())
                .singleElement()
                .asString()
                .startsWith("ALFA ALL|Trade " + posing)
                .containsOnlyOnce("margrave record")
                .endsWith("eod.yaml --date 2026-04-09 --agreement ALFA --group ALL --code TRADE_VANISHED --trade '"
                        + posing + "' --by NAME");
        assertThat(report.section("review").rows()).containsExactly("ALFA|ALL||CZK|9.00|0.00|7.50");
        assertThat(report.section("waterfalls").text()).contains("Today 7.50 Nothing is instructed");

        String command = report.section("findings").rows().get(0).replaceFirst(".*margrave ", "");
        String[] words = Pattern.compile("'([^']*)'|\\S+")
                .matcher(command.replace("NAME", "Eva"))
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toArray(String[]::new);
        assertThat(Desk.execute(words).exit()).isZero();
        report = desk.run(0, "--rerun").report();

        assertThat(report.source()).doesNotContain("id=\"findings\"", "id=\"review\"");
        assertThat(report.section("approved").rows())
                .singleElement()
                .asString()
                .startsWith("ALFA|ALL|TRADE_VANISHED|Eva|");
    }

    @Test
    void listsDisputesOldestFirst() throws IOException {
        desk.quoted("A,ALFA,CZK,-100", "B,BETA,CZK,-10")
                .input(
                        "their-calls",
                        "agreement_id,date,amount",
                        "BETA,2026-03-30,15",
                        "BETA,2026-04-09,15",
                        "ALFA,2026-04-09,130")
                .run(0, "--date", "2026-03-30");

        // 31 March, and 1, 2, 7, 8 and 9 April, since Easter is between.
        assertThat(desk.run(0).report().section("disputes").rows())
                .containsExactly(
                        "BETA|ALL|Us|2026-03-30|6|CZK|5.00|past 5 Business Days",
                        "ALFA|ALL|Us|2026-04-09|0|CZK|30.00|");
    }

    @Test
    void namesWhatARerunCancels() throws IOException {
        Html report = desk.quoted("A,ALFA,CZK,900")
                .run(0)
                .quoted("A,ALFA,CZK,800")
                .run(0, "--rerun")
                .report();

        assertThat(report.section("cancellations").rows())
                .singleElement()
                .asString()
                .startsWith("2026-04-14|ALFA|ALL|THEM|DELIVER|CALL|CZK|900|CZK|900.00|");
    }

    @Test
    void namesMarginThatHasToBeReplaced() throws IOException {
        desk.quoted("A,ALFA,CZK,0")
                .input("fx-rates", "date,pair,rate", "2026-04-09,EUR/CZK,25")
                .input("eligibility", "agreement_id,asset", "ALFA,CZK")
                .input("collateral", COLLATERAL, "ALFA,US,CZK,400", "ALFA,US,EUR,2");

        assertThat(desk.run(0).report().section("replace").rows())
                .containsExactly("ALFA|ALL|EUR ineligible|2|100%|CZK|50.00|");
    }

    @Test
    void addsUpWhatMovesAndWhatIsHeld() throws IOException {
        desk.quoted("A,ALFA,CZK,900", "G,GAMA,CZK,-70", "M,MANY,CZK,25")
                .input("collateral", COLLATERAL, "ALFA,US,CZK,400", "GAMA,THEM,CZK,30");

        Html report = desk.run(0).report();

        assertThat(report.section("assets").rows())
                .containsExactly("2026-04-13|CZK|2|25|40|-15", "2026-04-14|CZK|1|500||500");
        assertThat(report.section("holdings").rows())
                .containsExactly(
                        "ALFA|ALL|CZK|400|100%|CZK|400.00|",
                        "GAMA|ALL|CZK|30|100%|CZK||30.00", "All holdings: 2|CZK|400.00|30.00");
    }

    @Test
    void handsOnTheLastTwentyDatesThroughThePreviousOneAlone() throws IOException {
        desk.set("controls: off");
        LocalDate first = LocalDate.parse(Desk.DATE).minusDays(21);
        for (int day = 0; day <= 21; day++) {
            desk.quoted("A,ALFA,CZK," + (day == 10 ? "" : 100 + day))
                    .run(day == 10 ? 3 : 0, "--date", first.plusDays(day).toString());
            Location.of(desk.day().resolveSibling(first.plusDays(day - 1).toString()))
                    .delete();
        }

        assertThat(desk.report().section("history").text()).contains("from " + first.plusDays(2));
        assertThat(historyOfFirstGroup())
                .map(day -> day.startsWith("|") ? day : day.substring(0, day.indexOf('|')))
                .isEqualTo(IntStream.rangeClosed(2, 21)
                        .mapToObj(day -> day == 10 ? "||HELD" : 100 + day + ".00")
                        .toList());
        assertThat(Desk.execute("verify", desk.day().toString()).exit()).isZero();
    }

    @Test
    void startsTheHistoryFromADateThatHandedOnNone() throws IOException {
        desk.set("report: false").quoted("A,ALFA,CZK,5").run(0, "--date", "2026-04-07");
        desk.quoted("A,ALFA,CZK,7").run(0, "--date", EARLIER);
        Path job = desk.day().resolve("../../eod.yaml").normalize();
        Files.writeString(job, Files.readString(job).replace("report: false", ""));
        desk.quoted("A,ALFA,CZK,-9");

        assertThat(Desk.execute("run", job.toString()).exit()).isZero();
        assertThat(historyOfFirstGroup()).containsExactly("7.00|0.00|7.00", "-9.00|0.00|-9.00");
    }

    @Test
    void leavesOutTheHistoryInAnotherBaseCurrency() throws IOException {
        desk.quoted("A,ALFA,CZK,7").run(0, "--date", EARLIER);
        desk.input("agreements", "agreement_id,base_currency", "ALFA,EUR")
                .quoted("A,ALFA,EUR,9")
                .run(0);

        assertThat(historyOfFirstGroup()).containsExactly("||", "9.00|0.00|9.00");
    }

    @Test
    void saysThatADamagedHistoryIsMissing() throws IOException {
        desk.quoted("A,ALFA,CZK,1").run(0, "--date", "2026-04-07").run(0, "--date", EARLIER);
        Files.writeString(desk.day().resolveSibling(EARLIER).resolve(RecentHistory.FILE), "lost");

        assertThat(desk.run(0).report().section("history").text()).contains("Earlier dates are missing", "has changed");
        assertThat(historyOfFirstGroup()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"300, 1.00", "10001, ''"})
    void remembersEveryGroupOfABookOfUsualSizeAndOnlyTheLargestOfAnother(int groups, String ofSmallest)
            throws IOException {
        String[] trades = trades(1, groups);
        desk.set("controls: off").quoted(trades).run(0, "--date", "2026-04-07").run(0, "--date", EARLIER);
        trades[0] = "T1,MANY,CZK,99999";

        String history = desk.quoted(trades).run(0).report().section("history").source();

        assertThat(historyOfFirstGroup())
                .map(day -> day.substring(0, day.indexOf('|')))
                .containsExactly(ofSmallest, ofSmallest, "99,999.00");
        String largest = Notation.ENGLISH.number(groups) + ".00";
        assertThat(history).contains(String.join(";", Collections.nCopies(3, largest + "|0.00|" + largest)));
    }

    @Test
    void countsTheFindingsThatShareACause() throws IOException {
        desk.quoted("A,ALFA,EUR,1", "B,BETA,EUR,2")
                .input("fx-rates", "date,pair,rate", "2026-04-08,EUR/CZK,25", "2026-04-09,EUR/CZK,50")
                .run(0, "--date", EARLIER);

        assertThat(desk.run(0).report().section("findings").text())
                .contains("no call is held", "MARKET_JUMP 2 FX EUR/CZK × 2");
    }

    private List<String> historyOfFirstGroup() throws IOException {
        String history = desk.report().section("history").source();
        return List.of(
                history.replaceFirst("(?s).*?data-days=\"([^\"]*)\".*", "$1").split(";", -1));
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
                        "ALFA|ALL|CZK|-80.00|-350.00|25.00|3.00|-200.00|-10.00|-612.00",
                        "BETA|ALL|CZK|55.00||||||55.00",
                        "All||CZK|-25.00|-350.00|25.00|3.00|-200.00|-10.00|-557.00");
        assertThat(desk.report().section("waterfalls").text())
                .contains(
                        "ALFA ALL CZK 2026-04-08 950.00 New trades -80.00 Ended trades -350.00 Market +25.00 Amounts due +3.00"
                                + " Margin held -200.00 Pending calls -10.00 Today 338.00 We receive 338.00"
                                + " ENDS · Ended trades -300.00 NEW · New trades -80.00 MOVES · Ended trades -50.00",
                        "BETA ALL CZK 2026-04-08 0.00 New trades +55.00 Today 55.00");
    }

    @Test
    void countsATradeThatIsStillInTheBookAsMatured() throws IOException {
        desk.input(
                        "trades",
                        "trade_id,agreement_id,product,currency,notional,start_date,end_date,day_count,pay_fixed_rate,receive_fixed_rate",
                        "S,ALFA,SWAP,CZK,10000,2026-01-09,2026-04-09,1/1,1%,3.5%")
                .input("curves", "curve,date,discount_factor", "CZK,2026-12-31,1")
                .run(0, "--date", EARLIER);

        Html change = desk.run(0).report().section("change");

        assertThat(change.text()).contains("Currency Ended trades In all");
        assertThat(change.rows()).contains("ALFA|ALL|CZK|-250.00|-250.00");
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
