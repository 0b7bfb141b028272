package io.margrave.input.publisher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Days;
import io.margrave.input.market.MarketFolder;
import io.margrave.market.Market;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up tables of dated series. In a file's text, an ampersand stands for a line end. */
class SeriesTablesTest {
    private static final String NEW_YORK_FED = "Effective Date,Rate Type,Rate (%)\n";

    private Path folder;

    @BeforeEach
    void folder(@TempDir Path temporary) {
        folder = temporary;
    }

    private MarketFolder job(String input, String lines, String options) {
        String[] given = options.isEmpty() ? new String[0] : new String[] {options};
        return new MarketFolder(folder).with(input, lines.replace(" & ", "\n") + "\n", given);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
            Date,1w,3m,6m & 2026-04-08,1,3.11,6 # index: EURIBOR 3M, unit: percent # EUR-EURIBOR-3M
            Date,1 month,3 months & 2026-04-08,1%,3.11% # index: EURIBOR # EUR-EURIBOR-3M
            Datum;WIBID 3M;WIBOR 3M (% p.a.) & 8.4.2026;2,91;3,11 # `` # PLN-WIBOR-3M
            ,WIBID,,WIBOR, & Date,1M,3M,1M,3M & 2026-04-08,1,2,3,3.11 # index: WIBOR 3M, unit: percent # PLN-WIBOR-3M
            Euribor & ,07/04/2026,08/04/2026,13/04/2026 & 1m,1,1,1 & 3m,3,3.11, & Source: made up # unit: percent # EUR-EURIBOR-3M
            Date,Tenor,Rate & 2026-04-08,T/N,1 & 2026-04-08,3 Months,3.11 & 2026-04-08,6M,6 # index: STIBOR 3M, unit: percent # SEK-STIBOR-3M
            Date,POLSTR_1M,POLSTR,POLSTR_CI & 2026-04-07,1,,120 & 2026-04-08,1,3.11,120 # unit: percent # PLN-POLSTR
            SYMBOL;SCRON;SARON;;SARON Index & Date;Close;Close;Fixing 12:00;Close & 08.04.2026;1;3.11;2;9 # unit: percent # CHF-SARON
            ISIN;CH0049613687;X & Date;Close;Close & 08.04.2026;3.11;2 # `` # CHF-SARON
            Date,Daily SONIA [a] IUDSOIA & 08 Apr 26,3.11 & 02 Jan 97,5.94 # `` # GBP-SONIA
            Series code,FM01'STRDCLUCON & Name,Call rate & 2026/04/07,NA & 2026/04/08,3.11 # `` # JPY-TONAR
            F1 & Publication date,09-Apr-2026,09-Apr-2026 & Series ID,X,FIRMMCRID & 08-Apr-2026,1,3.11 # `` # AUD-AONIA
            SERIES & id,label & AVG.INTWO,CORRA & OBSERVATIONS & date,AVG.INTWO & 2026-04-08,3.11 # `` # CAD-CORRA
            Code,A,B & Dato,Rente,Volum & 2026-04-08,9,3.11 # index: NOWA, unit: percent, columns: {B: rate} # NOK-NOWA
            Period,Value & 2026-04-08,311 # index: ESTR, unit: bp # EUR-ESTR
            DATE,SOFR & 2026-04-03, & 2026-04-08,3.1099998951 # `` # USD-SOFR
            {"refRates":[{"effectiveDate":"2026-04-08","type":"SOFR","percentRate":3.11}]} # `` # USD-SOFR
            index,date,rate & ESTR,2026-04-07,ND & REPO,2026-04-08,9% & ESTR,2026-04-08,3.1099999999% & ESTR,2026-04-08,3.11% # `` # EUR-ESTR
            """)
    void fixingOfTheEighthOfApril(String lines, String options, String index) {
        assertThat(MarketFolder.fixing(job("fixings", lines, options).market(), index, "2026-04-08"))
                .isCloseTo(0.0311, within(1e-17));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
            Měna: HUF|Množství: 100 & Datum|Kurz & 08.04.2026|6,25 # `` # HUF/CZK
            data;100HUF;nr tabeli & ;forint; & 20260408;6,25;67 & kod ISO;HUF; # `` # HUF/PLN
            [{"no":"1/A/NBP/2026","effectiveDate":"2026-04-08","rates":[{"code":"HUF","mid":0.0625}]}] # `` # HUF/PLN
            <ExchangeRatesSeries><Code>HUF</Code><Rates><Rate><No>1/A/NBP/2026</No><EffectiveDate>2026-04-08</EffectiveDate><Mid>0.0625</Mid></Rate></Rates></ExchangeRatesSeries> # `` # HUF/PLN
            Date,EUR/CZK,HUFCZK & 2026-04-08,N/A,0.0625 # `` # HUF/CZK
            Date,Forint & 2026-04-08,0.0625 # columns: {Forint: HUF/CZK} # HUF/CZK
            date,pair,rate & 2026-04-07,HUF/CZK,- & 2026-04-08,HUF/CZK,0.0625 # `` # HUF/CZK
            """)
    void exchangeRateOfTheEighthOfApril(String lines, String options, String pair) {
        assertThat(MarketFolder.exchangeRate(job("fx-rates", lines, options).market(), pair, "2026-04-08", null))
                .isEqualTo(0.0625);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
            Date,SARON & 2026-04-08,-0.04 # `` # RATE_WITHOUT_UNIT
            Date,3M,3 months & 2026-04-08,1,2 # index: PRIBOR 3M, unit: percent # DUPLICATE_COLUMN
            Date,SARON Index & 2026-04-08,1.1 # index: SARON, unit: percent # MISSING_COLUMN
            Date,6M & 2026-04-08,3 # index: PRIBOR 3M, unit: percent # MISSING_COLUMN
            ,Swap & Date,1Y & 2026-04-08,3 # index: PRIBOR 12M, unit: percent # MISSING_COLUMN
            Compounded averages & Date,Value & 2026-04-08,3 # index: SOFR, unit: percent # MISSING_COLUMN
            ,02/01/2026,05/01/2026 & 3m,1,2 # index: EURIBOR 3M, unit: percent # AMBIGUOUS_DATE
            DATE,SOFR & 2026-01-01,3.1 & 2026-02-01,3.2 & 2026-03-01,3.3 # `` # NO_DAILY_RATES
            DATE,SOFR & 2026-04-06,3.1 & total,3.2 & 2026-04-08,3.3 # `` # DAMAGED_FILE
            Effective Date,Rate Type,Rate (%) & 01/04/2026,SOFR,3 & 02/04/2026,SOFR,3 # `` # AMBIGUOUS_DATE
            Effective Date;Rate Type;Rate (%) & 02/04/2026;SOFR;3 # `` # AMBIGUOUS_DATE
            Effective Date;Rate Type;Rate (%) & 03/13/2026;SOFR;3 & 03.12.2026;SOFR;3 & 03.11.2026;SOFR;3 # `` # AMBIGUOUS_DATE
            date,rate & 2026-04-08,3% # index: PRIBRO 3M # UNKNOWN_INDEX
            """)
    void refusedFixings(String lines, String options, String code) {
        assertThat(job("fixings", lines, options).onlyProblem().code()).isEqualTo(code);
    }

    @Test
    void aThousandsMarkIsNotTakenForADecimalOne() {
        assertThat(job("fx-rates", "Date;USD/IDR & 2026-04-08;16,234", "")
                        .onlyProblem()
                        .code())
                .isEqualTo("AMBIGUOUS_NUMBER");
    }

    @Test
    void aMarkedDayHasNoFixingAndAShortYearIsInThePast() {
        Market market = job("fixings", "date,rate & 02 Mar 98,7% & 03 Mar 98,. & 04 Mar 98,7%", "index: SONIA")
                .market();

        assertThat(MarketFolder.fixing(market, "GBP-SONIA", "1998-03-02")).isEqualTo(0.07);
        assertThatThrownBy(() -> MarketFolder.fixing(market, "GBP-SONIA", "1998-03-03"))
                .hasMessageContaining("missing");
    }

    @Test
    void aFileMayBeListedOnceForEachIndex() throws IOException {
        Path file = Files.writeString(folder.resolve("wide.csv"), "date,a,b\n2026-04-08,3%,6%\n");
        Market market = new MarketFolder(folder)
                .with("fixings", file, "index: PRIBOR 3M", "columns: {a: rate}")
                .with("fixings", file, "index: PRIBOR 6M", "columns: {b: rate}")
                .market();

        assertThat(MarketFolder.fixing(market, "CZK-PRIBOR-3M", "2026-04-08")).isEqualTo(0.03);
        assertThat(MarketFolder.fixing(market, "CZK-PRIBOR-6M", "2026-04-08")).isEqualTo(0.06);
    }

    @Test
    void notesMayComeBeforeTheDataAndAnotherTablesSheetMayBeBlank() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("README").value(0, 0, "Notes");
            workbook.newWorksheet("holidays");
            Worksheet sheet = workbook.newWorksheet("Daily");
            sheet.value(0, 0, "observation_date");
            sheet.value(0, 1, "SOFR");
            sheet.value(1, 0, "2026-04-03");
            sheet.value(2, 0, "2026-04-08");
            sheet.value(2, 1, 3.11);
        }
        Market market = new MarketFolder(folder)
                .with("fixings", file)
                .with("holidays", file)
                .market();

        assertThat(MarketFolder.fixing(market, "USD-SOFR", "2026-04-08")).isCloseTo(0.0311, within(1e-17));
    }

    /** Month first it is always read. Day first it is read rightly, or refused. */
    @Test
    void noRunOfDaysIsReadWithDayAndMonthSwapped() {
        Random random = new Random(18);
        for (int round = 0; round < 40; round++) {
            LocalDate start = LocalDate.of(2025, 1, 1).plusDays(random.nextInt(360));
            List<LocalDate> days = start.datesUntil(start.plusDays(4 + random.nextInt(8)))
                    .filter(day -> !PublishedDates.isWeekend(day))
                    .toList();
            boolean dayFirst = round % 2 == 0;
            DateTimeFormatter format = DateTimeFormatter.ofPattern(dayFirst ? "dd/MM/yyyy" : "MM/dd/yyyy", Locale.ROOT);
            MarketFolder job = new MarketFolder(folder)
                    .with(
                            "fixings",
                            days.stream()
                                    .map(day -> format.format(day) + ",SOFR," + day.getDayOfMonth() + "\n")
                                    .collect(Collectors.joining("", NEW_YORK_FED, "")));
            if (dayFirst && days.stream().allMatch(day -> day.getDayOfMonth() <= 12)) {
                assertThat(job.onlyProblem().code()).isEqualTo("AMBIGUOUS_DATE");
                continue;
            }
            Market market = job.market();
            LocalDate day = days.stream()
                    .filter(each ->
                            market.indices().named("USD-SOFR").calendar().previousOrSame(Days.of(each))
                                    == Days.of(each))
                    .findFirst()
                    .orElseThrow();
            assertThat(MarketFolder.fixing(market, "USD-SOFR", day.toString()))
                    .isCloseTo(day.getDayOfMonth() / 100.0, within(1e-15));
        }
    }
}
