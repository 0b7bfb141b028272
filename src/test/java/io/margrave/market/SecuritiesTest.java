package io.margrave.market;

import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.margrave.valuation.Desk;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Market Value, with accrued interest to 9 April 2026. */
class SecuritiesTest {
    private static final String SECURITIES =
            "security_id,kind,currency,issue_date,maturity_date,coupon,coupon_frequency,day_count";

    static Stream<Arguments> accrued() {
        return Stream.of(
                arguments(",2030-10-15,4%,1Y,ACT/ACT ICMA", 4 * 176 / 365d),
                arguments(",2030-01-15,4%,6M,ACT/ACT ICMA", 2 * 84 / 181d),
                arguments(",2030-10-15,4%,1Y,30E/360", 4 * 174 / 360d),
                arguments(",2030-01-15,4%,3M,Actual/360", 4 * 84 / 360d),
                // A short first coupon, a coupon that falls today, and one that falls tomorrow.
                arguments("2026-03-10,2030-10-15,4%,1Y,ACT/ACT ICMA", 4 * 30 / 365d),
                arguments(",2030-04-09,4%,1Y,ACT/ACT ICMA", 0),
                arguments(",2030-04-10,4%,1Y,ACT/ACT ICMA", 4 * 364 / 365d),
                // 28 February to 31 August.
                arguments(",2030-08-31,4%,6M,ACT/ACT ICMA", 2 * 40 / 184d),
                // A bond that matures on a month's last day pays on month ends: 31 December to 30 June.
                arguments(",2030-06-30,4%,6M,ACT/ACT ICMA", 2 * 99 / 181d),
                arguments(",,0%,,", 0));
    }

    @ParameterizedTest
    @MethodSource
    void accrued(String terms, double perHundred) {
        assertThat(unitValue(desk("BOND,CZK," + terms, "2026-04-09,98.5,")))
                .isCloseTo((98.5 + perHundred) / 100, within(1e-14));
    }

    @Test
    void accruedInterestThatIsGivenComesBeforeTheCoupon() {
        assertThat(unitValue(desk("BOND,CZK,,2030-10-15,4%,1Y,30E/360", "2026-04-09,98.5,-0.25")))
                .isCloseTo(0.9825, within(1e-14));
    }

    @Test
    void aShareIsPricedByThePiece() {
        assertThat(unitValue(desk("EQUITY,CZK,,,,,", "2026-04-09,98.5,"))).isEqualTo(98.5);
    }

    @Test
    void neitherAccruedInterestNorAPriceIsGuessed() {
        Desk stale = desk("EQUITY,CZK,,,,,", "2026-04-08,98.5,");
        Desk lenient = stale.withSetting("max-age-days: 1");

        assertThat(refusalOf(() -> unitValue(desk("BOND,CZK,,,,,", "2026-04-09,98.5,")))
                        .code())
                .isEqualTo("MISSING_ACCRUED");
        assertThat(refusalOf(() -> unitValue(stale)).code()).isEqualTo("MISSING_PRICE");
        assertThat(unitValue(lenient)).isEqualTo(98.5);
        assertThat(lenient.warnings()).containsExactly("OLD_MARKET_DATA");
    }

    private static Desk desk(String security, String price) {
        return Desk.empty()
                .with("securities", SECURITIES, "S," + security)
                .with("prices", "security_id,date,price,accrued", "S," + price);
    }

    private static double unitValue(Desk desk) {
        Securities securities = desk.market().securities();
        return securities.unitValue(securities.named("S")).toDouble();
    }
}
