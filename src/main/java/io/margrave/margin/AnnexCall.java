package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.CallRule.Decision;
import io.margrave.margin.Exposure.Figures;
import java.util.List;

/** The annex's own rule for what is to be transferred (MA 2). It is all that lies between the figures and the call. */
record AnnexCall(CallDay day, Agreement agreement, CallTerms terms, Items items, Figures figures) {
    static AnnexCall of(CallDay day) {
        return new AnnexCall(
                day, day.agreement, day.terms(), day.items(), day.netExposure().figures());
    }

    /** Finds the first {@link Status} that applies, and instructs what it calls for. */
    Decision decide() {
        Lots lots = day.lots();
        Instructions instructions = day.instructions();
        boolean valuationDate = day.isValuationDate();
        if (valuationDate && ReturnOfMargin.appliesTo(items)) {
            return answering(Call.of(
                    Status.RETURN_ALL, ReturnOfMargin.instruct(figures.pending(), day.rows.open, lots, instructions)));
        }
        if (!items.pending().isEmpty()) {
            lots.setAside(items.pending());
        }
        if (!valuationDate) {
            return answering(nothing(Status.NOT_VALUATION_DATE));
        }
        Call own = items.hasObligations() ? onExposure() : nothing(Status.FLAT);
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
        Reply reply = day.replyGiven(own);
        Call call = reply == null || reply.agreed().isZero()
                ? own
                : new Call(
                        Status.CALL,
                        own.threshold(),
                        own.excess(),
                        reply.agreed().negated());
        if (call.status() == Status.CALL) {
            day.shared.composition().meet(call.amount(), agreement, lots, instructions);
        }
        return new Decision(call, reply, null);
    }

    private Call onExposure() {
        if (agreement.elections().minimumBasis() == Elections.MinimumBasis.EXCESS) {
            return Call.on(figures.adjustedNetExposure(), terms);
        }
        Money zero = Money.zero(agreement.baseCurrency());
        Call call = Call.on(
                figures.adjustedNetExposure(),
                new CallTerms(terms.thresholdUs(), terms.thresholdThem(), zero, zero, zero, terms.rounding()));
        return call.status() == Status.CALL
                        && day.marketValueToMeet(call.amount()).compareTo(terms.minimumTransfer()) <= 0
                ? new Call(Status.BELOW_MINIMUM, call.threshold(), call.excess(), zero)
                : call;
    }

    private boolean hasNoObligation(Party party) {
        return !day.sums.isObliged(party) && items.dueTo(party.other()).isZero();
    }

    private Decision answering(Call own) {
        return new Decision(own, day.replyGiven(own), null);
    }

    private Call nothing(Status status) {
        return Call.of(status, Money.zero(agreement.baseCurrency()));
    }
}
