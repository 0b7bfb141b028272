package io.margrave.input.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Problem;
import io.margrave.market.Market;
import io.margrave.market.Securities;
import io.margrave.market.Surface;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarketTablesTest {
    private static final Map<String, String> HEADERS = Map.of(
            "fx-rates", "date,pair,rate,bid,ask,source,value_date\n",
            "curves", "curve,date,discount_factor,zero_rate,as_of\n",
            "volatilities", "name,kind,model,volatility,expiry,tenor,strike\n",
            "quotations", "trade_id,currency,bid,offer,dealer,date\n",
            "securities",
                    "security_id,kind,currency,issue_date,maturity_date,coupon,coupon_frequency,day_count,special_event\n",
            "prices", "security_id,date,price,bid,ask,accrued\n");

    private Path folder;
    private MarketFolder job;

    @BeforeEach
    void folder(@TempDir Path temporary) {
        folder = temporary;
        job = new MarketFolder(folder);
    }

    private MarketFolder with(String table, String... rows) {
        return job.with(table, HEADERS.get(table) + String.join("\n", rows) + "\n");
    }

    private static double euro(Market market) {
        return market.fxRates().today(Currency.EUR, Currency.CZK).toDouble();
    }

    @Test
    void aCentreThatOnlyHolidaysNamesIsPointedOut() {
        job.with("holidays", "calendar,date\nCZRP,2026-06-01\nCZPR,2026-06-02\n")
                .market();

        assertThat(job.warnings()).singleElement().asString().startsWith("OWN_CALENDAR: CZRP");
    }

    @Test
    void aRateForTheSpotDateIsTheMidDiscountedBack() {
        with("fx-rates", "2026-04-09,EURCZK,,24.39,24.42,,2026-04-13");
        Market market = with("curves", "CZK,2026-04-13,0.9996,,", "EUR,2026-04-13,0.9998,,")
                .market();

        assertThat(euro(market)).isCloseTo(24.405 * 0.9996 / 0.9998, within(1e-12));
    }

    @Test
    void sourcesArePreferredInTheOrderOfTheInputsAndNeverOfTheRows() {
        List<String> rows = new ArrayList<>(List.of(
                "2026-04-09,EUR/CZK,24.1,,,Reuters,",
                "2026-04-09,EUR/CZK,24.2,,,Desk,",
                "2026-04-08,EUR/CZK,24.3,,,Reuters,"));
        for (int turn = 0; turn < rows.size(); turn++) {
            Collections.rotate(rows, 1);
            job = new MarketFolder(folder);
            with("fx-rates", rows.toArray(String[]::new));
            Market market = with("fx-rates", "2026-04-09,EUR/CZK,24.4,,,Bank,").market();

            assertThat(euro(market)).isEqualTo(24.2);
            assertThat(MarketFolder.exchangeRate(market, "EUR/CZK", "2026-04-09", "BANK"))
                    .isEqualTo(24.4);
        }
    }

    @Test
    void aRoundedInverseIsNoConflict() {
        assertThat(euro(with("fx-rates", "2026-04-09,CZK/EUR,0.040984,,,,", "2026-04-09,EUR/CZK,24.4,,,,")
                        .market()))
                .isEqualTo(24.4);
    }

    @Test
    void onlyTheValuationDatesCurveIsRead() {
        Market market = with(
                        "curves",
                        "CZK,2026-04-08,1,,2026-04-08",
                        "CZK,2028-04-09,,9%,2026-04-08",
                        "CZK,2026-04-09,1,,2026-04-09",
                        "CZK,2028-04-09,,3.5%,2026-04-09")
                .market();

        assertThat(market.curves().discounting(Currency.CZK).nodes()).containsOnlyKeys(LocalDate.of(2028, 4, 9));
        assertThat(market.curves().discounting(Currency.CZK).discountFactor(LocalDate.of(2028, 4, 9)))
                .isCloseTo(Math.exp(-0.035 * 731 / 365), within(1e-15));
    }

    @Test
    void aSurfacesExpiryIsATenorOrADate() {
        Market market = with(
                        "volatilities",
                        "PRIBOR 6M,SWAPTION,NORMAL,70bp,6M,5Y,3%",
                        "PRIBOR 6M,SWAPTION,NORMAL,80bp,2026-10-09,5Y,4%",
                        "PRIBOR 6M,SWAPTION,NORMAL,95bp,2027-04-09,18M,4%",
                        "EUR/CZK,FX,LOGNORMAL,4.5%,,,ATM")
                .market();

        Surface swaptions =
                market.volatilities().of(Surface.Kind.SWAPTION, market.indices().named("CZK-PRIBOR-6M"));
        assertThat(swaptions.volatility(183 / 365d, 5, 0.035)).isCloseTo(0.0075, within(1e-15));
        assertThat(swaptions.volatility(1, 1.5, 0.04)).isEqualTo(0.0095);
        assertThat(market.volatilities()
                        .of(new CurrencyPair(Currency.EUR, Currency.CZK))
                        .volatility(2, 0, 30))
                .isEqualTo(0.045);
    }

    @Test
    void anUndatedQuotationIsTodays() {
        Market market = with("quotations", "T1,CZK,-110,-90,A,", "T1,CZK,-110.0,-90,A,2026-04-09", "T1,EUR,4,6,B,")
                .market();

        assertThat(market.quotations().of("T1"))
                .extracting(quotation -> quotation.mid().toDouble())
                .containsExactly(-100d, 5d);
    }

    /** 15 January to 9 April is 84 days, of the 181 to 15 July. */
    @ParameterizedTest
    @CsvSource({"Actual/Actual ICMA, 362", "act/act (ICMA), 362", "ACT/360, 360", "ACT/365F, 365"})
    void accruedInterestFollowsTheDayCount(String dayCount, int daysAYear) {
        with("securities", "B,BOND,CZK,2020-01-15,2030-01-15,4%,6M," + dayCount + ",no");
        Securities securities = with("prices", "B,2026-04-09,,99,100,", "UNHELD,2026-04-09,5,,,")
                .market()
                .securities();

        assertThat(securities.unitValue(securities.named("B")).toDouble())
                .isCloseTo((99.5 + 4.0 * 84 / daysAYear) / 100, within(1e-15));
        assertThat(securities.named("B").specialEvent()).isNull();
    }

    @Test
    void aCouponWithoutItsDayCountIsNotGuessedAt() {
        with("securities", "B,BOND,CZK,,2030-01-15,4%,6M,,");
        Securities securities = with("prices", "B,2026-04-09,99,,,").market().securities();

        assertThatThrownBy(() -> securities.unitValue(securities.named("B"))).hasMessageContaining("accrued");
    }

    @Test
    void whatIsLikelyAMistakeIsWarnedOf() {
        with("securities", "B,BOND,CZK,,2030-01-15,4%,1Y,ACT/ACT,");
        with("prices", "B,2026-04-09,0.995,,,").market();

        assertThat(job.warnings())
                .extracting(warning -> warning.substring(0, warning.indexOf(':')))
                .containsExactly("ACT_ACT", "UNUSUAL_PRICE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fx-rates; 2026-04-09,EUR/CZK,24.4,,,, & 2026-04-09,EUR/CZK,24.5,,,,; CONFLICTING_VALUES; line 2",
                "fx-rates; 2026-04-09,EUR/CZK,24.4,,,, & 2026-04-09,CZK/EUR,0.0415,,,,; CONFLICTING_VALUES; not the inverse",
                "fx-rates; 2026-04-09,EUR/CZK,0,,,,; NOT_POSITIVE; leave the row out",
                "fx-rates; 2026-04-09,EUR/CZK,,24.4,,,; MISSING_VALUE; ask",
                "fx-rates; 2026-04-09,EUR/CZK,,24.5,24.4,,; CROSSED_QUOTE; above the ask",
                "fx-rates; 2026-04-09,EUR/CZK,24.6,24.4,24.5,,; CONFLICTING_VALUES; not between",
                "fx-rates; 2026-04-09,EUR/CZK,24.4,,,,2026-04-08; BAD_DATE; before",
                "curves; CZK,2027-04-09,0.96,,2026-04-08; STALE_CURVE; as of 2026-04-09",
                "curves; CZK,2027-04-09,0.96,,2026-04-08 & CZK,2028-04-09,0.92,,; STALE_CURVE; as of 2026-04-09",
                "curves; CZK,2026-04-08,1,,; STALE_CURVE; before the valuation date",
                "curves; CZK,2026-04-09,0.9999,,; STALE_CURVE; must be 1",
                "curves; CZK,2027-04-09,96.5,,; IMPLAUSIBLE_VALUE; 0.9876",
                "curves; CZK,2026-07-09,0.035,,; IMPLAUSIBLE_VALUE; zero_rate",
                "curves; CZK,2027-04-09,0.96,3%,; CONFLICTING_VALUES; continuously",
                "curves; CZK,2027-04-09,,,; MISSING_VALUE; discount_factor or zero_rate",
                "curves; CZK,2027-04-09,0.96,, & czk,2027-04-09,0.97,,; CONFLICTING_VALUES; line 2",
                "curves; CZK-DISCOUNT,2027-04-09,0.96,,; UNKNOWN_INDEX; CZK-DISCOUNT",
                "volatilities; PRIBOR 3M,CAPLET,NORMAL,0.24,,,; IMPLAUSIBLE_VALUE; set model to LOGNORMAL",
                "volatilities; PRIBOR 3M,CAPLET,LOGNORMAL,68bp,,,; IMPLAUSIBLE_VALUE; set model to NORMAL",
                "volatilities; EUR/CZK,FX,NORMAL,1%,,,; NOT_APPLICABLE; LOGNORMAL",
                "volatilities; EUR/CZK,FX,LOGNORMAL,0,,,; IMPLAUSIBLE_VALUE; 8.1%",
                "volatilities; EUR/CZK,FX,LOGNORMAL,5%,,1Y,; NOT_APPLICABLE; use expiry",
                "volatilities; EUR/CZK,FX,LOGNORMAL,5%,2026-04-08,,; BAD_DATE; before",
                "volatilities; EUR/CZK,FX,LOGNORMAL,5%,,, & CZK/EUR,FX,LOGNORMAL,5%,,,; MIXED_SURFACE; one way",
                "volatilities; EUR/CZK,FX,LOGNORMAL,5%,,, & EUR/CZK,FX,LOGNORMAL,6%,1Y,,; MIXED_SURFACE; line 2",
                "volatilities; PRIBOR 3M,CAPLET,NORMAL,68bp,1Y,, & PRIBOR 3M,CAPLET,LOGNORMAL,24%,2Y,,; MIXED_SURFACE; same model",
                "volatilities; EUR/CZK,FX,LOGNORMAL,5%,1Y,, & EUR/CZK,FX,LOGNORMAL,6%,2027-04-09,,; CONFLICTING_VALUES; line 2",
                "quotations; T1,CZK,1,2,, & T1,CZK,1,3,,; CONFLICTING_VALUES; name their dealers",
                "securities; B,BOND,CZK,2030-01-15,2020-01-15,,,,; BAD_DATE; issue_date",
                "securities; B,BOND,CZK,,,4%,2W,ACT/360,; BAD_FREQUENCY; 6M",
                "securities; S,EQUITY,CZK,,,4%,,,; NOT_APPLICABLE; BOND",
                "securities; B,BOND,CZK,,,,,, & B,BOND,EUR,,,,,,; CONFLICTING_VALUES; line 2",
                "prices; B,2026-04-09,99,,, & B,2026-04-09,99.5,,,; CONFLICTING_VALUES; line 2"
            })
    void refused(String table, String rows, String code, String reason) {
        Problem problem = with(table, rows.replace(" & ", "\n")).onlyProblem();

        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.message()).contains(reason);
    }
}
