package io.margrave.input.trade;

import io.margrave.input.table.Column;
import java.util.Locale;

/** A term of a leg. Its column is bare for both legs, or prefixed for one. {@link LegTerms} has room for 64. */
@SuppressWarnings("ImmutableEnumChecker") // a Column is immutable
enum LegTerm {
    START_DATE,
    END_DATE,
    CURRENCY,
    NOTIONAL,
    FREQUENCY,
    DAY_COUNT,
    CALENDAR,
    BUSINESS_DAY_CONVENTION,
    ADJUST_PERIOD_ENDS,
    ROLL,
    STUB,
    PAYMENT_LAG,
    PERIOD_ENDS,
    PAYMENT_DATES,
    FIXED_RATE,
    FIXED_AMOUNT,
    INDEX,
    SPREAD,
    FIRST_RATE,
    AGREED_RATES,
    COMPOUNDING,
    COMPOUNDING_FREQUENCY,
    COMPOUNDING_DATES,
    RESET_FREQUENCY,
    RESET_DATES,
    AVERAGING,
    LOOKBACK,
    OBSERVATION_SHIFT,
    LOCKOUT,
    NEGATIVE_RATES,
    RATE_DECIMALS,
    NOTIONAL_STEPS,
    FIXED_RATE_STEPS,
    SPREAD_STEPS,
    GEARING,
    FLOOR_RATE,
    CAP_RATE,
    DAILY_FLOOR_RATE,
    DAILY_CAP_RATE,
    IN_ARREARS,
    FIRST_REGULAR_DATE,
    LAST_REGULAR_DATE,
    INITIAL_STUB_INDEX,
    FINAL_STUB_INDEX,
    FX_RESET,
    FIXED_AMOUNT_STEPS;

    /** Which leg a column is for. */
    enum Prefix {
        BARE,
        PAY,
        RECEIVE
    }

    private final Column bare = Column.of(name().toLowerCase(Locale.ROOT));
    private final Column pay = Column.of("pay_" + bare);
    private final Column receive = Column.of("receive_" + bare);

    Column column(Prefix prefix) {
        return prefix == Prefix.BARE ? bare : prefix == Prefix.PAY ? pay : receive;
    }

    Column bare() {
        return bare;
    }
}
