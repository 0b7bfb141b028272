package io.margrave.margin;

import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import java.time.LocalDate;

/** What the desk should look at in a group, though its figures stand. */
final class MarginWarnings {
    private final Warnings warnings;
    private final LocalDate today;

    MarginWarnings(Warnings warnings, LocalDate today) {
        this.warnings = warnings;
        this.today = today;
    }

    void of(GroupKey key, Statement statement) {
        if (statement.agreement().valuationAgent() == ValuationAgent.THEM
                && statement.agreement().callRule().takesTheirFigure()
                && statement.netExposure().source() == NetExposure.Source.OURS) {
            warnings.add(
                    MarginCode.THEIR_EXPOSURE_MISSING,
                    "They alone are Valuation Agent of agreement " + key.agreementId()
                            + ", but their-exposures lacks a group of it. Our own Net Exposure is used there.");
        }
        Items.TradeTotals trades = statement.items().trades();
        if (statement.call().status() == Status.RETURN_ALL && !trades.hasDerivatives() && !trades.hasFinancing()) {
            warnings.add(
                    MarginCode.RETURN_WITHOUT_TRADES,
                    "All Margin of " + key + " is to go back, and the book has no trade in that group, not even a"
                            + " finished one. Check that the group's name is right and that no trades are missing.");
        }
        ofOverdue(key, statement);
        ofSubstitutions(key, statement);
    }

    private void ofOverdue(GroupKey key, Statement statement) {
        String remedy = statement.agreement().callRule().countsOverdueTransfers()
                ? ""
                : " It no longer counts, so what is still needed is called afresh. Record it as MET and rerun, or as"
                        + " CANCELLED, or the same Margin may move twice.";
        for (PendingCall call : statement.items().pending()) {
            if (call.isOverdueOn(today)) {
                warnings.add(
                        MarginCode.OVERDUE_CALL,
                        "In " + key + ", " + call.amount().abs() + " was due from " + call.provider() + " on "
                                + call.dueDate() + ", and is not marked as met." + remedy);
            }
        }
        for (Instruction open : statement.open()) {
            // A call that nets to nothing is not among the pending ones.
            boolean lapsedUnseen = !remedy.isEmpty()
                    && statement.items().pending().stream().noneMatch(call -> call.isOverdueOn(today));
            if ((!open.countsTowardsCall() || lapsedUnseen) && open.dueDate().isBefore(today)) {
                warnings.add(
                        MarginCode.OVERDUE_INSTRUCTION,
                        "In " + key + ", the " + open.action() + " instruction " + open.id() + " was due on "
                                + open.dueDate() + ", and is not marked as met."
                                + (open.countsTowardsCall() ? remedy : ""));
            }
        }
    }

    private void ofSubstitutions(GroupKey key, Statement statement) {
        for (ValuedHolding holding : statement.items().holdings()) {
            if (!holding.line().eligible()) {
                warnings.add(
                        MarginCode.INELIGIBLE_MARGIN,
                        "Under agreement " + key.agreementId() + ", "
                                + holding.line().asset() + " is held but is not"
                                + " eligible. It counts"
                                + (statement.agreement().callRule().countsIneligibleMargin() ? "" : " as nothing")
                                + "; have it substituted, or list it in eligibility.");
            }
        }
        for (Substitution.Decision decision : statement.substitutions()) {
            if (decision.outcome() != Substitution.Outcome.INSTRUCTED) {
                notInstructed(decision.request(), decision.outcome());
            }
        }
    }

    private void notInstructed(SubstitutionRequest request, Substitution.Outcome outcome) {
        warnings.add(
                MarginCode.SUBSTITUTION_NOT_INSTRUCTED,
                "The substitution in " + request.origin() + " " + outcome.text() + ".");
    }

    void ofMarginAlreadyGone(Instruction open) {
        warnings.add(
                MarginCode.SETTLEMENT_MISSING,
                "In " + open.key() + ", instruction " + open.id() + " gives back more " + open.asset()
                        + " than collateral still shows. If it was met, say so in settlements, or it counts twice.");
    }

    /** Such rows have no effect, which may be a slip in the group's name. */
    void ofRowsWithoutGroup(GroupKey key, GroupRows rows) {
        if (rows.theirNetExposure != null && !rows.theirNetExposure.isZero()) {
            warnings.add(
                    MarginCode.THEIR_EXPOSURE_UNMATCHED,
                    "They give a Net Exposure of " + rows.theirNetExposure + " for " + key
                            + ", in which we have nothing. Check the group's name, and reconcile the trades.");
        }
        if (rows.callTerms != null) {
            warnings.add(
                    MarginCode.GROUP_TERMS_UNUSED,
                    "The groups table has terms for " + key + ", in which there is nothing.");
        }
        for (SubstitutionRequest request : rows.substitutions) {
            notInstructed(request, Substitution.Outcome.NOT_HELD);
        }
    }
}
