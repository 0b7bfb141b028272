package io.margrave.payment;

import io.margrave.basics.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One payment under a trade.
 *
 * @param leg for a swap, which of its legs this belongs to
 * @param amount positive if we receive it
 */
public record Payment(
        @Nullable Direction leg,
        Kind kind,
        @Nullable LocalDate periodStart,
        @Nullable LocalDate periodEnd,
        LocalDate date,
        Money amount,
        State state) {

    /** A swap's leg, from our side. */
    public enum Direction {
        PAY,
        RECEIVE;

        public int sign() {
            return this == PAY ? -1 : 1;
        }
    }

    /** What it is paid for. */
    public enum Kind {
        FIXED,
        FLOATING,
        NOTIONAL,
        PREMIUM,
        SETTLEMENT,
        /** Not a payment to expect, but the undiscounted model value of an option that is still open. */
        OPTION,
        FEE
    }

    /** Whether the amount is final. */
    public enum State {
        KNOWN,
        FORECAST;

        public static State of(boolean known) {
            return known ? KNOWN : FORECAST;
        }
    }

    /** A payment that belongs to no leg or period. */
    public static Payment single(Kind kind, LocalDate date, Money amount, State state) {
        return new Payment(null, kind, null, null, date, amount, state);
    }
}
