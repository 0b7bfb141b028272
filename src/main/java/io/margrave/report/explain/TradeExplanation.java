package io.margrave.report.explain;

import static io.margrave.report.format.Notation.ENGLISH;

import io.margrave.basics.Reject;
import io.margrave.csa.CreditSupportAnnex;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.input.trade.TradeColumns;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.report.format.Grid;
import io.margrave.valuation.Correction;
import io.margrave.valuation.Valuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A trade from its row to its value, or to the step at which it was rejected. */
public record TradeExplanation(Row row, LocalDate date, TradeWorking working) {

    public List<Grid> ofValued(Agreement agreement, GroupKey group, Valuation valuation) {
        List<Grid> grids = termsAndSteps();
        grids.get(0).note(valuation.trade().product().accept(new ProductClause()));
        valuation.corrections().forEach(correction -> grids.add(of(correction)));
        Grid result = new Grid("Result on " + date + ", in " + group, "LLR");
        if (valuation.method() == Valuation.Method.CONTRACT) {
            result.add("MA 1(3)", "Their Liabilities", ENGLISH.money(valuation.theirLiabilities()));
            result.add("MA 1(3)", "Our Liabilities", ENGLISH.money(valuation.ourLiabilities()));
        }
        grids.add(result.total("", "Value to us (" + valuation.method() + ")", ENGLISH.money(valuation.value()))
                .note(meaningOf(valuation.method())));
        return agreement.callRule() == CreditSupportAnnex.ISDA
                ? grids.stream().map(TradeExplanation::citingTheCsa).toList()
                : grids;
    }

    /** Trades are valued alike under both. What the annex defines in section 1, the CSA does in Paragraph 10. */
    private static Grid citingTheCsa(Grid grid) {
        UnaryOperator<String> cite = text -> text.replaceAll("(?<=^|\\()MA 1\\(\\d\\)", "CSA 10");
        Grid cited = new Grid(grid.title(), grid.alignment(), grid.headings().toArray(String[]::new));
        for (Grid.Row row : grid.rows()) {
            String[] cells = row.cells().toArray(String[]::new);
            cells[0] = cite.apply(cells[0]);
            if (row.total()) {
                cited.total(cells);
            } else {
                cited.add(cells);
            }
        }
        grid.notes().stream().map(cite).forEach(cited::note);
        return cited;
    }

    public List<Grid> ofRejected(Reject reject) {
        List<Grid> grids = termsAndSteps();
        grids.add(Grid.ofText("Rejected: " + reject.problem().code())
                .note(reject.problem().toString()));
        return grids;
    }

    private List<Grid> termsAndSteps() {
        Grid terms = new Grid("Terms, from " + row.file() + ", line " + row.line(), "LL");
        for (Column column : TradeColumns.SCHEMA.columns()) {
            String cell = row.peek(column);
            if (cell != null) {
                terms.add(column.name(), cell);
            }
        }
        List<Grid> grids = new ArrayList<>(List.of(terms));
        grids.addAll(working.grids());
        return grids;
    }

    private static Grid of(Correction correction) {
        String clause = "IR 4(10)";
        return new Grid("Correction of the payment of " + correction.payment().date(), "LLR")
                .add(clause, "Amount as it was paid", ENGLISH.money(correction.oldAmount()))
                .add(clause, "Amount with the corrected fixing", ENGLISH.money(correction.newAmount()))
                .add(clause, "Difference", ENGLISH.money(correction.difference()))
                .add(clause, "Interest on it, at cost of funds", ENGLISH.money(correction.interest()))
                .total(
                        clause,
                        correction.settled() ? "Settled, so no longer due" : "Counts as an amount due",
                        ENGLISH.money(correction.amountDue()))
                .note(correction.index() + " of " + correction.fixingDate() + " was corrected on "
                        + correction.published() + ". Notice is due by " + correction.noticeDue() + ".");
    }

    private static String meaningOf(Valuation.Method method) {
        return switch (method) {
            case MODEL -> "The present values in the Base Currency, added up and rounded once.";
            case QUOTATION -> "The mean of the quotations, in the Base Currency, replaces the model.";
            case CONTRACT -> "Their Liabilities less ours.";
            case NOT_LIVE -> "The trade is not live on the valuation date.";
        };
    }
}
