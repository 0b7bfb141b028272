package io.margrave.margin;

import io.margrave.basics.Money;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the margin tables say of one group. It changes only while a book is built. Most groups have few kinds
 * of row, so a list is made only for its first element.
 */
final class GroupRows {
    static final GroupRows NONE = new GroupRows();

    @Nullable
    CallTerms callTerms;

    @Nullable
    Money theirNetExposure;

    List<Holding> holdings = List.of();
    List<AmountDue> amountsDue = List.of();
    List<PendingCall> pending = List.of();
    List<SubstitutionRequest> substitutions = List.of();

    /** Instructions of earlier dates that are not yet settled. */
    List<Instruction> open = List.of();

    /** Coupons on Margin Securities that are due and not yet instructed. */
    List<Distribution> coupons = List.of();

    Reply.@Nullable TheirCall theirCall;

    /** Whether the custodian shows Margin in it, which has to be checked even if we know of none. */
    boolean inCustody;

    long rejectCount;

    static <T> List<T> with(List<T> list, T element) {
        List<T> longer = list.isEmpty() ? new ArrayList<>(2) : list;
        longer.add(element);
        return longer;
    }

    GroupRows copy() {
        GroupRows copy = new GroupRows();
        copy.callTerms = callTerms;
        copy.theirNetExposure = theirNetExposure;
        copy.holdings = copyOf(holdings);
        copy.amountsDue = copyOf(amountsDue);
        copy.pending = copyOf(pending);
        copy.substitutions = copyOf(substitutions);
        copy.open = copyOf(open);
        copy.coupons = copyOf(coupons);
        copy.theirCall = theirCall;
        copy.inCustody = inCustody;
        copy.rejectCount = rejectCount;
        return copy;
    }

    private static <T> List<T> copyOf(List<T> list) {
        return list.isEmpty() ? List.of() : new ArrayList<>(list);
    }

    /** Terms, or the other party's figure, do not by themselves make a group. */
    boolean makeAGroup() {
        return !holdings.isEmpty()
                || !amountsDue.isEmpty()
                || !pending.isEmpty()
                || rejectCount > 0
                || inCustody
                || !coupons.isEmpty()
                || (theirCall != null && !theirCall.amount().isZero())
                || open.stream().anyMatch(leg -> leg.action() == Instruction.Action.DISTRIBUTION);
    }
}
