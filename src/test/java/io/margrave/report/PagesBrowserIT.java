package io.margrave.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages in a real browser. Pictures and prints of them are left in target/pages, to be looked at. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PagesBrowserIT {
    private static final Path PICTURES = Path.of("target/pages");
    private static final String SAMPLE = "jobs/sample.yaml";
    private static final int DESKTOP = 1280;
    private static final int PHONE = 375;

    // A4 less the pages' margins, in CSS pixels.
    private static final int PORTRAIT = 680;
    private static final int LANDSCAPE = 1031;

    @TempDir
    static Path folder;

    private static Chromium browser;
    private static Path sample;
    private static Path morning;

    @BeforeAll
    static void start() throws IOException {
        assertThat(Desk.execute("run", SAMPLE, "--output", folder.toString()).exit())
                .isZero();
        sample = folder.resolve(Desk.DATE).resolve("report.html");
        morning = troubledMorning(new Desk(Files.createDirectory(folder.resolve("morning"))));
        browser = new Chromium(folder.resolve("browser"));
    }

    /** On the third day a trade of ALFA vanishes, and they dispute BETA. No call is ever met. */
    private static Path troubledMorning(Desk desk) throws IOException {
        return desk.set("controls: hold")
                .set("carry-forward: true")
                .input(
                        "agreements",
                        "agreement_id,counterparty,base_currency",
                        "ALFA,Alfa banka,CZK",
                        "BETA,Beta Ltd,CZK")
                .input("settlements", "agreement_id,date,call_date")
                .input("their-calls", "agreement_id,date,amount", "BETA,2026-04-09,9000000")
                .quoted("A1,ALFA,CZK,1000000", "A2,ALFA,CZK,3000000", "B1,BETA,CZK,-2000000")
                .run(0, "--date", "2026-04-07")
                .quoted("A1,ALFA,CZK,2000000", "A2,ALFA,CZK,3000000", "B1,BETA,CZK,-2500000")
                .run(0, "--date", "2026-04-08")
                .quoted("A1,ALFA,CZK,4000000", "B1,BETA,CZK,-3000000")
                .run(3)
                .day()
                .resolve("report.html");
    }

    @AfterAll
    static void stop() throws IOException {
        browser.close();
    }

    @AfterEach
    void thePageNeededNothingElseAndHadNoError() {
        assertThat(browser.requestedUrls()).singleElement().asString().startsWith("file:");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void theReportIsSearchedWithoutAccents() throws IOException {
        browser.open(sample, DESKTOP, "screen");
        browser.saveScreenshot(PICTURES.resolve("report.png"));
        assertFitsItsWidth();
        assertThat(browser.texts("#groups tbody tr").size()).isGreaterThan(3);

        browser.type("/prikladova repos");

        assertThat(browser.texts("#groups tbody tr")).singleElement().asString().contains("REPOS", "Příkladová");
        assertThat(browser.texts("#payments")).isEmpty();
    }

    @Test
    void aColumnIsSortedByItsNumbers() throws IOException {
        browser.open(sample, DESKTOP, "screen");

        browser.click("#groups th:nth-child(6) button");
        assertThat(numbers("#groups tbody td:nth-child(6)")).isSortedAccordingTo(Comparator.reverseOrder());

        browser.click("#groups th:nth-child(6) button");
        assertThat(numbers("#groups tbody td:nth-child(6)")).isSorted().anyMatch(number -> number.signum() < 0);
    }

    @Test
    void theBarsAreInProportion() throws IOException {
        browser.open(sample, DESKTOP, "screen");

        List<BigDecimal> amounts = browser.texts("#chart figure:first-child .number").stream()
                .map(text -> number(text.lines().findFirst().orElseThrow()))
                .toList();
        List<Double> widths = browser
                .evaluate(
                        "[...document.querySelectorAll('#chart figure:first-child .bars .exposure')].map(bar => bar.offsetWidth)")
                .getAsJsonArray()
                .asList()
                .stream()
                .map(width -> width.getAsDouble())
                .toList();

        assertThat(widths.get(0)).isGreaterThan(50);
        for (int bar = 1; bar < amounts.size(); bar++) {
            double expected = widths.get(0)
                    * Math.abs(amounts.get(bar).doubleValue() / amounts.get(0).doubleValue());
            assertThat(widths.get(bar)).isBetween(expected - 1.5, expected + 1.5);
        }
    }

    @ParameterizedTest
    @CsvSource({DESKTOP + ", screen", LANDSCAPE + ", print", PHONE + ", screen"})
    void aTroubledMorningFitsAndLeadsWithWhatNeedsAPerson(int width, String medium) throws IOException {
        browser.open(morning, width, medium);
        browser.saveScreenshot(PICTURES.resolve("morning-" + width + ".png"));

        assertFitsItsWidth();
        assertThat(browser.texts("h2"))
                .containsSubsequence("Needs a person", "Pay and expect", "Why it moved", "Margin held", "Groups");
        assertThat(browser.texts("#needs li")).contains("1 finding", "1 group under REVIEW", "1 dispute");
        assertThat(browser.evaluate(
                                "[...document.querySelectorAll('a[href^=\"#\"]')].every(link => document.querySelector(link.hash))")
                        .getAsBoolean())
                .as("each link within the page leads somewhere")
                .isTrue();
    }

    @Test
    void onAPhoneEachCellHasItsHeading() throws IOException {
        browser.open(sample, PHONE, "screen");
        browser.saveScreenshot(PICTURES.resolve("report-phone.png"));

        assertFitsItsWidth();
        assertThat(browser.texts("#calls th")).isEmpty();
        assertThat(browser.evaluate("getComputedStyle(document.querySelector('#calls .out'), '::before').content")
                        .getAsString())
                .isEqualTo("\"We deliver\"");
    }

    @Test
    void aFindingsCommandIsSelectedWhole() throws IOException {
        browser.open(morning, DESKTOP, "screen");

        browser.click(".command button");

        assertThat(browser.evaluate("getSelection().toString()").getAsString())
                .startsWith("margrave record approval ")
                .endsWith("--code TRADE_VANISHED --trade A2 --by NAME");
    }

    @Test
    void eachStepOfAWaterfallStartsWhereTheLastEnded() throws IOException {
        browser.open(morning, DESKTOP, "screen");

        // In millions: 1 was uncovered, 3 ended, the market gave 2, and the call of 1 is now pending. The scale is −2
        // to 1.
        assertThat(browser.evaluate(
                                "[...document.querySelectorAll('#waterfalls figure:first-child i + i')].map(bar =>"
                                        + " [bar.offsetLeft, bar.offsetLeft + bar.offsetWidth]"
                                        + ".map(x => Math.round(30 * x / bar.parentElement.offsetWidth) / 10 - 2).join(' to ')).join(', ')")
                        .getAsString())
                .isEqualTo("0 to 1, -2 to 1, -2 to 0, -1 to 0, -1 to 0");
    }

    @Test
    void pointingAtADayGivesItsFigures() throws IOException {
        browser.open(morning, DESKTOP, "screen");
        String readOut = "#history figure:first-child :is(time, dd)";
        assertThat(browser.texts(readOut)).containsExactly("today", "4,000,000.00", "0.00", "REVIEW");

        browser.evaluate("{ const chart = document.querySelector('#history svg'), box = chart.getBoundingClientRect();"
                + " chart.dispatchEvent(new MouseEvent('mousemove', { clientX: box.left + box.width / 2 })) }");

        assertThat(browser.texts(readOut)).containsExactly("2026-04-08", "5,000,000.00", "0.00", "1,000,000.00");
    }

    @Test
    void theReportPrints() throws IOException {
        browser.open(sample, LANDSCAPE, "print");

        assertFitsItsWidth();
        assertThat(browser.texts("input")).isEmpty();
        assertThat(printed("report")).contains("Calls to make", "Largest exposures", "Příkladová spořitelna");
    }

    @ParameterizedTest
    @CsvSource({"en, Margin notice, Calculation statement", "cs, Oznámení o finančním zajištění, Přehled výpočtu"})
    void aNoticePrintsAsALetterAndThenItsStatement(String language, String title, String statement) throws IOException {
        Path outbox = folder.resolve(language);
        Desk.execute(
                "notice",
                SAMPLE,
                "--output",
                folder.toString(),
                "--agreement",
                "SPORITELNA",
                "--language",
                language,
                "--into",
                outbox.toString());
        Path notice = Desk.filesIn(outbox).get(0);
        browser.open(notice, 900, "screen");
        browser.saveScreenshot(PICTURES.resolve("notice-" + language + ".png"));
        browser.open(notice, PORTRAIT, "print");

        assertFitsItsWidth();
        String[] pages = printed("notice-" + language).split("\f", -1);
        assertThat(pages[0]).contains(title, "Příkladová spořitelna").doesNotContain(statement + ":");
        assertThat(pages[1]).contains(statement + ":");
    }

    @Test
    void namesStayText(@TempDir Path job) throws IOException {
        String script = "<script>document.title='run'</script>";
        String image = "\"><img src=x onerror=alert(1)>";
        Desk desk = new Desk(job)
                .input(
                        "agreements",
                        "agreement_id,counterparty,base_currency",
                        "../x," + script + ",CZK",
                        "=1+1,\"" + image.replace("\"", "\"\"") + "\",CZK",
                        "HELD,Held Ltd,CZK")
                .quoted("<b>1,../x,CZK,700", "T2,=1+1,CZK,-20", "T0,=1+1,CZK,5", "<i>3,HELD,CZK,1")
                .run(0, "--date", "2026-04-08")
                .quoted("<b>1,../x,CZK,900", "T2,=1+1,CZK,-50", "<i>3,HELD,CZK,")
                .input("pending", "agreement_id,recipient,amount,due_date", "../x,US,100,2026-04-08")
                .run(3);
        browser.open(desk.day().resolve("report.html"), DESKTOP, "screen");
        browser.saveScreenshot(PICTURES.resolve("report-held.png"));

        assertThat(browser.texts("#waterfalls small")).contains(script, image);
        assertThat(browser.texts("#history small")).contains(script, image);
        assertThat(browser.texts("#calls td")).contains("../x", script, "=1+1", image);
        assertThat(browser.texts("#rejects td")).contains("<i>3");
        assertThat(browser.evaluate("document.scripts.length + document.images.length")
                        .getAsInt())
                .isOne();
        assertThat(browser.complaints()).isEmpty();

        browser.follow("#calls a");

        assertThat(browser.texts("dd, td")).contains(script, "../x", "<b>1");
        assertThat(browser.evaluate("document.title").getAsString()).startsWith("Margin notice");
    }

    @Test
    void aHundredThousandGroupsMakeASmallPage(@TempDir Path job) throws IOException {
        Desk desk = new Desk(job)
                .input("agreements", "agreement_id,base_currency,grouping", "MANY,CZK,PER_TRADE")
                .quoted(IntStream.rangeClosed(1, 100_000)
                        .mapToObj(number -> "T" + number + ",MANY,CZK," + (number % 2 == 0 ? number : -number))
                        .toArray(String[]::new))
                .run(0);
        Path report = desk.day().resolve("report.html");
        browser.open(report, DESKTOP, "");

        assertThat(Files.size(report)).isLessThan(300_000);
        assertThat(browser.texts("#groups .cut")).singleElement().asString().contains("200 of 100,000");
        assertThat(browser.texts("#groups tbody tr")).hasSize(12);
        browser.click("#groups .more");
        assertThat(browser.texts("#groups tbody tr")).hasSize(200);
        assertThat(printed("report-large").split("\f"))
                .filteredOn(page -> page.contains("T999"))
                .hasSizeGreaterThan(2)
                .allMatch(
                        page -> page.contains("Counterparty") || page.contains("Largest exposures"),
                        "has its headings");

        browser.type("/T99899");
        assertThat(browser.texts("#calls tbody tr")).singleElement().asString().contains("99,899.00");

        browser.type("0");
        assertThat(browser.texts("#calls .cut"))
                .as("why a search may find nothing")
                .hasSize(1);
    }

    private static void assertFitsItsWidth() throws IOException {
        String overflowing = "[document.documentElement, ...document.querySelectorAll('section')]"
                + ".filter(each => each.scrollWidth > each.clientWidth).map(each => each.id || each.tagName)";
        assertThat(browser.evaluate(overflowing).getAsJsonArray()).isEmpty();
    }

    private static String printed(String name) throws IOException {
        Path pdf = PICTURES.resolve(name + ".pdf");
        browser.savePdf(pdf);
        Process reader = new ProcessBuilder("pdftotext", pdf.toString(), "-").start();
        return new String(reader.getInputStream().readAllBytes(), UTF_8);
    }

    private static List<BigDecimal> numbers(String selector) throws IOException {
        return browser.texts(selector).stream().map(PagesBrowserIT::number).toList();
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text.replace(",", ""));
    }
}
