package io.margrave.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SurfaceTest {
    private static final Surface SURFACE = new Surface(
            "CZK-PRIBOR-6M",
            Surface.Kind.SWAPTION,
            Surface.Model.LOGNORMAL,
            List.of(
                    new Surface.Point(1, 2, 0.02, 0.30),
                    new Surface.Point(1, 2, 0.04, 0.20),
                    new Surface.Point(1, 10, 0.03, 0.16),
                    new Surface.Point(3, 2, 0.02, 0.24)));

    static Stream<Arguments> volatility() {
        return Stream.of(
                arguments("at a point", 1, 2, 0.04, 0.20),
                arguments("linear in strike", 1, 2, 0.025, 0.75 * 0.30 + 0.25 * 0.20),
                arguments("linear in tenor", 1, 4, 0.03, 0.75 * 0.25 + 0.25 * 0.16),
                arguments("linear in total variance", 2, 2, 0.02, Math.sqrt((0.30 * 0.30 + 3 * 0.24 * 0.24) / 2 / 2)),
                arguments("flat below", 0, 1, -0.01, 0.30),
                arguments("flat above in strike", 1, 2, 0.09, 0.20),
                arguments("flat above in tenor", 1, 30, 0.02, 0.16),
                arguments("flat above in expiry", 10, 5, 0.05, 0.24));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void volatility(String where, double expiry, double tenor, double strike, double expected) {
        assertThat(SURFACE.volatility(expiry, tenor, strike)).as(where).isCloseTo(expected, within(1e-14));
    }
}
