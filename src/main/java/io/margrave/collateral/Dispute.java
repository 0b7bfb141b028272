package io.margrave.collateral;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.GroupKey;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part of a call that one party does not accept: a row of the {@code disputes} table.
 *
 * @param businessDays since the first date
 * @param amount in the Base Currency; positive
 * @param reportable above EUR 15 million and past 15 Business Days; absent if that is not known
 */
public record Dispute(
        GroupKey key,
        Party raisedBy,
        LocalDate firstDate,
        long businessDays,
        Money amount,
        @Nullable Boolean reportable) {
    private static final int DAYS_TO_ESCALATE = 5;

    /** The party that was to transfer disputes so much of a call, which is positive if we were to receive it. */
    static Optional<Dispute> ofCall(GroupKey key, Money amount, LocalDate date) {
        return amount.isZero()
                ? Optional.empty()
                : Optional.of(
                        new Dispute(key, amount.signum() > 0 ? Party.THEM : Party.US, date, 0, amount.abs(), false));
    }

    /** Regulation 149/2013, article 15(1)(b): it needs the parties' special process. */
    public boolean isPastFiveDays() {
        return businessDays > DAYS_TO_ESCALATE;
    }
}
