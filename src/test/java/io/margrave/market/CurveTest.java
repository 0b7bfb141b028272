package io.margrave.market;

import static io.margrave.valuation.Desk.discount;
import static io.margrave.valuation.Desk.forward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.basics.Refusal;
import io.margrave.valuation.Desk;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CurveTest {
    private static final Curve CURVE =
            new Curve("CZK", Desk.TODAY, Map.of(Desk.TODAY.plusDays(100), 0.99, Desk.TODAY.plusDays(300), 0.96));

    static Stream<Arguments> isLogLinearInDays() {
        return Stream.of(
                arguments(0, 1),
                arguments(25, Math.pow(0.99, 0.25)),
                arguments(100, 0.99),
                arguments(200, Math.sqrt(0.99 * 0.96)),
                arguments(300, 0.96),
                arguments(700, 0.96 * Math.pow(0.96 / 0.99, 2)));
    }

    @ParameterizedTest
    @MethodSource
    void isLogLinearInDays(int days, double expected) {
        assertThat(CURVE.discountFactor(Desk.TODAY.plusDays(days))).isCloseTo(expected, within(1e-15));
    }

    @Test
    void aTermFixingIsForecastOverTheIndexsOwnDepositAndNotThePeriod() {
        Desk desk = Desk.empty().withCurve("CZK", 0.03).withCurve("CZK-PRIBOR-6M", 0.05);

        // Six months from 15 July have 184 days; the period has 92.
        double amount = 10_000_000 * forward(0.05, 184) * 92 / 360;
        desk.leg("index=CZK-PRIBOR-6M start_date=2026-07-15 end_date=2026-10-15")
                .pays(amount)
                .isWorth(amount * discount(0.03, "2026-10-15"), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"CZK, CZK-PRIBOR-6M, forecast CZK-PRIBOR-3M", "CZK-CZEONIA, CZK-PRIBOR-3M, discount CZK"})
    void aMissingCurveIsNeverSubstituted(String one, String other, String missing) {
        Refusal refusal = Desk.empty()
                .withCurve(one, 0.03)
                .withCurve(other, 0.03)
                .refusalOfLeg("index=CZK-PRIBOR-3M start_date=2026-07-15 end_date=2026-10-15");

        assertThat(refusal.code()).isEqualTo("MISSING_CURVE");
        assertThat(refusal).hasMessageContaining(missing);
    }
}
