package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import org.jspecify.annotations.Nullable;

/**
 * Whether Margin is to be transferred, and how much (MA 2(6)).
 *
 * @param threshold the Margin Recipient's Exposure Threshold, if it came to be tested
 * @param excess by how much the Adjusted Net Exposure exceeds the threshold, if it does; always positive
 * @param amount positive when we receive
 */
public record Call(Status status, @Nullable Money threshold, @Nullable Money excess, Money amount) {

    /** A status that thresholds have no part in. */
    static Call of(Status status, Money amount) {
        return new Call(status, null, null, amount);
    }

    /**
     * [reading] The threshold is tested on the exposure net of Margin held, in both directions. The minimum is tested
     * on the excess itself, before it is rounded, and whatever asset will meet it.
     */
    public static Call on(Money adjustedNetExposure, CallTerms terms) {
        Money nothing = Money.zero(adjustedNetExposure.currency());
        if (adjustedNetExposure.isZero()) {
            return of(Status.FLAT, nothing);
        }
        Party recipient = recipientOf(adjustedNetExposure);
        Money threshold = terms.threshold(recipient);
        Money excess = adjustedNetExposure.abs().minus(threshold);
        if (excess.signum() <= 0) {
            return new Call(Status.WITHIN_THRESHOLD, threshold, null, nothing);
        }
        if (excess.compareTo(terms.minimumTransfer()) <= 0) {
            return new Call(Status.BELOW_MINIMUM, threshold, excess, nothing);
        }
        return new Call(
                Status.CALL,
                threshold,
                excess,
                roundedUp(excess, terms.rounding()).times(recipient.sign()));
    }

    /** MA 1(2): a positive amount is one that we receive. */
    static Party recipientOf(Money amount) {
        return amount.signum() > 0 ? Party.US : Party.THEM;
    }

    private static Money roundedUp(Money excess, Money multiple) {
        return multiple.isZero()
                ? excess
                : excess.plus(new Money(excess.currency(), Math.floorMod(-excess.minorUnits(), multiple.minorUnits())));
    }
}
