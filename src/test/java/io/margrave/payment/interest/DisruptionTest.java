package io.margrave.payment.interest;

import static io.margrave.valuation.Desk.forward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.basics.Refusal;
import io.margrave.payment.Payment.State;
import io.margrave.valuation.Desk;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** IR 4(8). The leg runs from 15 January to 15 April 2025, and its first fixing is due on Monday 13 January. */
class DisruptionTest {
    private static final String LEG = "index=CZK-PRIBOR-1M start_date=2025-01-15 end_date=2025-04-15 ";
    private static final Desk DESK = Desk.empty()
            .withFixings(
                    "CZK-PRIBOR-1M",
                    "2025-01-13=1.3% 2025-01-14=1.4% 2025-01-15=1.5% 2025-01-20=2.0% 2025-01-21=2.1% 2025-02-13=3%"
                            + " 2025-03-13=6% 2025-03-14=7%");

    /** With monthly resets the fixings of 13 January, February and March are in force for 33, 28 and 29 days. */
    static Stream<Arguments> rate() {
        String mean = "reset_frequency=1M rate_decimals=16";
        String weighted = mean + " averaging=WEIGHTED";
        return Stream.of(
                arguments("", "01-14", 0.013),
                arguments("", "01-13", 0.014),
                arguments("", "01-13 01-14", 0.015),
                arguments("", "01-13 01-14 01-15 01-16 01-17", 0.02),
                arguments("", "01-13=9% 01-14 01-15 01-16 01-17=9% 01-20=4.0005% 01-21=9%", 0.04001),
                arguments(mean, "02-13", (0.013 + 0.06) / 2),
                arguments(mean, "01-13 03-13", 0.03),
                arguments(mean, "01-13 02-13 03-13", 0.07),
                arguments(weighted, "02-13", (0.013 * (33 + 28) + 0.06 * 29) / 90),
                arguments(weighted, "01-13", (0.03 * (33 + 28) + 0.06 * 29) / 90),
                arguments(weighted, "03-13", (0.013 * 33 + 0.03 * (28 + 29)) / 90));
    }

    @ParameterizedTest
    @MethodSource
    void rate(String terms, String disrupted, double rate) {
        disrupted(DESK, disrupted).leg(LEG + terms).pays(10_000_000 * rate * 90 / 360);
    }

    @Test
    void afterFiveDaysTheAgentsRateIsNeeded() {
        Refusal refusal =
                disrupted(DESK, "01-13=9% 01-14 01-15 01-16 01-17 01-20").refusalOfLeg(LEG);

        assertThat(refusal).hasMessageContainingAll("2025-01-20", "agent_rate");
    }

    @Test
    void theDayToWhichAFixingIsPostponedMustHaveOne() {
        assertThat(disrupted(DESK, "01-13 01-14 01-15").refusalOfLeg(LEG)).hasMessageContaining("2025-01-16");
    }

    @Test
    void aFixingThatIsPostponedPastTheValuationDateIsForecast() {
        Desk desk = DESK.on("2025-01-14").withCurve("CZK", 0.03).withCurve("CZK-PRIBOR-1M", 0.04);

        // The deposit that fixes on 15 January runs from the 17th to 17 February.
        disrupted(desk, "01-13 01-14")
                .leg(LEG)
                .pays(10_000_000 * forward(0.04, 31) * 90 / 360)
                .as(State.FORECAST);
    }

    private static Desk disrupted(Desk desk, String days) {
        return desk.with(
                "disruptions",
                "index,date,agent_rate",
                (" " + days).replaceAll(" ([0-9-]+)=?", "\nCZK-PRIBOR-1M,2025-$1,"));
    }
}
