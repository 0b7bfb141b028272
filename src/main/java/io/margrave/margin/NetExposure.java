package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.margin.Exposure.Figures;
import io.margrave.trade.ProductType.Family;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * From a group's items to its Adjusted Net Exposure (MA 1). Positive figures are in our favour.
 *
 * @param marginInLiabilities whether Margin and amounts due count among the Liabilities, or else in the Potential
 *     Final Settlement Amount
 */
public record NetExposure(Figures figures, Source source, boolean marginInLiabilities) {

    /** Whose calculation is the Net Exposure (MA 1(2), 1(3)(c)). */
    public enum Source {
        OURS,
        THEIRS,
        HALF_THE_DIFFERENCE;

        /** [reading] Until the other party's figure is known, ours stands, whoever is Valuation Agent. */
        static Source of(ValuationAgent agent, boolean theirsIsKnown) {
            if (!theirsIsKnown || agent == ValuationAgent.US) {
                return OURS;
            }
            return agent == ValuationAgent.THEM ? THEIRS : HALF_THE_DIFFERENCE;
        }
    }

    static NetExposure of(
            GroupKey key, Items items, Agreement agreement, @Nullable Money theirs, CallTerms terms, LocalDate date) {
        Items.TradeTotals trades = items.trades();
        Money heldByUs = items.marginHeldBy(Party.US);
        Money heldByThem = items.marginHeldBy(Party.THEM);
        Money dueToUs = items.dueTo(Party.US);
        Money dueToThem = items.dueTo(Party.THEM);

        // 1(3): both "Liabilities" and "Potential Final Settlement Amount" take in Margin. [reading] It counts once.
        boolean marginInLiabilities = marginInLiabilities(key, trades);
        Money settlementAmount = trades.derivatives();
        Money ourLiabilities = trades.ourLiabilities();
        Money theirLiabilities = trades.theirLiabilities();
        Money weOwe = heldByUs.plus(dueToThem);
        Money theyOwe = heldByThem.plus(dueToUs);
        if (marginInLiabilities) {
            ourLiabilities = ourLiabilities.plus(weOwe);
            theirLiabilities = theirLiabilities.plus(theyOwe);
        } else {
            settlementAmount = settlementAmount.plus(theyOwe).minus(weOwe);
        }

        // 1(3), "Net Exposure": (a) the aggregate of (I) and (II), (b) less calls not yet met, (c) between two agents.
        Money pending = items.pendingTotal();
        Money own =
                theirLiabilities.minus(ourLiabilities).plus(settlementAmount).minus(pending);
        Source source = Source.of(
                agreement.valuationAgent(),
                theirs != null && agreement.callRule().takesTheirFigure());
        Money overdue = items.overdueOn(date);
        Money ours = agreement.callRule().countsOverdueTransfers() ? own : own.plus(overdue);
        Money net = theirs == null ? ours : between(ours, theirs, source);

        // 1(1), "Adjusted Net Exposure".
        Money adjusted = net.plus(terms.independentAmountUs()).minus(terms.independentAmountThem());

        Figures figures = new Figures(
                settlementAmount,
                ourLiabilities,
                theirLiabilities,
                dueToUs.minus(dueToThem),
                heldByUs.minus(heldByThem),
                pending,
                overdue,
                own,
                theirs,
                net,
                adjusted);
        return new NetExposure(figures, source, marginInLiabilities);
    }

    private static boolean marginInLiabilities(GroupKey key, Items.TradeTotals trades) {
        if (trades.hasFinancing() || trades.hasDerivatives()) {
            return trades.hasFinancing();
        }
        return key.groupId().equals(Family.REPOS.name()) || key.groupId().equals(Family.LOANS.name());
    }

    /** Each party's figure is positive when that party would receive. */
    private static Money between(Money ours, Money theirs, Source source) {
        return switch (source) {
            case OURS -> ours;
            case THEIRS -> theirs.negated();
            case HALF_THE_DIFFERENCE ->
                Money.of(ours.currency(), ours.minus(theirs).toReal().times(Real.ratio(1, 2)));
        };
    }
}
