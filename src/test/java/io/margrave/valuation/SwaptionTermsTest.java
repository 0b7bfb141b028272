package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Swaptions on legs that differ, settled at the par yield, or exercised after the swap's start. */
class SwaptionTermsTest {
    private static final String OPEN = "product=SWAPTION side=BUY expiry_date=2028-06-08 currency=EUR calendar=EUTA "
            + "notional=100000000 start_date=2028-06-12 end_date=2031-06-12 pay_fixed_rate=3% pay_frequency=1Y "
            + "pay_day_count=30E/360 receive_index=EUR-EURIBOR-6M receive_frequency=6M receive_day_count=Actual/360 ";
    private static final Desk EURO = Desk.empty()
            .withCurve("EUR", 0.02)
            .withCurve("EUR-EURIBOR-6M", 0.03)
            .withVolatility("EUR-EURIBOR-6M", "SWAPTION", "NORMAL", "80bp");

    private static final String BERMUDAN = "product=SWAPTION side=BUY exercise_style=BERMUDAN expiry_date=2026-04-10 "
            + "exercise_dates=2025-04-10|2026-04-10 exercised=YES currency=CZK notional=36000000 start_date=2025-04-14 "
            + "end_date=2027-04-14 frequency=1Y day_count=Actual/360 pay_fixed_rate=3.5% receive_index=CZK-PRIBOR-12M ";
    private static final Desk LATER = Desk.empty()
            .on("2026-04-13")
            .withCurve("CZK", 0)
            .withFixings("CZK-PRIBOR-12M", "2025-04-10=2.5% 2026-04-10=4%");

    private static Valued open(String terms) {
        return EURO.value(OPEN + terms, Currency.EUR, CashflowScope.ALL);
    }

    /** Bachelier's price on a forward of 3.037802% is 0.0048897421, and the annuity 2.75987109. */
    @ParameterizedTest
    @CsvSource({"pay_fixed_rate=3%", "pay_notional=50000000 pay_fixed_rate=6%", "receive_notional=50000000 gearing=2"})
    void theSamePaymentsAreTheSameOption(String terms) {
        open(terms).isWorth(0.0048897421 * 2.75987109 * 1e8, 0.1);
    }

    @Test
    void aNegativeGearingTurnsAPayerIntoAReceiver() {
        open("gearing=-1 pay_fixed_rate=-3%").isWorth((0.0048897421 - 0.00037802) * 2.75987109 * 1e8, 2);
    }

    @Test
    void theParYieldDiscountsAtTheSwapRate() {
        double growth = 1.03037802;
        double annuity = 1 / growth + Math.pow(growth, -2) + Math.pow(growth, -3);

        open("settlement=CASH cash_settlement_method=PAR_YIELD")
                .isWorth(0.0048897421 * annuity * Desk.discount(0.02, "2028-06-12") * 1e8, 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "floor_rate=0%, floor_rate",
        "receive_end_date=2033-06-12, end_date",
        "receive_notional_steps=2028-12-12=5, notional_steps",
        "cash_settlement_method=PAR_YIELD, cash_settlement_method"
    })
    void whatTheModelCannotSeeIsRefused(String terms, String column) {
        assertThat(Desk.refusalOf(() -> open(terms)).column()).isEqualTo(column);
    }

    @Test
    void exerciseEntersThePeriodsFromItsDay() {
        LATER.value(BERMUDAN + "exercised_on=2026-04-10")
                .pays(-365_000 * 3.5, 365_000 * 4)
                .isWorth(182_500);
        LATER.value(BERMUDAN + "exercised_on=2025-04-10 exercised=").isWorth(182_500 - 365_000);
        LATER.value(BERMUDAN + "exercised_on=2026-04-10 settlement=CASH cash_settlement_amount=7")
                .pays(7)
                .on("2026-04-14");
    }

    @ParameterizedTest
    @CsvSource({
        "exercised_on=",
        "exercised_on=2025-10-10",
        "exercised_on=2026-04-10 exercised=NO",
        "exercised_on=2026-04-10 frequency=TERM",
        "exercised_on=2026-04-14 exercise_dates= expiry_date=2026-04-14"
    })
    void aDayOfExerciseThatIsMissingOrImpossibleIsRefused(String terms) {
        assertThat(LATER.refusal(BERMUDAN + terms).column()).isEqualTo("exercised_on");
    }
}
