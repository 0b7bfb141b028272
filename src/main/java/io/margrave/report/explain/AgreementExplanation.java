package io.margrave.report.explain;

import io.margrave.basics.Reject;
import io.margrave.collateral.Dispute;
import io.margrave.collateral.LedgerEntry;
import io.margrave.csa.CreditSupportAnnex;
import io.margrave.input.job.JobFile.Language;
import io.margrave.margin.Agreement;
import io.margrave.margin.Statement;
import io.margrave.margin.Substitution;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.StatementGrids;
import io.margrave.report.agreement.Wording;
import io.margrave.report.format.Grid;
import io.margrave.report.format.Notation;
import java.util.ArrayList;
import java.util.List;

/** An agreement's statements as a notice has them, and what only the desk should see: rejects and requests. */
public final class AgreementExplanation {
    private final StatementGrids statements;
    private final List<Grid> grids = new ArrayList<>();

    private AgreementExplanation(Agreement agreement) {
        statements = new StatementGrids(new Wording(Language.EN).under(agreement));
    }

    public static List<Grid> of(AgreementDay.WithRejects found) {
        AgreementExplanation explanation = new AgreementExplanation(found.day().agreement());
        explanation.addHeading(found.day());
        found.checked().forEach(group -> explanation.grids.add(ControlGrids.findings(group)));
        found.day().groups().forEach(explanation::addGroup);
        found.checked().forEach(group -> explanation.grids.addAll(ControlGrids.move(group)));
        explanation.addLedger(found);
        if (found.day().isHeld()) {
            explanation.addRejects(found.rejects());
        }
        explanation.grids.removeIf(Grid::isEmpty);
        return explanation.grids;
    }

    private void addHeading(AgreementDay day) {
        Agreement agreement = day.agreement();
        String counterparty = agreement.counterparty() == null ? "" : " with " + agreement.counterparty();
        Grid heading = Grid.ofText("Agreement " + agreement.id() + counterparty + ", on " + day.date())
                .note((agreement.callRule() == CreditSupportAnnex.ISDA ? "ISDA Credit Support Annex. " : "")
                        + "Grouping " + agreement.grouping() + ", Valuation Agent " + agreement.valuationAgent()
                        + ", calendar " + agreement.calendar() + ".")
                .note("Amounts are in " + agreement.baseCurrency() + ", and positive in our favour.");
        grids.add(day.groups().isEmpty() ? heading.note("It has no trades, Margin or amounts due.") : heading);
    }

    private void addGroup(AgreementDay.Group group) {
        Grid heading = Grid.ofText(
                "Group " + group.id() + ": " + group.result().exposure().status());
        Statement statement = group.result().statement();
        if (statement == null) {
            grids.add(heading.note("Rejected rows that belong, or may belong, to it: "
                    + group.result().exposure().rejectCount()
                    + ". It gets no figures and no call until they are mended."));
            return;
        }
        grids.add(heading.note("Trades: " + group.result().exposure().tradeCount() + "."));
        grids.addAll(statements.of(statement, group));
        grids.add(statements.instructions("transfers", group.result().instructions()));
        grids.add(statements.instructions("open", statement.open()));
        Grid requests = Grid.ofText("Substitutions");
        for (Substitution.Decision decision : statement.substitutions()) {
            requests.note(decision.request().origin() + ": the substitution of "
                    + decision.request().newAsset().name() + " for "
                    + decision.request().oldAsset().name() + " "
                    + decision.outcome().text() + ".");
        }
        grids.add(requests);
    }

    private void addLedger(AgreementDay.WithRejects found) {
        Notation notation = Notation.ENGLISH;
        Grid booked = new Grid(
                "Booked in the ledger", "LLLLLRL", "Group", "Date", "Kind", "Holder", "Asset", "Quantity", "Source");
        for (LedgerEntry entry : found.movements()) {
            booked.add(
                    entry.key().groupId(),
                    notation.date(entry.date()),
                    entry.kind().name(),
                    entry.holder().name(),
                    entry.asset(),
                    notation.quantity(entry.quantity()),
                    entry.cause().source());
        }
        Grid disputes =
                new Grid("Disputes", "LLLRRL", "Group", "Raised by", "Since", "Business Days", "Amount", "EMIR");
        for (Dispute dispute : found.disputes()) {
            String flag = Boolean.TRUE.equals(dispute.reportable())
                    ? "reportable"
                    : dispute.isPastFiveDays() ? "past 5 Business Days" : "";
            disputes.add(
                    dispute.key().groupId(),
                    dispute.raisedBy().name(),
                    notation.date(dispute.firstDate()),
                    notation.number(dispute.businessDays()),
                    notation.amount(dispute.amount()),
                    flag);
        }
        grids.addAll(List.of(booked, disputes));
    }

    private void addRejects(List<Reject> rejects) {
        Grid grid = Grid.ofText("Rejects");
        rejects.forEach(reject -> grid.note(reject.problem().toString()));
        grids.add(grid);
    }
}
