package io.margrave.payment.interest;

import static io.margrave.valuation.Desk.forward;

import io.margrave.valuation.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** IR 4(9). */
class SuccessorTest {
    private static final double N = 10_000_000;
    private static final String HEADER = "index,from_date,successor,spread";
    private static final String LEG = "index=CZK-PRIBOR-3M start_date=2025-01-15 end_date=2025-10-15 frequency=3M";
    private static final Desk DESK = Desk.empty()
            .withFixings("CZK-PRIBOR-3M", "2025-01-13=3.1% 2025-04-11=3.2% 2025-07-11=3.3%")
            .withFixings("CZK-PRIBOR-6M", "2025-01-13=6.1% 2025-04-11=6.2% 2025-07-11=6.3% 2025-07-14=6.4%")
            .withFixings("CZK-PRIBOR-1M", "2025-07-11=1.3%");

    @ParameterizedTest
    @CsvSource({"2025-04-11, 0.061", "2025-04-12, 0.032"})
    void theFixingDateDecidesWhichSourceApplies(String from, double second) {
        DESK.with("successors", HEADER, "CZK-PRIBOR-3M," + from + ",CZK-PRIBOR-6M,-10bp")
                .leg(LEG)
                .pays(N * 0.031 * 90 / 360, N * second * 91 / 360, N * 0.062 * 92 / 360);
    }

    @Test
    void aSuccessorMayHaveOneOfItsOwn() {
        DESK.with(
                        "successors",
                        HEADER,
                        "CZK-PRIBOR-3M,2025-04-01,CZK-PRIBOR-6M,10bp",
                        "CZK-PRIBOR-6M,2025-07-01,CZK-PRIBOR-1M,5bp")
                .leg(LEG)
                .pays(N * 0.031 * 90 / 360, N * 0.063 * 91 / 360, N * 0.0145 * 92 / 360);
    }

    @Test
    void onceReplacedItIsTheSuccessorsDisruptionsThatCount() {
        DESK.with("successors", HEADER, "CZK-PRIBOR-3M,2025-04-01,CZK-PRIBOR-6M,")
                .with("disruptions", "index,date", "CZK-PRIBOR-3M,2025-04-11", "CZK-PRIBOR-6M,2025-07-11")
                .leg(LEG)
                .pays(N * 0.031 * 90 / 360, N * 0.062 * 91 / 360, N * 0.064 * 92 / 360);
    }

    @Test
    void forecastsComeFromTheSuccessorsCurve() {
        DESK.with("successors", HEADER, "CZK-PRIBOR-3M,2026-06-01,CZK-PRIBOR-6M,10bp")
                .withCurve("CZK", 0.03)
                .withCurve("CZK-PRIBOR-6M", 0.05)
                .leg(LEG + " start_date=2026-07-15 end_date=2026-10-15")
                .pays(N * (forward(0.05, 184) + 0.001) * 92 / 360);
    }

    @Test
    void anOvernightPeriodChangesSourceOnTheDay() {
        Desk.empty()
                .withFixings("EUR-EONIA", "2021-12-30=-0.495% 2021-12-31=-0.505%")
                .withFixings("EUR-ESTR", "2022-01-03=-0.578%")
                .with("successors", HEADER, "EUR-EONIA,2022-01-03,EUR-ESTR,8.5bp")
                .leg("currency=EUR index=EUR-EONIA start_date=2021-12-30 end_date=2022-01-04 rate_decimals=16")
                .pays(N * ((1 - 0.00495 / 360) * (1 - 0.00505 * 3 / 360) * (1 - 0.00493 / 360) - 1));
    }

    /** London fixes on 4 July, when New York publishes nothing. */
    @Test
    void onAHolidayOfTheSuccessorItsFixingBeforeApplies() {
        Desk.empty()
                .withFixings("USD-SOFR", "2025-07-03=4.35% 2025-07-07=9%")
                .with("successors", HEADER, "USD-LIBOR-3M,2023-07-01,USD-SOFR,26bp")
                .leg("currency=USD index=USD-LIBOR-3M start_date=2025-07-08 end_date=2025-10-08")
                .pays(N * 0.0461 * 92 / 360);
    }
}
