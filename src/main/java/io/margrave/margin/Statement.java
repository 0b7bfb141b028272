package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.Step.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The "calculation basis of the Adjusted Net Exposure", to which the other party is entitled (MA 2(1)). It holds the
 * very objects from which the group's result was taken, so it cannot differ from it.
 *
 * @param terms the group's own, or else its agreement's
 * @param dueDate of whatever is instructed today
 * @param open instructions of earlier dates that are not yet settled
 * @param reply absent unless they have called
 * @param basis absent under the annex
 */
public record Statement(
        Agreement agreement,
        CallTerms terms,
        Items items,
        NetExposure netExposure,
        Call call,
        DueDate dueDate,
        List<Substitution.Decision> substitutions,
        List<Instruction> open,
        @Nullable Reply reply,
        CallRule.@Nullable Basis basis) {
    public Statement(
            Agreement agreement,
            CallTerms terms,
            Items items,
            NetExposure netExposure,
            Call call,
            DueDate dueDate,
            List<Substitution.Decision> substitutions,
            List<Instruction> open,
            @Nullable Reply reply) {
        this(agreement, terms, items, netExposure, call, dueDate, substitutions, open, reply, null);
    }

    public Statement(
            Agreement agreement,
            CallTerms terms,
            Items items,
            NetExposure netExposure,
            Call call,
            DueDate dueDate,
            List<Substitution.Decision> substitutions,
            List<Instruction> open) {
        this(agreement, terms, items, netExposure, call, dueDate, substitutions, open, null);
    }

    Statement with(Call other) {
        return new Statement(agreement, terms, items, netExposure, other, dueDate, List.of(), open, null, basis);
    }

    /** The pending transfers that the call allows for; positive when we are to receive them. */
    public Money pendingCounted() {
        Figures figures = netExposure.figures();
        return agreement.callRule().countsOverdueTransfers()
                ? figures.pending()
                : figures.pending().minus(figures.overdue());
    }

    /** The annex's calculation, line by line, without the items that are nil. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        addItems(steps);
        addNetExposure(steps);
        if (call.status() == Status.RETURN_ALL) {
            addReturn(steps);
        } else {
            addCall(steps);
        }
        return steps;
    }

    private void addItems(List<Step> steps) {
        Items.TradeTotals trades = items.trades();
        if (trades.hasDerivatives()) {
            steps.add(new Step(Kind.DERIVATIVES, trades.derivatives()));
        }
        if (trades.hasFinancing()) {
            steps.add(new Step(Kind.THEIR_FINANCING_LIABILITIES, trades.theirLiabilities()));
            steps.add(new Step(
                    Kind.OUR_FINANCING_LIABILITIES, trades.ourLiabilities().negated()));
        }
        addUnlessNil(steps, Kind.DUE_TO_US, items.dueTo(Party.US));
        addUnlessNil(steps, Kind.DUE_TO_THEM, items.dueTo(Party.THEM).negated());
        addUnlessNil(steps, Kind.MARGIN_HELD_BY_THEM, items.marginHeldBy(Party.THEM));
        addUnlessNil(steps, Kind.MARGIN_HELD_BY_US, items.marginHeldBy(Party.US).negated());
        if (!netExposure.marginInLiabilities()) {
            steps.add(new Step(
                    Kind.POTENTIAL_FINAL_SETTLEMENT_AMOUNT,
                    netExposure.figures().potentialFinalSettlementAmount()));
        }
    }

    private void addNetExposure(List<Step> steps) {
        Figures figures = netExposure.figures();
        addUnlessNil(steps, Kind.PENDING, figures.pending().negated());
        if (netExposure.source() != NetExposure.Source.OURS) {
            steps.add(new Step(Kind.OWN_NET_EXPOSURE, figures.ownNetExposure()));
            addIfKnown(steps, Kind.THEIR_NET_EXPOSURE, figures.theirNetExposure());
        }
        Kind kind =
                switch (netExposure.source()) {
                    case OURS -> Kind.NET_EXPOSURE;
                    case THEIRS -> Kind.NET_EXPOSURE_OF_THEIR_AGENT;
                    case HALF_THE_DIFFERENCE -> Kind.NET_EXPOSURE_OF_BOTH_AGENTS;
                };
        steps.add(new Step(kind, figures.netExposure()));
        addUnlessNil(steps, Kind.INDEPENDENT_AMOUNT_US, terms.independentAmountUs());
        addUnlessNil(
                steps,
                Kind.INDEPENDENT_AMOUNT_THEM,
                terms.independentAmountThem().negated());
        steps.add(new Step(Kind.ADJUSTED_NET_EXPOSURE, figures.adjustedNetExposure()));
    }

    private void addCall(List<Step> steps) {
        addIfKnown(steps, Kind.THRESHOLD, call.threshold());
        if (call.excess() != null) {
            steps.add(new Step(Kind.EXCESS, call.excess()));
            steps.add(new Step(Kind.MINIMUM_TRANSFER, terms.minimumTransfer()));
        }
        if (call.status() == Status.CALL) {
            addUnlessNil(steps, Kind.ROUNDING, terms.rounding());
        }
        if (reply != null && !reply.call().amount().isZero()) {
            steps.add(new Step(Kind.THEIR_CALL, reply.call().amount()));
            addUnlessNil(steps, Kind.DISPUTED, reply.disputed());
        }
        steps.add(new Step(Kind.CALL, call.amount()));
    }

    private void addReturn(List<Step> steps) {
        // While one party has obligations left, only the other's Margin goes back.
        Party holder = Call.recipientOf(call.amount()).other();
        Money held = (items.hasObligations()
                        ? items.marginHeldBy(holder).times(holder.sign())
                        : netExposure.figures().marginBalance())
                .negated();
        if (!held.equals(call.amount())) {
            steps.add(new Step(Kind.MARGIN_TO_GO_BACK, held));
            steps.add(new Step(Kind.ALREADY_ON_ITS_WAY, call.amount().minus(held)));
        }
        steps.add(new Step(Kind.RETURN_OF_MARGIN, call.amount()));
    }

    private static void addUnlessNil(List<Step> steps, Kind kind, Money amount) {
        addIfKnown(steps, kind, amount.isZero() ? null : amount);
    }

    private static void addIfKnown(List<Step> steps, Kind kind, @Nullable Money amount) {
        if (amount != null) {
            steps.add(new Step(kind, amount));
        }
    }
}
