package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.time.LocalDate;
import java.util.List;

/**
 * What a group's Net Exposure is made of. Each item is already rounded, in the Base Currency.
 *
 * @param holdings in the order in which they would be given back
 */
public record Items(
        TradeTotals trades,
        List<ValuedHolding> holdings,
        List<AmountDue.Valued> amountsDue,
        List<PendingCall> pending) {

    /**
     * The group's trades, added up.
     *
     * @param hasFinancing whether there is a repo or a securities loan, live or not
     * @param hasObligations whether a trade is live or yet to start, or a corrected payment is unsettled
     * @param derivatives the sum of their values
     * @param ourLiabilities under repos and loans alone
     * @param correctionsDueToUs unsettled differences, with interest, from corrected fixings (IR 4(10))
     */
    public record TradeTotals(
            boolean hasDerivatives,
            boolean hasFinancing,
            boolean hasObligations,
            Money derivatives,
            Money ourLiabilities,
            Money theirLiabilities,
            Money correctionsDueToUs,
            Money correctionsDueToThem) {

        static TradeTotals of(GroupSums sums, Currency baseCurrency) {

            return new TradeTotals(
                    sums.hasDerivatives(),
                    sums.hasFinancing(),
                    sums.hasObligations(),
                    new Money(baseCurrency, sums.derivatives()),
                    new Money(baseCurrency, sums.ourLiabilities()),
                    new Money(baseCurrency, sums.theirLiabilities()),
                    new Money(baseCurrency, sums.correctionsDueToUs()),
                    new Money(baseCurrency, sums.correctionsDueToThem()));
        }
    }

    /** MA 2(7): whether anything is left for Margin to secure. */
    public boolean hasObligations() {
        return trades.hasObligations() || !amountsDue.isEmpty();
    }

    /** After interest and Valuation Percentages. */
    public Money marginHeldBy(Party holder) {
        Money held = zero();
        for (ValuedHolding holding : holdings) {
            if (holding.line().holder() == holder) {
                held = held.plus(holding.line().marginValue());
            }
        }
        return held;
    }

    /** Unpaid amounts, Distributions and unsettled corrections, with their interest. */
    public Money dueTo(Party creditor) {
        Money due = creditor == Party.US ? trades.correctionsDueToUs() : trades.correctionsDueToThem();
        for (AmountDue.Valued item : amountsDue) {
            if (item.amountDue().owedTo() == creditor) {
                due = due.plus(item.value().times(creditor.sign()));
            }
        }
        return due;
    }

    Money pendingTotal() {
        Money total = zero();
        for (PendingCall call : pending) {
            total = total.plus(call.amount());
        }
        return total;
    }

    Money overdueOn(LocalDate date) {
        Money total = zero();
        for (PendingCall call : pending) {
            total = call.isOverdueOn(date) ? total.plus(call.amount()) : total;
        }
        return total;
    }

    private Money zero() {
        return Money.zero(trades.derivatives().currency());
    }
}
