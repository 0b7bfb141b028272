package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;

/**
 * The amounts that shape a group's call (MA 1(1), 2(6)). All are in the Base Currency, and zero unless agreed.
 *
 * @param thresholdUs the Exposure Threshold when we are the Margin Recipient
 * @param independentAmountUs the Independent Amount in our favour
 * @param rounding a call is rounded up to a multiple of this, unless it is zero
 */
public record CallTerms(
        Money thresholdUs,
        Money thresholdThem,
        Money minimumTransfer,
        Money independentAmountUs,
        Money independentAmountThem,
        Money rounding) {

    public static CallTerms none(Currency baseCurrency) {
        Money zero = Money.zero(baseCurrency);
        return new CallTerms(zero, zero, zero, zero, zero, zero);
    }

    public Money threshold(Party recipient) {
        return recipient == Party.US ? thresholdUs : thresholdThem;
    }

    public boolean hasIndependentAmounts() {
        return !independentAmountUs.isZero() || !independentAmountThem.isZero();
    }

    CallTerms withoutIndependentAmounts() {
        Money zero = Money.zero(rounding.currency());
        return hasIndependentAmounts()
                ? new CallTerms(thresholdUs, thresholdThem, minimumTransfer, zero, zero, rounding)
                : this;
    }
}
