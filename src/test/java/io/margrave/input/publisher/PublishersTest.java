package io.margrave.input.publisher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Problem;
import io.margrave.input.market.MarketFolder;
import io.margrave.market.Market;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small made-up file of each layout. */
class PublishersTest {
    private Path folder;
    private MarketFolder job;

    @BeforeEach
    void folder(@TempDir Path temporary) {
        folder = temporary;
        job = new MarketFolder(folder);
    }

    private static String file(String name) {
        return MarketFolder.resource("publisher/" + name);
    }

    @ParameterizedTest
    @CsvSource({
        "cnb-daily-cs.txt, CNB, 2026-04-08, JPY/CZK, 0.13222",
        "cnb-daily-en.txt, CNB, 2026-04-08, IDR/CZK, 0.001234",
        "cnb-yearly-cs.txt, CNB, 2026-04-07, TRY/CZK, 0.471",
        "cnb-yearly-cs.txt, CNB, 2026-04-08, TRY/CZK, 0.47222",
        "cnb-yearly-en.txt, CNB, 2026-04-08, HUF/CZK, 0.06402",
        "cnb-daily.xml, CNB, 2026-04-08, JPY/CZK, 0.13222",
        "cnb-rates.json, CNB, 2026-04-08, JPY/CZK, 0.13222",
        "ecb-history.csv, ECB, 2026-04-07, EUR/CZK, 24.222",
        "ecb-daily.csv, ECB, 2026-04-08, EUR/CHF, 0.9111",
        "ecb-rates.xml, ECB, 2026-04-07, EUR/CZK, 24.222",
        "ecb-sdmx-rates.csv, ECB, 2026-04-08, EUR/CZK, 24.111",
        "ecb-sdmx-specific.xml, ECB, 2026-04-08, EUR/CZK, 24.111"
    })
    void exchangeRates(String name, String source, String date, String pair, double rate) {
        Market market = job.with("fx-rates", file(name)).market();

        assertThat(MarketFolder.exchangeRate(market, pair, date, source)).isCloseTo(rate, within(rate * 1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "pribor-daily-cs.txt, CZK-PRIBOR-3M, 2026-04-08, 0.0313",
        "pribor-daily-cs.txt, CZK-PRIBOR-12M, 2026-04-08, 0.0314",
        "pribor-daily-en.txt, CZK-PRIBOR-6M, 2026-04-08, 0.0316",
        "pribor-yearly-cs.txt, CZK-PRIBOR-9M, 2026-04-07, 0.0318",
        "pribor-yearly-cs.txt, CZK-PRIBOR-3M, 2026-04-08, 0.0326",
        "pribor-yearly-en.txt, CZK-PRIBOR-1W, 2026-04-07, 0.0312",
        "pribor-yearly-en.txt, CZK-PRIBOR-12M, 2026-04-08, 0.0329",
        "pribor.json, CZK-PRIBOR-3M, 2026-04-08, 0.033",
        "czeonia-daily.json, CZK-CZEONIA, 2026-04-08, 0.0305",
        "czeonia-yearly.json, CZK-CZEONIA, 2026-04-07, 0.0304",
        "ecb-estr.csv, EUR-ESTR, 2026-04-07, -0.00522",
        "ecb-estr-portal.csv, EUR-ESTR, 2026-04-08, 0.01911",
        "ecb-sdmx-estr.csv, EUR-ESTR, 2026-04-08, 0.01911",
        "ecb-sdmx-generic.xml, EUR-ESTR, 2026-04-08, 0.01911",
        "new-york-fed.csv, USD-SOFR, 2026-04-08, 0.0311",
        "new-york-fed.csv, USD-FED-FUND, 2026-04-08, 0.0322",
        "fred.csv, USD-SOFR, 2026-04-08, 0.0311"
    })
    void fixings(String name, String index, String date, double rate) {
        Market market = job.with("fixings", file(name)).market();

        assertThat(MarketFolder.fixing(market, index, date)).isCloseTo(rate, within(1e-17));
    }

    @Test
    void aBlankOrAPointIsNoFixing() {
        Market market = job.with("fixings", file("fred.csv"))
                .with("fixings", file("pribor.json"))
                .market();

        assertThatThrownBy(() -> MarketFolder.fixing(market, "USD-SOFR", "2026-04-06"))
                .hasMessageContaining("missing");
        assertThatThrownBy(() -> MarketFolder.fixing(market, "CZK-PRIBOR-2M", "2026-04-08"))
                .hasMessageContaining("missing");
    }

    @Test
    void theEcbsZip() throws IOException {
        Path zip = folder.resolve("eurofxref-hist.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
            out.write(file("ecb-history.csv").getBytes(StandardCharsets.UTF_8));
        }

        assertThat(MarketFolder.exchangeRate(job.with("fx-rates", zip).market(), "EUR/CZK", "2026-04-08", "ECB"))
                .isEqualTo(24.111);
    }

    @Test
    void theNewYorkFedsWorkbook() throws IOException {
        Path file = folder.resolve("Search.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Results");
            List<String> header = List.of("Effective Date", "Rate Type", "Rate (%)", "Footnote ID");
            header.forEach(heading -> sheet.value(0, header.indexOf(heading), heading));
            sheet.value(1, 0, "04/08/2026");
            sheet.value(1, 1, "SOFR");
            sheet.value(1, 2, 3.11);
        }

        assertThat(MarketFolder.fixing(job.with("fixings", file).market(), "USD-SOFR", "2026-04-08"))
                .isCloseTo(0.0311, within(1e-17));
    }

    @Test
    void tooManyRates() {
        assertThat(job.with("fixings", "DATE,SOFR\n" + "2026-04-08,3\n".repeat(100_001))
                        .onlyProblem()
                        .code())
                .isEqualTo("TOO_LARGE");
    }

    @Test
    void savedAgainByCzechExcel() throws IOException {
        String daily = file("cnb-daily-cs.txt")
                .replace("#67", "#67||||")
                .replace('|', ';')
                .replace("\n", "\r\n");
        Path saved = Files.write(folder.resolve("kurzy.csv"), daily.getBytes(Charset.forName("windows-1250")));
        String sofr =
                file("new-york-fed.csv").replace(',', ';').replace('.', ',').replace("04/08/2026", "08.04.2026");
        Market market = job.with("fx-rates", saved).with("fixings", sofr).market();

        assertThat(MarketFolder.exchangeRate(market, "EUR/CZK", "2026-04-08", "CNB"))
                .isEqualTo(24.111);
        assertThat(MarketFolder.fixing(market, "USD-SOFR", "2026-04-08")).isCloseTo(0.0311, within(1e-17));
    }

    @Test
    void theJobMayNameTheSourceAndTheOrderOfDates() {
        Market market = job.with("fx-rates", file("ecb-daily.csv"), "source: ecb37")
                .with("fixings", file("new-york-fed.csv").replace("04/08", "08/04"), "date-format: dd/MM/yyyy")
                .market();

        assertThat(MarketFolder.exchangeRate(market, "EUR/CZK", "2026-04-08", "ECB37"))
                .isEqualTo(24.111);
        assertThat(MarketFolder.fixing(market, "USD-SOFR", "2026-04-08")).isCloseTo(0.0311, within(1e-17));
    }

    @Test
    void listsJoinedEndToEndKeepTheirOwnDates() {
        String later = file("cnb-daily-cs.txt");
        Market market = job.with("fx-rates", later.replace("08.04", "07.04").replace("24,111", "24,050") + later)
                .market();

        assertThat(MarketFolder.exchangeRate(market, "EUR/CZK", "2026-04-07", null))
                .isEqualTo(24.05);
        assertThat(MarketFolder.exchangeRate(market, "EUR/CZK", "2026-04-08", null))
                .isEqualTo(24.111);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fixings; {\"rates\":[]}; EMPTY_FILE; no rates",
                "fixings; {\"pribs\":[]}; EMPTY_FILE; no rates",
                "fixings; {\"czeoniaDaily\":null}; EMPTY_FILE; no rates",
                "fixings; DATE,SOFR; EMPTY_FILE; no rates",
                "fx-rates; 08.04.2026 #67 & země|měna|množství|kód|kurz; EMPTY_FILE; no rates",
                "fx-rates; <html><body>503</body></html>; HTML_PAGE; HTML",
                "fixings; DATE,SOFRINDEX & 2026-04-08,1.2; NO_DAILY_RATES; SOFR Index",
                "fixings; Effective Date,Rate Type,Rate (%) & 04/08/2026,SOFRAI,; NO_DAILY_RATES; SOFR Index",
                "fixings; Period,Compounded Euro Short-Term Rate Index & 2026-04-08,108.1; NO_DAILY_RATES; €STR index",
                "fixings; DATE,SOFR & 2026-04-08,0.0311; BAD_UNIT; may not be a percentage",
                "fixings; DATE,SOFR & 08/04/2026,3.11; AMBIGUOUS_DATE; date-format",
                "fixings; Datum|1 EUR & 08.04.2026|24,111; WRONG_TABLE; under fx-rates",
                "fx-rates; DATE,SOFR & 2026-04-08,3.11; WRONG_TABLE; under fixings",
                "fx-rates; Datum|1 EUR|1 USD & 08.04.2026|24,111; DAMAGED_FILE; 2 cells",
                "fx-rates; Datum|1 EUR & 08.04.2026|0,000; DAMAGED_FILE; not above zero",
                "fx-rates; Datum|7 EUR & 08.04.2026|24,111; DAMAGED_FILE; not an amount",
                "fixings; 08.04.2026 & termín|PRIBID|PRIBOR & 5 měsíců||3,1; DAMAGED_FILE; not a tenor"
            })
    void refused(String input, String lines, String code, String reason) {
        Problem problem = job.with(input, lines.replace(" & ", "\n") + "\n").onlyProblem();

        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.message()).contains(reason);
    }

    @Test
    void aWideTableOfOnesOwnIsNotTakenForTheEcbs() {
        assertThat(job.with("fx-rates", "Date,USD,JPY,GBP\n2026-04-08,20.9,0.13,28.1\n")
                        .problems())
                .isNotEmpty();
    }

    @Test
    void aFileThatIsCutOffGivesNoShorterNumber() {
        String whole = "08.04.2026 #67\nzemě|měna|množství|kód|kurz\nEMU|euro|1|EUR|24,111\nUSA|dolar|1|USD|20,333";

        assertThat(new MarketFolder(folder).with("fx-rates", whole).problems()).isEmpty();
        for (int lost = 1; lost <= "0,333".length(); lost++) {
            Problem problem = new MarketFolder(folder)
                    .with("fx-rates", whole.substring(0, whole.length() - lost))
                    .onlyProblem();
            assertThat(problem.message()).contains("cut off");
            assertThat(problem.line()).isEqualTo(4);
        }
    }

    @Test
    void headersDoNotHideACutAndAHolidayIsNotOne() {
        job.with("fixings", "DATE,SOFR\n2026-04-02,3.11\n2026-04-03,.")
                .with("fx-rates", "Datum|1 EUR\n07.04.2026|24,101\n08.04.2026|24,1");

        assertThat(job.onlyProblem().toString()).contains("2.txt, line 3", "cut off");
    }

    @Test
    void everyBadLineIsListed() {
        String damaged = file("ecb-history.csv").replace("24.111", "x").replace("2026-04-07", "2026-04-31");

        assertThat(job.with("fx-rates", damaged).problems())
                .extracting(Problem::line)
                .containsExactly(2L, 3L);
    }
}
