package io.margrave.input.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Problem;
import io.margrave.input.table.Row;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuation;
import io.margrave.valuation.Valuer;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each quote is entered as a user would enter that trade, and must then be worth nothing. */
class CurveQuotesTest {
    private static final String HEADER = "curve,instrument,tenor,quote,pair,point_size\n";
    private static final String CZEONIA =
            """
            CZK|CZEONIA,DEPOSIT,ON,3.4%,,
            CZK|CZEONIA,OIS,1W,3.41%,,
            CZK|CZEONIA,OIS,6M,3.4875%,,
            CZK|CZEONIA,OIS,18M,3.61%,,
            CZK|CZEONIA,OIS,10Y,4.02%,,
            """;
    private static final String PRIBOR =
            """
            PRIBOR 3M,DEPOSIT,3M,3.6%,,
            PRIBOR 3M,FRA,3x6,3.71%,,
            PRIBOR 3M,SWAP,2Y,3.93125%,,
            PRIBOR 6M,FRA,6x12,3.9%,,
            PRIBOR 6M,SWAP,5Y,4.1%,,
            PRIBOR 6M,SWAP,30Y,4.45%,,
            """;
    private static final String ESTR = "EUR|ESTR,OIS,1M,-0.55%,,\nEUR|ESTR,OIS,3Y,-0.31%,,\n";

    private static final String TRADES =
            "trade_id,agreement_id,product,currency,notional,start_date,end_date,calendar,business_day_convention,"
                    + "rate_decimals,payment_lag,pay_fixed_rate,pay_frequency,pay_day_count,receive_index,receive_frequency,receive_day_count\n";
    private static final double NOTIONAL = 1e10;

    private Path folder;
    private MarketFolder job;

    @BeforeEach
    void folder(@TempDir Path temporary) {
        folder = temporary;
        job = new MarketFolder(folder);
    }

    /** Thursday 9 April 2026 has its spot date on Monday the 13th. */
    @Test
    void czechCurvesRepriceTheirQuotes() {
        Market market = job.with("curve-quotes", HEADER + PRIBOR + CZEONIA)
                .with("fixings", "index,date,rate\nPRIBOR 3M,2026-04-09,3.59%\nPRIBOR 6M,2026-04-09,3.7%\n")
                .market();

        assertWorthNothing(
                market,
                TRADES
                        + swap("CZK", "2026-04-13,2026-04-20,CZPR", "0,3.41%,1Y,ACT/360,CZEONIA,1Y,ACT/360")
                        + swap("CZK", "2026-04-13,2026-10-13,CZPR", "0,3.4875%,1Y,ACT/360,CZEONIA,1Y,ACT/360")
                        + swap("CZK", "2026-04-13,2027-10-13,CZPR", "0,3.61%,1Y,ACT/360,CZEONIA,1Y,ACT/360")
                        + swap("CZK", "2026-04-13,2036-04-13,CZPR", "0,4.02%,1Y,ACT/360,CZEONIA,1Y,ACT/360")
                        + swap("CZK", "2026-04-13,2028-04-13,CZPR", "0,3.93125%,1Y,ACT/360,PRIBOR 3M,3M,ACT/360")
                        + swap("CZK", "2026-04-13,2031-04-13,CZPR", "0,4.1%,1Y,ACT/360,PRIBOR 6M,6M,ACT/360")
                        + swap("CZK", "2026-04-13,2056-04-13,CZPR", "0,4.45%,1Y,ACT/360,PRIBOR 6M,6M,ACT/360"));
        assertWorthNothing(
                market,
                """
                trade_id,agreement_id,product,side,currency,notional,start_date,end_date,index,fixed_rate,day_count,fra_discounting
                T,A,FRA,BUY,CZK,10000000000,2026-07-13,2026-10-13,PRIBOR 3M,3.71%,ACT/360,YES
                T,A,FRA,BUY,CZK,10000000000,2026-10-13,2027-04-13,PRIBOR 6M,3.9%,ACT/360,NO
                """);
        assertThat(factor(market, "CZK", "2026-04-10")).isCloseTo(1 / (1 + 0.034 / 360), within(1e-12));
        assertThat(factor(market, "CZK-PRIBOR-3M", "2026-04-13") / factor(market, "CZK-PRIBOR-3M", "2026-07-13"))
                .isCloseTo(1 + 0.036 * 91 / 360, within(1e-12));
        assertThat(market.curves().all())
                .extracting(Curve::name)
                .containsExactly("CZK", "CZK-CZEONIA", "CZK-PRIBOR-3M", "CZK-PRIBOR-6M");
    }

    @Test
    void negativeRatesAndAGivenDiscountCurve() {
        Market market = job.with("curves", "curve,date,zero_rate\nEUR,2027-04-09,-0.5%\n")
                .with(
                        "curve-quotes",
                        HEADER + ESTR.replace("EUR|", "") + "EURIBOR 6M,SWAP,2Y,-0.2%,,\nEURIBOR 6M,SWAP,7Y,0.1%,,\n")
                .market();

        assertWorthNothing(
                market,
                TRADES
                        + swap("EUR", "2026-04-13,2029-04-13,EUTA", "1,-0.31%,1Y,ACT/360,ESTR,1Y,ACT/360")
                        + swap("EUR", "2026-04-13,2033-04-13,EUTA", "0,0.1%,1Y,30/360,EURIBOR 6M,6M,ACT/360"));
    }

    @Test
    void aSwapThatStartsTodayUsesTodaysFixing() {
        Market market = job.with("curve-quotes", HEADER + "GBP|SONIA,OIS,1W,4%,,\nGBP|SONIA,OIS,2Y,4.2%,,\n")
                .with("fixings", "index,date,rate\nSONIA,2026-04-09,3.7%\n")
                .market();

        assertWorthNothing(
                market, TRADES + swap("GBP", "2026-04-09,2026-04-16,GBLO", "0,4%,1Y,ACT/365F,SONIA,1Y,ACT/365F"));
    }

    @Test
    void quotesRepeatedUnderTwoNamesGiveOneCurve() {
        Market market = job.with("curve-quotes", HEADER + CZEONIA.replace("CZK|", "") + CZEONIA.replace("|CZEONIA", ""))
                .market();

        assertThat(factor(market, "CZK", "2033-01-01"))
                .isCloseTo(factor(market, "CZK-CZEONIA", "2033-01-01"), within(1e-11));
    }

    /** The rates are for the spot date, so each outright is the rate plus its points. */
    @Test
    void forwardPointsGiveTheCurveOfEitherCurrency() {
        Market market = job.with(
                        "fx-rates",
                        "date,pair,rate,value_date\n2026-04-09,EUR/CZK,24.4,2026-04-13\n2026-04-09,USD/CZK,20.9,2026-04-13\n")
                .with(
                        "curve-quotes",
                        HEADER + ESTR
                                + """
                        USD,FX_POINTS,3M,-0.012,USD/CZK,
                        USD,FX_POINTS,2Y,0.09,USD/CZK,
                        CZK,FX_POINTS,1M,80.5,EUR/CZK,0.001
                        CZK,FX_POINTS,1Y,985,EUR/CZK,0.001
                        """)
                .market();

        assertWorthNothing(
                market,
                """
                trade_id,agreement_id,product,side,reference_currency,settlement_currency,reference_amount,rate,settlement_date
                T,A,FX_FORWARD,BUY,CZK,EUR,10000000000,24.4805,2026-05-13
                T,A,FX_FORWARD,BUY,CZK,EUR,10000000000,25.385,2027-04-13
                T,A,FX_FORWARD,BUY,CZK,USD,10000000000,20.888,2026-07-13
                T,A,FX_FORWARD,BUY,CZK,USD,10000000000,20.99,2028-04-13
                """);
    }

    @ParameterizedTest
    @CsvSource({
        // The month-end rule, where the market has it.
        "2026-02-25, EUR, 6M, 2026-02-27, 2026-08-31, 360",
        "2026-02-25, CZK, 6M, 2026-02-27, 2026-08-27, 360",
        "2026-02-25, EUR, 1W, 2026-02-27, 2026-03-06, 360",
        // From a holiday.
        "2026-05-01, EUR, 1M, 2026-05-05, 2026-06-05, 360",
        "2026-05-01, EUR, ON, 2026-05-01, 2026-05-04, 360",
        "2026-05-01, EUR, TN, 2026-05-04, 2026-05-05, 360",
        "2026-05-04, GBP, 1M, 2026-05-05, 2026-06-05, 365",
        // On a corrected calendar, and on the index's own basis.
        "2026-12-29, PLN, 1W, 2026-12-31, 2027-01-07, 365",
        "2026-04-13, HUF|BUBOR 6M, 6M, 2026-04-15, 2026-10-15, 360",
        "2026-04-13, JPY|JPY-TIBOR-EUROYEN-6M, 6M, 2026-04-15, 2026-10-15, 360"
    })
    void aDepositsDatesAndBasis(
            LocalDate today, String curve, String tenor, LocalDate start, LocalDate end, int basis) {
        Market market = job.on(today)
                .with("curve-quotes", HEADER + curve + ",DEPOSIT," + tenor + ",2%,,\n" + curve + ",DEPOSIT,1Y,5%,,\n")
                .market();

        Curve discounting = market.curves().discounting(Currency.of(curve.substring(0, 3)));
        assertThat(discounting.nodes().firstKey()).isEqualTo(end);
        assertThat(discounting.discountFactor(start) / discounting.discountFactor(end))
                .isCloseTo(1 + 0.02 * ChronoUnit.DAYS.between(start, end) / basis, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        // 19 January is a US holiday: it delays spot if it is the second day, or the first against the peso.
        "2026-01-16, EUR, 1M, 2026-01-20, 2026-02-20",
        "2026-01-15, EUR, 1M, 2026-01-20, 2026-02-20",
        "2026-01-16, MXN, 1M, 2026-01-21, 2026-02-23",
        "2026-01-16, EUR, TN, 2026-01-16, 2026-01-20",
        "2026-01-13, CAD, 1W, 2026-01-14, 2026-01-21",
        // Oslo is shut on Maundy Thursday, and 27 February is its month's last Business Day.
        "2026-03-31, NOK, 1W, 2026-04-07, 2026-04-14",
        "2026-02-25, CZK, 1M, 2026-02-27, 2026-03-31"
    })
    void theDatesOfPointsAgainstTheDollar(LocalDate today, String other, String tenor, LocalDate near, LocalDate far) {
        String pair = "USD/" + other;
        Market market = job.on(today)
                .with("curves", "curve,date,zero_rate\nUSD,2028-01-17,4%\n")
                .with("fx-rates", "date,pair,rate,value_date\n" + today + "," + pair + ",10," + near + "\n")
                .with(
                        "curve-quotes",
                        HEADER + other + ",FX_POINTS," + tenor + ",0.002," + pair + ",\n" + other + ",FX_POINTS,1Y,0.3,"
                                + pair + ",\n")
                .market();

        assertThat(market.curves().discounting(Currency.of(other)).nodes().firstKey())
                .isEqualTo(far);
        assertThat(market.fxRates()
                        .forward(Currency.USD, Currency.of(other), Days.of(far))
                        .toDouble())
                .isCloseTo(10.002, within(1e-8));
    }

    /** Tokyo was shut from 27 April to 6 May 2019, so from spot, 22 April, both deposits end on 7 May. */
    @Test
    void ofQuotesThatAHolidayPutsOnOneDateTheShortestCounts() {
        Market market = job.on(LocalDate.of(2019, 4, 18))
                .with("curve-quotes", HEADER + "JPY,DEPOSIT,2W,0.8%,,\nJPY,DEPOSIT,1W,0.7%,,\nJPY,DEPOSIT,1M,0.9%,,\n")
                .market();

        assertThat(factor(market, "JPY", "2019-04-22") / factor(market, "JPY", "2019-05-07"))
                .isCloseTo(1 + 0.007 * 15 / 365, within(1e-12));
        assertThat(job.warnings()).singleElement().asString().startsWith("QUOTE_LEFT_OUT: The 2W DEPOSIT");
    }

    /** Month ends, holidays and weekends among them. Loading itself checks each quote in our valuation. */
    @Test
    void everyCurrencyCalibratesOnAnyDay() {
        Random random = new Random(7);
        for (String date : List.of("2024-02-27", "2025-08-27", "2025-12-24", "2026-05-30")) {
            StringBuilder quotes = new StringBuilder(HEADER);
            List<String> currencies = List.of("CZK", "EUR", "PLN", "HUF", "USD", "GBP", "CHF", "JPY");
            for (String currency : currencies) {
                int level = random.nextInt(900) - 60;
                String longer = currencies.indexOf(currency) < 4 ? "SWAP" : "OIS";
                for (String quote : List.of("DEPOSIT,TN", "DEPOSIT,2W", "OIS,6M", longer + ",18M", longer + ",12Y")) {
                    quotes.append(currency + "," + quote + "," + (level + random.nextInt(40)) + "bp,,\n");
                }
            }

            Market market = new MarketFolder(folder)
                    .on(LocalDate.parse(date))
                    .with("curve-quotes", quotes.toString())
                    .market();

            assertThat(market.curves().all()).hasSize(8).allSatisfy(curve -> assertThat(curve.nodes())
                    .hasSize(5));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "PRIBOR 3M,SWAP,2Y,4%,, & PRIBOR 3M,SWAP,3Y,4%,,; MISSING_CURVE; need the curve CZK first",
                "CZK,SWAP,2Y,4%,,; BAD_QUOTE; single quote",
                "CZK,SWAP,2Y,4%,, & CZK,OIS,2Y,3.8%,,; CONFLICTING_VALUES; the same curve and end date",
                "CZK,SWAP,2Y,4%,, & CZK|CZEONIA,OIS,1Y,3.8%,,; CONFLICTING_VALUES; Give each name one curve",
                "CZK,SWAP,2Y,4.25,,; RATE_WITHOUT_UNIT; 4.25%",
                "CZK,SWAP,10Y,3%,, & CZK,SWAP,11Y,45%,,; NO_CALIBRATION; wrong unit",
                "CZK,SWAP,6M,4%,,; BAD_QUOTE; two or more",
                "CZK,SWAP,99Y,4%,,; DATE_OUT_OF_RANGE; 2125",
                "CZK,FRA,6M,4%,,; BAD_TENOR; 3x6",
                "PRIBOR 6M,FRA,3x6,4%,,; BAD_QUOTE; a quote on CZK-PRIBOR-3M",
                "PRIBOR 6M,OIS,1Y,4%,,; BAD_QUOTE; a quote on CZK-CZEONIA",
                "CZK|ESTR,OIS,1Y,4%,,; BAD_QUOTE; [CZK, EUR]",
                "INR,OIS,1Y,6%,,; BAD_QUOTE; give FX_POINTS",
                "CZK,OIS,1Y,4%,EUR/CZK,; NOT_APPLICABLE; FX_POINTS only",
                "USD,FX_POINTS,1Y,0.1,EUR/CZK,; BAD_QUOTE; not USD",
                "CZK,FX_POINTS,1M,31,EUR/CZK, & CZK,FX_POINTS,1Y,350,EUR/CZK,; IMPLAUSIBLE_VALUE; point_size",
                "USD,FX_POINTS,1M,0.001,EUR/USD, & USD,FX_POINTS,1Y,0.01,EUR/USD,; MISSING_FX_RATE; EUR/USD"
            })
    void refused(String rows, String code, String reason) {
        Problem problem = job.with("curves", "curve,date,zero_rate\nEUR,2027-04-09,2%\n")
                .with("fx-rates", "date,pair,rate\n2026-04-09,EUR/CZK,24.4\n")
                .with("curve-quotes", HEADER + rows.replace(" & ", "\n") + "\n")
                .onlyProblem();

        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.message()).contains(reason);
    }

    @Test
    void aJobWithoutQuotesLoadsNoCalibrator() throws Exception {
        List<String> loaded = new ArrayList<>();
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader fresh =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            Class<?> type = fresh.loadClass(MarketFolder.class.getName());
            type.getMethod("problems").invoke(type.getConstructor(Path.class).newInstance(folder));
        }

        assertThat(loaded)
                .contains(CurveTable.class.getName())
                .noneMatch(name -> name.matches(".*\\.(calibration|strata\\.(pricer|market|math))\\..*"));
    }

    private static String swap(String currency, String datesAndCalendar, String legs) {
        return "T,A,SWAP," + currency + ",10000000000," + datesAndCalendar + ",MODIFIED_FOLLOWING,10," + legs + "\n";
    }

    private static double factor(Market market, String curve, String date) {
        return market.curves().all().stream()
                .filter(each -> each.name().equals(curve))
                .findAny()
                .orElseThrow()
                .discountFactor(LocalDate.parse(date));
    }

    private void assertWorthNothing(Market market, String trades) {
        List<Double> values = new ArrayList<>();
        for (Row row : new MarketFolder(folder).with("trades", trades).tradeRows()) {
            Currency base = Currency.of(Objects.requireNonNullElse(row.peek(MarketColumns.CURRENCY), "CZK"));
            Valuation valuation = new Valuer(market, CashflowScope.NONE).value(MarketFolder.trade(row, market), base);
            assertThat(valuation.method()).isEqualTo(Valuation.Method.MODEL);
            values.add(valuation.value().toReal().toDouble() / NOTIONAL);
        }
        assertThat(values).isNotEmpty().allSatisfy(value -> assertThat(value).isCloseTo(0, within(1e-8)));
    }
}
