package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transfer of Margin that has been required, but not completed (MA 1(3), "Net Exposure" (b)).
 *
 * @param amount what is still to come, in the Base Currency; positive when we are to receive it
 * @param callDate the Valuation Date of the call
 * @param itemised whether the group's open instructions say which assets will meet it
 * @param origin its row; absent for a call that is carried forward from a published date
 */
public record PendingCall(
        Money amount,
        @Nullable LocalDate callDate,
        @Nullable LocalDate dueDate,
        boolean itemised,
        @Nullable Origin origin) {

    /** The calls that are past their due date, and the payments of interest and coupons that are. */
    public static List<PendingCall> overdue(List<PendingCall> pending, List<Instruction> open, LocalDate date) {
        Stream<PendingCall> payments = open.stream()
                .filter(leg -> !leg.movesMargin() && !leg.countsTowardsCall())
                .map(leg ->
                        new PendingCall(leg.receivedByUs(), InstructionId.dateOf(leg.id()), leg.dueDate(), true, null));
        return Stream.concat(pending.stream(), payments)
                .filter(call -> call.isOverdueOn(date))
                .toList();
    }

    public Party provider() {
        return amount.signum() > 0 ? Party.THEM : Party.US;
    }

    public boolean isOverdueOn(LocalDate date) {
        return dueDate != null && dueDate.isBefore(date);
    }
}
