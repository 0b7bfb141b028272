package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.trade.ProductType.Family;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Word that a published call, or one instruction of it, is no longer pending. Saying it twice changes nothing.
 *
 * @param group as it was published, under the grouping of that date; absent for the instruction's, ALL or DERIVATIVES
 * @param callDate the valuation date on which it was published
 * @param instructionId absent for all that the group was instructed on that date
 * @param date from which it counts: the first date whose {@code collateral} shows the transfer
 * @param settledSoFar for a call that is met in part: all that has come by this date, in the Base Currency
 */
public record Settlement(
        String agreementId,
        @Nullable String group,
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

    /** The groups that the row may mean, likeliest first. */
    List<GroupKey> groups() {
        return group == null
                ? List.of(key(Grouping.ALL.name()), key(Family.DERIVATIVES.name()))
                : List.of(key(group), key(group.toUpperCase(Locale.ROOT)));
    }

    private GroupKey key(String groupId) {
        return new GroupKey(agreementId, groupId);
    }

    /** Of the instructions of its group and date: whether it closes this one. */
    boolean settles(Instruction instruction) {
        return instructionId != null ? instructionId.equals(instruction.id()) : settledSoFar == null;
    }
}
