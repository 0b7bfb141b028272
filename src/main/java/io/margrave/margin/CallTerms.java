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
 * @param minimumTransferUs the minimum when we transfer; under the annex, always {@code minimumTransfer}
 */
public record CallTerms(
        Money thresholdUs,
        Money thresholdThem,
        Money minimumTransfer,
        Money independentAmountUs,
        Money independentAmountThem,
        Money rounding,
        Money minimumTransferUs,
        Money minimumTransferThem) {
    /** With one minimum for both parties. */
    public CallTerms(
            Money thresholdUs,
            Money thresholdThem,
            Money minimumTransfer,
            Money independentAmountUs,
            Money independentAmountThem,
            Money rounding) {
        this(
                thresholdUs,
                thresholdThem,
                minimumTransfer,
                independentAmountUs,
                independentAmountThem,
                rounding,
                minimumTransfer,
                minimumTransfer);
    }

    public Money minimumTransferBy(Party provider) {
        return provider == Party.US ? minimumTransferUs : minimumTransferThem;
    }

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
                ? new CallTerms(
                        thresholdUs,
                        thresholdThem,
                        minimumTransfer,
                        zero,
                        zero,
                        rounding,
                        minimumTransferUs,
                        minimumTransferThem)
                : this;
    }
}
