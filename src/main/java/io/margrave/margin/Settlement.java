package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.trade.ProductType.Family;
import java.math.BigDecimal;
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
        Origin origin,
        Transfer transfer) {

    public Settlement(
            String agreementId,
            @Nullable String group,
            LocalDate callDate,
            @Nullable String instructionId,
            Outcome outcome,
            LocalDate date,
            @Nullable Money settledSoFar,
            Origin origin) {
        this(agreementId, group, callDate, instructionId, outcome, date, settledSoFar, origin, Transfer.AS_INSTRUCTED);
    }

    /** Only a transfer that is met shows in {@code collateral}. */
    public enum Outcome {
        MET,
        CANCELLED,
        /** It did not come when it was due, and stays pending. */
        FAILED,
        /** What is still pending of the call ends, and is recorded as disputed. */
        DISPUTED
    }

    /**
     * What really came, as far as the row says.
     *
     * @param outsideAnyCall whether the row names no call, so that its {@code callDate} is only its date
     * @param reference tells apart two transfers that are alike in all else
     */
    public record Transfer(
            @Nullable Party provider,
            @Nullable String asset,
            @Nullable BigDecimal quantity,
            boolean outsideAnyCall,
            @Nullable String reference) {
        public static final Transfer AS_INSTRUCTED = new Transfer(null, null, null, false, null);
    }

    /** The groups that the row may mean, likeliest first. */
    public List<GroupKey> groups() {
        return group == null
                ? List.of(key(Grouping.ALL.name()), key(Family.DERIVATIVES.name()))
                : List.of(key(group), key(group.toUpperCase(Locale.ROOT)));
    }

    private GroupKey key(String groupId) {
        return new GroupKey(agreementId, groupId);
    }

    /** Of the instructions of its group and date: whether it closes this one. */
    boolean settles(Instruction instruction) {
        if (outcome == Outcome.FAILED || (outcome == Outcome.DISPUTED && !instruction.countsTowardsCall())) {
            return false;
        }
        return instructionId != null ? instructionId.equals(instruction.id()) : settledSoFar == null;
    }
}
