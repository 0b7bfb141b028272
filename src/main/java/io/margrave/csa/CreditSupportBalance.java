package io.margrave.csa;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.CallTerms;

/**
 * What one party should hold, what it does hold, and the transfer between the two (Paragraph 2).
 *
 * @param required the Credit Support Amount
 * @param held the Value of its Credit Support Balance, with the transfers that are pending and not overdue
 */
public record CreditSupportBalance(Party holder, Money required, Money held, CallTerms terms) {
    /** Paragraph 10, "Credit Support Amount". The exposure is ours. */
    static CreditSupportBalance of(Party holder, Money exposure, Money held, CallTerms terms) {
        Money required = exposure.plus(terms.independentAmountUs())
                .minus(terms.independentAmountThem())
                .times(holder.sign())
                .minus(terms.threshold(holder));
        return new CreditSupportBalance(
                holder, required.signum() > 0 ? required : Money.zero(held.currency()), held, terms);
    }

    /** The Delivery Amount (2(a)) or, if it is negative, the Return Amount (2(b)). */
    public Money shortfall() {
        return required.minus(held);
    }

    public boolean isReturn() {
        return shortfall().signum() < 0;
    }

    public Party provider() {
        return isReturn() ? holder : holder.other();
    }

    public Money minimum() {
        return terms.minimumTransferBy(provider());
    }

    /** Nothing unless the amount equals or exceeds the minimum. Then a delivery rounds up, and a return down. */
    public Money transfer() {
        Money shortfall = shortfall();
        if (shortfall.abs().compareTo(minimum()) < 0) {
            return Money.zero(held.currency());
        }
        long multiple = Math.max(1, terms.rounding().minorUnits());
        return shortfall
                .plus(new Money(held.currency(), Math.floorMod(-shortfall.minorUnits(), multiple)))
                .abs();
    }

    public Money transferBy(Party party) {
        return provider() == party ? transfer() : Money.zero(held.currency());
    }
}
