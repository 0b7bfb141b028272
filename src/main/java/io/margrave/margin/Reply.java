package io.margrave.margin;

import io.margrave.basics.Money;
import org.jspecify.annotations.Nullable;

/**
 * Our answer to their call. Amounts are in the Base Currency, and never negative.
 *
 * @param ownFigure what we would transfer by our own calculation
 */
public record Reply(TheirCall call, Money ownFigure, Money agreed) {
    /** What they ask us to transfer. */
    public record TheirCall(Money amount, @Nullable String reference) {}

    /** [reading] The tolerance never turns a call of ours into a transfer to them. */
    static Reply to(TheirCall call, Call own, Money tolerance) {
        Money figure = own.amount().signum() < 0 ? own.amount().abs() : Money.zero(tolerance.currency());
        boolean mayTransfer = own.amount().signum() <= 0 && own.status() != Status.NOT_VALUATION_DATE;
        boolean nearEnough = mayTransfer && call.amount().compareTo(figure.plus(tolerance)) <= 0;
        return new Reply(call, figure, nearEnough ? call.amount() : figure);
    }

    public Money disputed() {
        return call.amount().minus(agreed);
    }
}
