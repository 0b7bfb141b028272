package io.margrave.input.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.basics.Currency;
import io.margrave.basics.Refusal;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Desk;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Anything but a {@link Refusal} would fail a whole run for the sake of one row. */
class OddRowsTest {
    private static final String DATES = "1950-01-01 1950-01-03 2025-12-31 2026-01-31 2026-02-28 2026-04-03 2026-04-04"
            + " 2026-04-08 2026-04-09 2026-04-10 2026-05-31 2026-07-15 2028-02-29 2099-12-31";
    private static final String RATES = "0% -100% -0.5% 4% 900% 0.123456789012345678 -391.304347826087%";
    private static final String AMOUNTS = "0 0.001 1 999999999999999 1000000";
    private static final String FREQUENCIES = "TERM 1D 1W 1M 6M 999Y";
    private static final String LISTS = "2026-01-15 2026-04-04|2026-04-05|2026-04-06 2026-04-09|2027-01-18";
    private static final String LEG = "currency=CZK notional=10000000 day_count=Actual/360 start_date=2026-01-15"
            + " end_date=2027-01-15 frequency=3M ";
    private static final String LEGS = LEG + "pay_fixed_rate=4% receive_index=CZK-PRIBOR-3M ";
    private static final String ONE_LEG = LEG + "side=BUY fixed_rate=4% index=CZK-PRIBOR-3M ";
    private static final String FX = "side=BUY reference_currency=EUR settlement_currency=CZK reference_amount=1000000"
            + " pair=EUR/CZK rate=25 settlement_date=2026-10-15 ";

    private static final List<String> OF_LEGS = cells(
            "start_date end_date", DATES,
            "notional", AMOUNTS,
            "notional_steps", "2026-01-01=0 2026-04-15=0 2026-07-15=999999999999999",
            "frequency reset_frequency compounding=FLAT~compounding_frequency", FREQUENCIES,
            "period_ends payment_dates frequency=~payment_dates reset_dates compounding=COMPOUNDING~compounding_dates",
                    LISTS,
            "day_count", "1/1 30E/360 360/360 ACT/ACT ACT/ACT-AFB",
            "roll", "EOM IMM EURODOLLAR",
            "stub", "LONG_INITIAL SHORT_FINAL LONG_FINAL",
            "business_day_convention", "PRECEDING MODIFIED_FOLLOWING MODIFIED_PRECEDING NEAREST NO_ADJUST",
            "adjust_period_ends", "NO",
            "payment_lag", "-260 260 1",
            "spread first_rate agreed_rates", RATES,
            "rate_decimals", "0 16",
            "negative_rates", "ZERO");
    private static final List<String> OF_OVERNIGHT =
            cells("lookback observation_shift lockout", "1 30", "averaging", "ARITHMETIC WEIGHTED");
    private static final List<String> OF_OPTIONS = cells(
            "expiry_date settlement_date premium=1~premium_currency=EUR~premium_date", DATES,
            "settlement", "CASH",
            "exercised", "YES NO",
            "exercise_style", "AMERICAN");
    private static final List<String> OF_FX =
            cells("settlement_date", DATES, "reference_amount rate", AMOUNTS, "rate", "0.000000001 24.4");

    private static final Desk DESK = Desk.empty()
            .withCurve("CZK", 0.035)
            .withCurve("EUR", -0.01)
            .withCurve("CZK-PRIBOR-3M", 0.04)
            .withCurve("CZK-CZEONIA", 0.03)
            .withRate("EUR/CZK", 24.4)
            .with("fx-rates", "date,pair,rate", "2026-04-08,EUR/CZK,25")
            .withVolatility("CZK-PRIBOR-3M", "CAPLET", "LOGNORMAL", "30%")
            .withVolatility("CZK-PRIBOR-3M", "SWAPTION", "NORMAL", "80bp")
            .withVolatility("EUR/CZK", "FX", "LOGNORMAL", "140%")
            .withFixings("CZK-PRIBOR-3M", everyDay())
            .withFixings("CZK-CZEONIA", everyDay())
            .with("disruptions", "index,date", "CZK-PRIBOR-3M,2026-04-08", "CZK-CZEONIA,2026-04-02")
            .with(
                    "fixings",
                    "index,date,published,rate",
                    "CZK-PRIBOR-3M,2026-01-13,2026-04-08,5%",
                    "CZK-CZEONIA,2026-02-02,2026-04-08,5%")
            .withSetting("correction-windows: {CZK-PRIBOR-3M: 99, CZK-CZEONIA: 99}")
            .with("securities", "security_id,kind,currency", "E,EQUITY,EUR")
            .with("prices", "security_id,date,price", "E,2026-04-09,33");

    static Stream<Arguments> aRowIsValuedOrRefused() {
        List<String> fixedRates = cells("fixed_rate", RATES);
        return Stream.of(
                arguments("SWAP " + LEGS + "notional_exchange=BOTH", List.of(OF_LEGS)),
                arguments("SWAP " + LEGS + "receive_index=CZK-CZEONIA", List.of(OF_LEGS, OF_LEGS, OF_OVERNIGHT)),
                arguments("FRA " + ONE_LEG + "fra_discounting=YES", List.of(OF_LEGS, OF_LEGS, fixedRates)),
                arguments("CAP " + ONE_LEG, List.of(OF_LEGS, OF_LEGS, fixedRates)),
                arguments(
                        "SWAPTION " + LEGS + "side=BUY expiry_date=2026-07-13 start_date=2026-07-15",
                        List.of(OF_LEGS, OF_OPTIONS)),
                arguments("NDF " + FX + "fixing_date=2026-04-08", List.of(OF_FX, cells("fixing_date", DATES))),
                arguments("FX_OPTION " + FX + "option_type=CALL expiry_date=2026-10-13", List.of(OF_FX, OF_OPTIONS)),
                arguments(
                        "REPO side=BUY security_id=E quantity=1 start_date=2026-03-10 currency=CZK purchase_price=1"
                                + " repo_rate=3% haircut=2%",
                        List.of(cells(
                                "quantity purchase_price", AMOUNTS, "repo_rate haircut", RATES, "start_date", DATES))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void aRowIsValuedOrRefused(String product, List<List<String>> oddities) {
        Random random = new Random(6);
        int valued = 0;
        for (int i = 0; i < 60; i++) {
            StringJoiner terms = new StringJoiner(" ").add("product=" + product);
            for (int count = 1 + random.nextInt(5); count > 0; count--) {
                List<String> choices = oddities.get(random.nextInt(oddities.size()));
                terms.add(choices.get(random.nextInt(choices.size())));
            }
            Throwable thrown =
                    catchThrowable(() -> DESK.value(terms.toString(), Currency.EUR, CashflowScope.REMAINING));
            if (thrown == null) {
                valued++;
            } else {
                assertThat(thrown).as("%s", terms).isInstanceOf(Refusal.class);
            }
        }
        assertThat(valued).isGreaterThan(10);
    }

    /** Pairs of columns and values, each column with each value. A tilde joins cells that go together. */
    private static List<String> cells(String... columnsAndValues) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < columnsAndValues.length; i += 2) {
            for (String column : columnsAndValues[i].split(" ", -1)) {
                for (String value : columnsAndValues[i + 1].split(" ", -1)) {
                    cells.add(column.replace('~', ' ') + "=" + value);
                }
            }
        }
        return cells;
    }

    private static String everyDay() {
        return LocalDate.of(2025, 11, 1)
                .datesUntil(Desk.TODAY)
                .map(date -> date + "=3%")
                .collect(Collectors.joining(" "));
    }
}
