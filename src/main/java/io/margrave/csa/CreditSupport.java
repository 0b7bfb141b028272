package io.margrave.csa;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.CallRule;
import io.margrave.margin.CallTerms;
import io.margrave.margin.Status;
import java.util.List;

/**
 * Both parties' balances under Paragraph 2. Each is tested by itself, so one day may have two transfers.
 *
 * @param exposure ours: the trades' values and the amounts due
 */
public record CreditSupport(Money exposure, CreditSupportBalance ours, CreditSupportBalance theirs)
        implements CallRule.Basis {
    static CreditSupport of(Money exposure, Money heldByUs, Money heldByThem, CallTerms terms) {
        return new CreditSupport(
                exposure,
                CreditSupportBalance.of(Party.US, exposure, heldByUs, terms),
                CreditSupportBalance.of(Party.THEM, exposure, heldByThem, terms));
    }

    public List<CreditSupportBalance> balances() {
        return List.of(ours, theirs);
    }

    public CreditSupportBalance heldBy(Party holder) {
        return holder == Party.US ? ours : theirs;
    }

    public Money transferBy(Party provider) {
        return ours.transferBy(provider).plus(theirs.transferBy(provider));
    }

    /** Positive when we receive. */
    Money amount() {
        return transferBy(Party.THEM).minus(transferBy(Party.US));
    }

    Status status() {
        if (!ours.transfer().isZero() || !theirs.transfer().isZero()) {
            return Status.CALL;
        }
        if (!ours.shortfall().isZero() || !theirs.shortfall().isZero()) {
            return Status.BELOW_MINIMUM;
        }
        CallTerms terms = ours.terms();
        Money unsecured = exposure.plus(terms.independentAmountUs())
                .minus(terms.independentAmountThem())
                .minus(ours.held())
                .plus(theirs.held());
        return unsecured.isZero() ? Status.FLAT : Status.WITHIN_THRESHOLD;
    }

    @Override
    public Money callIfWorthMore(Money difference) {
        return of(exposure.plus(difference), ours.held(), theirs.held(), ours.terms())
                .amount();
    }
}
