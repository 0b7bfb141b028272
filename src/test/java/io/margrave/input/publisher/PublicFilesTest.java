package io.margrave.input.publisher;

import static io.margrave.input.market.MarketFolder.publicFile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Days;
import io.margrave.basics.Problem;
import io.margrave.basics.Real;
import io.margrave.input.market.MarketFolder;
import io.margrave.market.Market;
import io.margrave.market.OvernightSeries;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The publishers' own files. Each expected rate is read off the file. */
class PublicFilesTest {
    private MarketFolder job;

    @BeforeEach
    void folder(@TempDir Path folder) {
        job = new MarketFolder(folder).on(LocalDate.of(2026, 12, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "cnb/cnb_rok_2024_excerpt.txt, CNB, 2024-01-03, EUR/CZK, 24.675",
        "cnb/cnb_rok_2024_excerpt.txt, CNB, 2024-12-23, IDR/CZK, 0.001497",
        "cnb/daily_2023-05-12_bom_crlf.txt, CNB, 2023-05-12, USD/CZK, 21.678",
        "cnb/denni_kurz_2000-04-21.txt, CNB, 2000-04-21, JPY/CZK, 0.3685",
        "cnb/denni_kurz_2000-04-21.txt, CNB, 2000-04-21, ITL/CZK, 0.018732",
        "cnb/denni_kurz_2020-01-24.txt, CNB, 2020-01-24, TRY/CZK, 3.839",
        "cnb/denni_kurz_2025-05-30.txt, CNB, 2025-05-30, TRY/CZK, 0.55979",
        "cnb/denni_kurz_2023-01-19.xml, CNB, 2023-01-19, GBP/CZK, 27.296",
        "cnb/vybrane_EUR_2011-11-22.txt, CNB, 2011-11-22, EUR/CZK, 25.485",
        "nbp/tables_A_2026-03-02_05.json, NBP, 2026-03-04, HUF/PLN, 0.011059",
        "cnb/exrates_daily-year_2026.json, CNB, 2026-01-02, CHF/CZK, 25.997",
        "ecb/eurofxref-daily_2015-01-07.xml, ECB, 2015-01-07, EUR/CZK, 27.783",
        "ecb/eurofxref-hist_2019-2026.csv, ECB, 2019-01-02, EUR/HRK, 7.4205",
        "ecb/eurofxref_2026-04-13.csv, ECB, 2026-04-13, EUR/IDR, 20082.05"
    })
    void exchangeRates(String file, String source, String date, String pair, double rate) {
        Market market = job.with("fx-rates", publicFile(file)).market();

        assertThat(MarketFolder.exchangeRate(market, pair, date, source)).isCloseTo(rate, within(rate * 1e-15));
        assertThat(job.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "boe/SONIA_excerpt.csv, GBP-SONIA, 1997-01-03, 0.0603",
        "six/hsrron_2024-2026.csv, CHF-SARON, 2026-06-30, -0.00043903",
        "nyfed/nyfed_SOFR_2024_day-first.csv, USD-SOFR, 2024-01-03, 0.0539",
        "ecb/EuroSTR.csv, EUR-ESTR, 2019-10-01, -0.00549",
        "ecb/ecb_estr_sdmx_3rows.csv, EUR-ESTR, 2026-11-02, 0.02441",
        "nyfed/fred_SOFR_old.csv, USD-SOFR, 2019-09-03, 0.0217",
        "nyfed/nyfed_SOFR.csv, USD-SOFR, 2026-04-06, 0.0365"
    })
    void fixings(String file, String index, String date, double rate) {
        Market market = job.with("fixings", publicFile(file)).market();

        assertThat(MarketFolder.fixing(market, index, date)).isCloseTo(rate, within(1e-17));
        assertThat(job.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "gpw/PolSTR_2026.csv, fixings, RATE_WITHOUT_UNIT, unit: percent",
        "cnb/denni_kurz_EMPTY.xml, fx-rates, EMPTY_FILE, has no rates",
        "ecb/EuroSTR_compounded_index.csv, fixings, NO_DAILY_RATES, compounded €STR index",
        "nyfed/nyfed_SOFR_Averages_Index.csv, fixings, NO_DAILY_RATES, SOFR Index",
        "nyfed/nyfed_SOFR.csv, fx-rates, WRONG_TABLE, under fixings",
        "ecb/eurofxref_2026-04-13.csv, fixings, WRONG_TABLE, under fx-rates"
    })
    void refused(String file, String input, String code, String reason) {
        Problem problem = job.with(input, publicFile(file)).onlyProblem();

        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.message()).contains(reason);
    }

    @Test
    void fredAndTheNewYorkFedGiveTheSameRates() {
        job.with("fixings", publicFile("nyfed/fred_SOFR_old.csv")).with("fixings", publicFile("nyfed/nyfed_SOFR.csv"));

        assertThat(job.problems()).isEmpty();
    }

    @Test
    void compoundedSofrIsTheSofrIndex() throws IOException {
        Market market = job.with("fixings", publicFile("nyfed/nyfed_SOFR.csv")).market();
        Map<LocalDate, BigDecimal> official = official("nyfed/nyfed_SOFR_Averages_Index.csv", "MM/dd/yyyy", 16);

        assertThat(official).hasSizeGreaterThan(1500);
        assertThat(compounded(market, "USD-SOFR", LocalDate.of(2018, 4, 2), 1, official.keySet()))
                .containsAllEntriesOf(official);
    }

    @Test
    void compoundedEstrIsTheEcbsIndex() throws IOException {
        Market market = job.with("fixings", publicFile("ecb/EuroSTR.csv")).market();
        Map<LocalDate, BigDecimal> official = official("ecb/EuroSTR_compounded_index.csv", "yyyy-MM-dd", 1);

        assertThat(official).hasSizeGreaterThan(900);
        assertThat(compounded(market, "EUR-ESTR", LocalDate.of(2019, 10, 1), 100, official.keySet()))
                .containsAllEntriesOf(official);
    }

    private static Map<LocalDate, BigDecimal> official(String file, String datePattern, int column) throws IOException {
        return Files.readAllLines(publicFile(file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(
                        cells -> LocalDate.parse(cells[0], DateTimeFormatter.ofPattern(datePattern, Locale.ROOT)),
                        cells -> new BigDecimal(cells[column]).setScale(8)));
    }

    /** By the running totals that valuation uses, to 8 places. */
    private static Map<LocalDate, BigDecimal> compounded(
            Market market, String index, LocalDate start, int base, Set<LocalDate> dates) {
        OvernightSeries series = market.source(market.indices().named(index)).series(0);
        Map<LocalDate, BigDecimal> values =
                new HashMap<>(Map.of(start, BigDecimal.valueOf(base).setScale(8)));
        for (LocalDate date : dates) {
            if (series.covers(Days.of(start), Days.of(date))) {
                double growth = series.growth(Days.of(start), Days.of(date), () -> Real.ZERO)
                        .toDouble();
                values.put(date, BigDecimal.valueOf(base * growth).setScale(8, RoundingMode.HALF_UP));
            }
        }
        return values;
    }
}
