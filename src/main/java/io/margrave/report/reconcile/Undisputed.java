package io.margrave.report.reconcile;

import io.margrave.basics.Money;
import io.margrave.margin.Call;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.Statement;

/**
 * The part of a call that both parties' values support. The annex has no clause on disputes, so this is market practice.
 *
 * @param onTheirValues the call that their trade values give, with our Margin, pending calls and terms
 */
record Undisputed(Money ourCall, Money onTheirValues) {

    static Undisputed of(Statement statement, Money difference) {
        Call ours = statement.call();
        boolean valuesDecide =
                switch (ours.status()) {
                    case CALL, BELOW_MINIMUM, WITHIN_THRESHOLD -> true;
                    // We see nothing to secure, which stands unless their values say otherwise.
                    case FLAT, RETURN_ALL -> !difference.isZero();
                    case NOT_VALUATION_DATE, HELD, REVIEW -> false;
                };
        if (!valuesDecide) {
            return new Undisputed(ours.amount(), ours.amount());
        }
        if (statement.basis() != null) {
            return new Undisputed(ours.amount(), statement.basis().callIfWorthMore(difference));
        }
        Figures figures = statement.netExposure().figures();
        Money independentAmounts = figures.adjustedNetExposure().minus(figures.netExposure());
        Money adjusted = figures.ownNetExposure().plus(difference).plus(independentAmounts);
        return new Undisputed(
                ours.amount(), Call.on(adjusted, statement.terms()).amount());
    }

    /** The lesser of the two calls, and nothing if they run in opposite directions. */
    Money amount() {
        if (ourCall.signum() != onTheirValues.signum()) {
            return Money.zero(ourCall.currency());
        }
        return ourCall.abs().compareTo(onTheirValues.abs()) <= 0 ? ourCall : onTheirValues;
    }

    Money disputed() {
        return ourCall.minus(amount());
    }
}
