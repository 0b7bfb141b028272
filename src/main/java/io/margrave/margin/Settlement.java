package io.margrave.margin;

import io.margrave.basics.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Word that a published call, or one instruction of it, was met or cancelled. Either way it is no longer pending.
 *
 * @param group may be absent where the instruction is named
 * @param callDate the valuation date on which it was published
 * @param instructionId absent for all that the group was instructed on that date
 * @param date from which it counts: the first date whose {@code collateral} shows the transfer
 * @param amount the part of the call that was settled on this date, in the Base Currency; absent for the whole
 */
public record Settlement(
        String agreementId,
        @Nullable GroupKey group,
        LocalDate callDate,
        @Nullable String instructionId,
        LocalDate date,
        @Nullable Money amount,
        Origin origin) {}
