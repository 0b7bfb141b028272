package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.Exposure.Figures;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The annex's own rule for what is to be transferred (MA 2). It is all that lies between the figures and the call. */
record AnnexCall(
        Agreement agreement,
        CallTerms terms,
        Items items,
        Figures figures,
        GroupSums sums,
        GroupRows rows,
        Composition composition,
        LocalDate today) {
    /** The day's call, with our answer if they have made one. */
    record Decision(Call call, @Nullable Reply reply) {}

    /**
     * Finds the first {@link Status} that applies, and instructs what it calls for.
     *
     * @param trial gives the Market Value of the transfers that would meet an amount, and instructs nothing
     */
    Decision decide(Lots lots, Instructions instructions, UnaryOperator<Money> trial) {
        boolean valuationDate = agreement.valuationDates().include(today, agreement.calendar());
        if (valuationDate && ReturnOfMargin.appliesTo(items)) {
            return answering(Call.of(
                    Status.RETURN_ALL, ReturnOfMargin.instruct(figures.pending(), rows.open, lots, instructions)));
        }
        if (!items.pending().isEmpty()) {
            lots.setAside(items.pending());
        }
        if (!valuationDate) {
            return answering(nothing(Status.NOT_VALUATION_DATE));
        }
        Call own = items.hasObligations() ? onExposure(trial) : nothing(Status.FLAT);
        for (Party provider : Party.values()) {
            if (!items.holdings().isEmpty() && hasNoObligation(provider)) {
                // MA 2(7). A call for more than this gives it back as well.
                List<Lot> provided = lots.heldBy(provider.other());
                Money value = ReturnOfMargin.valueOf(provided, agreement.baseCurrency());
                if (value.signum() == provider.sign()
                        && value.minus(own.amount()).signum() == provider.sign()) {
                    ReturnOfMargin.giveBack(provided, instructions);
                    return answering(Call.of(Status.RETURN_ALL, value));
                }
            }
        }
        Reply reply = answering(own).reply();
        Call call = reply == null || reply.agreed().isZero()
                ? own
                : new Call(
                        Status.CALL,
                        own.threshold(),
                        own.excess(),
                        reply.agreed().negated());
        if (call.status() == Status.CALL) {
            composition.meet(call.amount(), agreement, lots, instructions);
        }
        return new Decision(call, reply);
    }

    private Call onExposure(UnaryOperator<Money> trial) {
        if (agreement.elections().minimumBasis() == Elections.MinimumBasis.EXCESS) {
            return Call.on(figures.adjustedNetExposure(), terms);
        }
        Money zero = Money.zero(agreement.baseCurrency());
        Call call = Call.on(
                figures.adjustedNetExposure(),
                new CallTerms(terms.thresholdUs(), terms.thresholdThem(), zero, zero, zero, terms.rounding()));
        return call.status() == Status.CALL && trial.apply(call.amount()).compareTo(terms.minimumTransfer()) <= 0
                ? new Call(Status.BELOW_MINIMUM, call.threshold(), call.excess(), zero)
                : call;
    }

    private boolean hasNoObligation(Party party) {
        return !sums.isObliged(party) && items.dueTo(party.other()).isZero();
    }

    private Decision answering(Call own) {
        Reply.TheirCall theirs = rows.theirCall;
        Money tolerance = own.status() == Status.RETURN_ALL || theirs == null
                ? Money.zero(agreement.baseCurrency())
                : agreement.disputeTolerance();
        return new Decision(own, theirs == null ? null : Reply.to(theirs, own, tolerance));
    }

    private Call nothing(Status status) {
        return Call.of(status, Money.zero(agreement.baseCurrency()));
    }
}
