package io.margrave.margin;

import io.margrave.basics.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Word that a published call, or one instruction of it, is no longer pending. Saying it twice changes nothing.
 *
 * @param group may be absent where the instruction is named
 * @param callDate the valuation date on which it was published
 * @param instructionId absent for all that the group was instructed on that date
 * @param date from which it counts: the first date whose {@code collateral} shows the transfer
 * @param settledSoFar for a call that is met in part: all that has come by this date, in the Base Currency
 */
public record Settlement(
        String agreementId,
        @Nullable GroupKey group,
        LocalDate callDate,
        @Nullable String instructionId,
        Outcome outcome,
        LocalDate date,
        @Nullable Money settledSoFar,
        Origin origin) {

    /** Only a transfer that is met shows in {@code collateral}. */
    public enum Outcome {
        MET,
        CANCELLED
    }
}
