package io.margrave.input.trade;

import static io.margrave.valuation.Desk.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.Refusal;
import io.margrave.trade.ProductType;
import io.margrave.trade.Swap;
import io.margrave.trade.Trade;
import io.margrave.valuation.Desk;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case spoils one term of a row that is otherwise read, and names the column that must be blamed. */
class TradeRowsTest {
    private static final Desk DESK = Desk.empty();
    private static final String LEG =
            "currency=CZK notional=10000000 day_count=Actual/360 start_date=2026-07-15 end_date=2027-07-15 ";
    private static final String LEGS = LEG + "frequency=6M pay_fixed_rate=4% receive_index=CZK-PRIBOR-6M ";
    private static final String FX = "side=BUY reference_currency=EUR settlement_currency=CZK reference_amount=1000000"
            + " rate=0.04 settlement_date=2026-10-15 ";
    private static final String DELIVERY = "security_id=B quantity=1000 start_date=2026-03-10 ";
    private static final Map<String, String> SOUND = Map.of(
            "SWAP", LEGS,
            "FRA", LEG + "side=BUY index=CZK-PRIBOR-6M fixed_rate=4% ",
            "CAP", LEG + "side=BUY index=CZK-PRIBOR-6M fixed_rate=4% ",
            "SWAPTION", LEGS + "side=BUY expiry_date=2026-07-13 ",
            "FX_FORWARD", FX,
            "NDF", FX + "fixing_date=2026-10-13 ",
            "FX_OPTION", FX + "option_type=CALL expiry_date=2026-10-13 ",
            "REPO", DELIVERY + "side=BUY currency=CZK purchase_price=1000 repo_rate=3% ",
            "SECURITIES_LOAN", DELIVERY + "side=LEND ");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            SWAP; product=COLLAR;                           product; BAD_KEYWORD
            SWAP; trade_id=;                                trade_id; MISSING_VALUE
            SWAP; notional=;                                notional; MISSING_VALUE
            SWAP; day_count=;                               day_count; MISSING_VALUE
            SWAP; notional=-5;                              notional; BAD_TERM
            SWAP; receive_notional=0;                       receive_notional; BAD_TERM
            SWAP; notional_steps=2027-01-15=-5;             notional_steps; BAD_TERM
            SWAP; currency=KCS;                             currency; UNKNOWN_CURRENCY
            SWAP; pay_currency=EUR;                         product; BAD_TERM
            SWAP; product=CROSS_CURRENCY_SWAP;              product; BAD_TERM
            SWAP; pay_day_count=BUS/252;                    pay_day_count; UNKNOWN_DAY_COUNT
            SWAP; calendar=PRAHA;                           calendar; UNKNOWN_CALENDAR
            SWAP; rate_decimals=17;                         rate_decimals; BAD_TERM
            # Dates
            SWAP; end_date=2026-07-15;                      end_date; BAD_TERM
            SWAP; start_date=2026-07-18 end_date=2026-07-19; end_date; BAD_SCHEDULE
            SWAP; end_date=2127-07-15;                      end_date; DATE_OUT_OF_RANGE
            SWAP; frequency=6;                              frequency; BAD_FREQUENCY
            SWAP; frequency=1D end_date=2056-07-15;         frequency; TOO_MANY_PERIODS
            SWAP; frequency=2W roll=EOM;                    frequency; BAD_TERM
            SWAP; roll=EURODOLLAR stub=LONG_INITIAL;        stub; BAD_TERM
            SWAP; period_ends=2027-03-15|2026-11-16;        period_ends; BAD_TERM
            SWAP; period_ends=2028-01-15;                   period_ends; BAD_TERM
            SWAP; payment_dates=2027-07-15;                 payment_dates; BAD_SCHEDULE
            SWAP; payment_dates=2026-01-15|2027-07-15;      payment_dates; BAD_TERM
            SWAP; payment_dates=2027-01-15|2027-07-15 payment_lag=2; payment_lag; UNSUPPORTED_TERM
            SWAP; payment_lag=400;                          payment_lag; BAD_TERM
            # Rates
            SWAP; pay_fixed_rate=;                          pay_index; BAD_TERM
            SWAP; receive_fixed_rate=4%;                    receive_index; BAD_TERM
            SWAP; receive_index=PRIBOR;                     receive_index; UNKNOWN_INDEX
            SWAP; receive_index=EUR-EURIBOR-6M;             receive_index; BAD_TERM
            SWAP; compounding=FLAT;                         compounding; BAD_TERM
            SWAP; agreed_rates=2026-12-15=3%;               agreed_rates; BAD_TERM
            SWAP; first_rate=1% agreed_rates=2%;            first_rate; BAD_TERM
            SWAP; currency=DKK receive_index=DKK-TNR;       receive_index; UNSUPPORTED_INDEX
            SWAP; agreed_rates=1%|2%|3%;                    agreed_rates; BAD_TERM
            SWAP; receive_index=CZK-CZEONIA observation_shift=YES; observation_shift; BAD_TERM
            SWAP; receive_index=CZK-CZEONIA lookback=5 observation_shift=2; observation_shift; BAD_TERM
            SWAP; receive_index=CZK-CZEONIA lookback=-1;    lookback; BAD_TERM
            # Terms that would have no effect
            SWAP; pay_spread=10bp;                          pay_spread; UNSUPPORTED_TERM
            SWAP; receive_fixed_rate_steps=2027-01-15=3%;   receive_fixed_rate_steps; UNSUPPORTED_TERM
            SWAP; compounding_frequency=3M;                 compounding_frequency; UNSUPPORTED_TERM
            SWAP; averaging=WEIGHTED;                       averaging; UNSUPPORTED_TERM
            SWAP; lookback=2;                               lookback; UNSUPPORTED_TERM
            SWAP; receive_index=CZK-CZEONIA reset_frequency=1M; reset_frequency; UNSUPPORTED_TERM
            SWAP; side=BUY;                                 side; UNSUPPORTED_TERM
            SWAP; premium=100;                              premium; UNSUPPORTED_TERM
            FRA; pay_notional=5;                            pay_notional; UNSUPPORTED_TERM
            FX_FORWARD; fixing_date=2026-10-13;             fixing_date; UNSUPPORTED_TERM
            SECURITIES_LOAN; repo_rate=1%;                  repo_rate; UNSUPPORTED_TERM
            # Other interest-rate products
            FRA; side=;                                     side; MISSING_VALUE
            FRA; negative_rates=ZERO;                       negative_rates; BAD_TERM
            FRA; fra_discounting=YES payment_lag=2;         fra_discounting; BAD_TERM
            CAP; fixed_rate=;                               fixed_rate; MISSING_VALUE
            CAP; compounding=FLAT compounding_frequency=6M; compounding; BAD_TERM
            CAP; premium=100 premium_currency=CZK;          premium_date; MISSING_VALUE
            CAP; premium=-100 premium_currency=CZK premium_date=2026-07-15; premium; BAD_TERM
            SWAPTION; expiry_date=2026-07-16;               expiry_date; BAD_TERM
            SWAPTION; exercised=YES;                        exercised; BAD_TERM
            SWAPTION; cash_settlement_amount=5;             cash_settlement_amount; UNSUPPORTED_TERM
            SWAPTION; settlement=CASH settlement_date=2026-07-10; settlement_date; BAD_TERM
            SWAPTION; settlement=CASH expiry_date=2026-04-08 exercised=NO cash_settlement_amount=5; cash_settlement_amount; BAD_TERM
            # Foreign exchange
            FX_FORWARD; rate=;                              rate; MISSING_VALUE
            FX_FORWARD; rate=0;                             rate; BAD_TERM
            FX_FORWARD; settlement_amount=25000100;         rate; BAD_TERM
            FX_FORWARD; settlement_amount=25000000 rate=25; rate; BAD_TERM
            FX_FORWARD; settlement_currency=EUR;            settlement_currency; BAD_TERM
            FX_FORWARD; pair=EUR/USD;                       pair; BAD_TERM
            NDF; fixing_date=2026-10-16;                    fixing_date; BAD_TERM
            FX_OPTION; option_type=;                        option_type; MISSING_VALUE
            FX_OPTION; expiry_date=2026-10-16;              expiry_date; BAD_TERM
            FX_OPTION; product=NDO settlement=PHYSICAL;     settlement; BAD_TERM
            FX_OPTION; settlement=CASH exercise_style=AMERICAN exercised=YES; expiry_date; BAD_TERM
            # Repos and loans
            REPO; side=LEND;                                side; BAD_KEYWORD
            REPO; end_date=2026-03-09;                      end_date; BAD_TERM
            REPO; margin_ratio=2%;                          margin_ratio; BAD_TERM
            REPO; haircut=102%;                             haircut; BAD_TERM
            REPO; margin_ratio=102% haircut=2%;             haircut; BAD_TERM
            SECURITIES_LOAN; initial_margin_value=1020;     initial_market_value; MISSING_VALUE
            SECURITIES_LOAN; margin_excluded=YES margin_ratio=102%; margin_excluded; BAD_TERM
            """)
    void refuses(String product, String spoilt, String column, String code) {
        String sound = "product=" + product + " " + SOUND.get(product);
        assertThat(DESK.read(sound).product().type()).hasToString(product);

        Refusal refusal = DESK.refusal(sound + spoilt);

        assertThat(refusal).extracting(Refusal::column, Refusal::code).containsExactly(column, code);
    }

    @Test
    void aLegsOwnColumnComesBeforeTheBareOne() {
        Swap swap =
                (Swap) DESK.read("product=SWAP " + LEGS + "receive_notional=5 period_ends=2026-09-15 pay_frequency=3M")
                        .product();

        assertThat(swap.pay().notional().initial()).isEqualByComparingTo("10000000");
        assertThat(swap.receive().notional().initial()).isEqualByComparingTo("5");
        assertThat(swap.pay().schedule().periods()).hasSize(4);
        assertThat(swap.receive().schedule().periods())
                .extracting(CalculationPeriod::end)
                .containsExactly(day("2026-09-15"), day("2027-07-15"));
    }

    @ParameterizedTest
    @CsvSource({
        "product=SWAP notional_steps=2072-01-15=5, true",
        "product=SWAP fixed_rate_steps=2027-07-16=5%, true",
        "product=SWAP spread_steps=2072-01-15=1%, true",
        "product=SWAP notional_steps=2027-07-15=0, false"
    })
    void aStepAfterTheEndIsWarnedOf(String terms, boolean warns) {
        Desk desk = Desk.empty();

        desk.read(LEGS + terms);

        assertThat(desk.warnings()).isEqualTo(warns ? List.of("STEP_AFTER_END") : List.of());
    }

    @Test
    void productOtherMayCarryAnyColumns() {
        assertThat(DESK.read("product=OTHER book=EXOTICS group=NORTH " + LEGS + FX))
                .extracting(Trade::book, Trade::group, trade -> trade.product().type())
                .containsExactly("EXOTICS", "NORTH", ProductType.OTHER);
    }
}
