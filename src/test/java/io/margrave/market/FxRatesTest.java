package io.margrave.market;

import static io.margrave.valuation.Desk.day;
import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.basics.Currency;
import io.margrave.valuation.Desk;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FxRatesTest {
    private static final String HEADER = "date,pair,rate,source,value_date";
    private static final Desk CURVES =
            Desk.empty().withCurve("CZK", 0.04).withCurve("EUR", 0.02).withCurve("USD", 0.05);

    static Stream<Arguments> korunyForADollar() {
        return Stream.of(
                arguments("2026-04-09,USD/CZK,21,,", 21),
                arguments("2026-04-09,CZK/USD,0.05,,", 1 / 0.05),
                arguments("2026-04-09,EUR/CZK,25,, 2026-04-09,EUR/USD,1.2,,", 25 / 1.2),
                arguments("2026-04-09,USD/JPY,150,, 2026-04-09,JPY/CZK,0.14,,", 150 * 0.14),
                arguments("2026-04-09,EUR/CZK,25,A, 2026-04-09,EUR/USD,1.2,A, 2026-04-09,USD/CZK,21,B,", 21),
                arguments("2026-04-08,USD/CZK,20,, 2026-04-09,USD/CZK,21,, 2026-04-10,USD/CZK,22,,", 21),
                // A rate for exchange in four days is discounted back.
                arguments("2026-04-09,USD/CZK,21,,2026-04-13", 21 * Math.exp((0.05 - 0.04) * 4 / 365)),
                arguments("2026-04-09,CZK/USD,0.05,,2026-04-13", 20 * Math.exp((0.05 - 0.04) * 4 / 365)),
                arguments(
                        "2026-04-09,EUR/CZK,25,,2026-04-13 2026-04-09,EUR/USD,1.2,,",
                        25 * Math.exp((0.02 - 0.04) * 4 / 365) / 1.2));
    }

    @ParameterizedTest
    @MethodSource
    void korunyForADollar(String rows, double expected) {
        assertThat(today(with(CURVES, rows))).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-04-08,USD/CZK,21,,",
                "2026-04-10,USD/CZK,21,,",
                "2026-04-09,EUR/CZK,25,A, 2026-04-09,EUR/USD,1.2,B,",
                "2026-04-09,EUR/CZK,25,, 2026-04-09,EUR/GBP,0.9,, 2026-04-09,GBP/USD,1.3,,"
            })
    void refusesAnotherDayAndACrossOfTwoSourcesOrThroughTwoCurrencies(String rows) {
        assertThat(refusalOf(() -> today(with(CURVES, rows))).code()).isEqualTo("MISSING_FX_RATE");
    }

    @Test
    void anOlderRateIsUsedWithinTheJobsLimitWithAWarningAndNeverCrossedWithANewerOne() {
        Desk desk = with(CURVES, "2026-04-07,EUR/CZK,24,, 2026-04-07,EUR/USD,1.2,, 2026-04-09,EUR/CZK,25,,");
        Desk lenient = desk.withSetting("max-age-days: 2");

        assertThat(today(lenient)).isCloseTo(24 / 1.2, within(1e-12));
        assertThat(lenient.warnings()).containsExactly("OLD_MARKET_DATA");
        assertThat(refusalOf(() -> today(desk.withSetting("max-age-days: 1"))).code())
                .isEqualTo("MISSING_FX_RATE");
    }

    @Test
    void aForwardToTheValueDateGivesTheQuoteBack() {
        FxRates rates =
                with(CURVES, "2026-04-09,USD/CZK,21,,2026-04-13").market().fxRates();

        assertThat(rates.forward(Currency.USD, Currency.CZK, day("2026-04-13")).toDouble())
                .isCloseTo(21, within(1e-12));
    }

    private static Desk with(Desk desk, String rows) {
        return desk.with("fx-rates", HEADER, rows.replace(' ', '\n'));
    }

    private static double today(Desk desk) {
        return desk.market().fxRates().today(Currency.USD, Currency.CZK).toDouble();
    }
}
