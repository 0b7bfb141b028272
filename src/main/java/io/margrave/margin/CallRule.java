package io.margrave.margin;

import io.margrave.basics.Money;
import org.jspecify.annotations.Nullable;

/** How an agreement turns a group's figures into transfers. What a rule does not override is as the annex has it. */
public interface CallRule {
    /** The Margin Maintenance Annex. */
    CallRule ANNEX = day -> AnnexCall.of(day).decide();

    /**
     * The day's call, with our answer if they have made one.
     *
     * @param basis absent under the annex, whose {@link Call} says it all
     */
    record Decision(Call call, @Nullable Reply reply, @Nullable Basis basis) {}

    /** How a rule came to its call. */
    interface Basis {
        /** The call, had the trades been worth so much more to us. */
        Money callIfWorthMore(Money difference);
    }

    /** Finds the group's status, and instructs what it calls for. */
    Decision decide(CallDay day);

    /** MA 1(2), 1(3)(c): whether the other party's figure enters the Net Exposure. */
    default boolean takesTheirFigure() {
        return true;
    }

    /** MA 1(3): Margin is owed back, and so counts, whether or not it is eligible. */
    default boolean countsIneligibleMargin() {
        return true;
    }

    /** MA 1(3)(b): a transfer that is required counts until it is complete, however late. */
    default boolean countsOverdueTransfers() {
        return true;
    }

    /** MA 2(3): a party gives back what it holds before it delivers anything. */
    default boolean returnsBeforeDelivering() {
        return true;
    }

    /** MA 3(a): whether eligible securities may replace securities without the holder's consent. */
    default boolean substitutesAsOfRight() {
        return true;
    }
}
