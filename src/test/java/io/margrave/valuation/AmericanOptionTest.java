package io.margrave.valuation;

import static io.margrave.valuation.Formulas.black;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** American options on one million euros. */
class AmericanOptionTest {
    private static double unitValue(
            String type, double strike, double spot, double rate, double foreignRate, double volatility, int days) {
        LocalDate expiry = Desk.TODAY.plusDays(days);
        return Desk.empty()
                        .withCurve("CZK", rate)
                        .withCurve("EUR", foreignRate)
                        .withRate("EUR/CZK", spot)
                        .withVolatility("EUR/CZK", "FX", "LOGNORMAL", "" + volatility)
                        .value("product=FX_OPTION side=BUY exercise_style=AMERICAN reference_currency=EUR"
                                + " settlement_currency=CZK reference_amount=1000000 pair=EUR/CZK option_type=" + type
                                + " rate=" + strike + " expiry_date=" + expiry + " settlement_date=" + expiry)
                        .value()
                / 1e6;
    }

    /**
     * Exhibits 3 and 6 of Ju's "An Approximate Formula for Pricing American Options" (Journal of Derivatives, 1999), as
     * QuantLib's test-suite/americanoption.cpp lists them. They are approximations themselves, hence the tolerance. Each
     * is more than that above the European value.
     */
    @ParameterizedTest
    @CsvSource({
        "PUT, 40, 40, 0.0488, 0, 0.2, 213, 1.984",
        "PUT, 45, 40, 0.0488, 0, 0.2, 30, 5.000",
        "PUT, 45, 40, 0.0488, 0, 0.2, 213, 5.260",
        "PUT, 45, 40, 0.0488, 0, 0.3, 122, 5.699",
        "PUT, 45, 40, 0.0488, 0, 0.4, 213, 7.367",
        "CALL, 100, 90, 0.03, 0.07, 0.2, 1095, 5.182",
        "CALL, 100, 100, 0.03, 0.07, 0.2, 1095, 9.065",
        "CALL, 100, 120, 0.03, 0.07, 0.2, 1095, 21.398",
        "CALL, 100, 100, 0.03, 0.07, 0.4, 1095, 20.760",
        "CALL, 100, 110, 0.00001, 0.07, 0.3, 1095, 18.458"
    })
    void publishedValues(
            String type,
            double strike,
            double spot,
            double rate,
            double foreignRate,
            double volatility,
            int days,
            double published) {
        assertThat(unitValue(type, strike, spot, rate, foreignRate, volatility, days))
                .isCloseTo(published, withinPercentage(0.5));
    }

    /** Negative rates are where the closed approximations fail. */
    @ParameterizedTest
    @CsvSource({
        "PUT, 25, 0.035, 0.02, 0.04, 365",
        "PUT, 26, 0.07, -0.005, 0.05, 730",
        "PUT, 24.4, 0.07, 0, 0.03, 730",
        "CALL, 24, -0.01, 0.05, 0.10, 365",
        "CALL, 23, -0.02, -0.005, 0.06, 1095",
        "PUT, 25, -0.005, -0.03, 0.08, 1095",
        "CALL, 24.4, 0.01, 0.04, 0.09, 7"
    })
    void agreesWithAPlainTreeOfManySteps(
            String type, double strike, double rate, double foreignRate, double volatility, int days) {
        double tree = tree(type.equals("CALL") ? 1 : -1, strike, rate, foreignRate, volatility, days / 365d);

        assertThat(unitValue(type, strike, 24.4, rate, foreignRate, volatility, days))
                .isCloseTo(tree, within(24.4 * 1e-4));
    }

    @Test
    void aCallOnACurrencyThatEarnsNothingIsWorthAsMuchAsAEuropeanOne() {
        double growth = Math.exp(0.05);

        assertThat(unitValue("CALL", 25, 24.4, 0.05, 0, 0.1, 365))
                .isCloseTo(black(24.4 * growth, 25, 0.1, 365, true) / growth, within(24.4 * 1e-5));
    }

    @Test
    void deepInTheMoneyItIsWorthWhatExercisePaysToday() {
        assertThat(unitValue("PUT", 30, 24.4, 0.06, 0.01, 0.04, 365)).isCloseTo(30 - 24.4, within(1e-7));
    }

    /** Cox, Ross and Rubinstein's, from a spot rate of 24.4. */
    private static double tree(
            int sign, double strike, double rate, double foreignRate, double volatility, double years) {
        int steps = 2_000;
        double step = years / steps;
        double up = Math.exp(volatility * Math.sqrt(step));
        double chance = (Math.exp((rate - foreignRate) * step) - 1 / up) / (up - 1 / up);
        double stepDiscount = Math.exp(-rate * step);
        double[] values = new double[steps + 2];
        for (int level = steps; level >= 0; level--) {
            double price = 24.4 * Math.pow(up, -level);
            for (int node = 0; node <= level; node++, price *= up * up) {
                double held = stepDiscount * (chance * values[node + 1] + (1 - chance) * values[node]);
                values[node] = Math.max(held, sign * (price - strike));
            }
        }
        return values[0];
    }
}
