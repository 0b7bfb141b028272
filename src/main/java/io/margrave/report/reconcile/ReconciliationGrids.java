package io.margrave.report.reconcile;

import static io.margrave.report.format.Notation.ENGLISH;

import io.margrave.basics.Money;
import io.margrave.margin.Statement;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.format.Grid;
import io.margrave.report.format.Top;
import io.margrave.report.reconcile.Reconciliation.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Sets out a reconciliation: the breaks, largest first, and then what they mean for each call.
 *
 * @param limit of the rows in each list
 */
public record ReconciliationGrids(Reconciliation result, int limit) {

    public List<Grid> grids() {
        List<Grid> grids = new ArrayList<>(List.of(
                heading(),
                pairs("Values that differ", result.different),
                pairs("Trades that only we have", result.onlyOurs),
                pairs("Trades that only they have", result.onlyTheirs),
                rejects(),
                calls()));
        grids.removeIf(Grid::isEmpty);
        return grids;
    }

    private Grid heading() {
        AgreementDay day = result.day;
        Grid grid = new Grid("Agreement " + day.agreement().id() + ", on " + day.date(), "LR")
                .add("Trades that agree", ENGLISH.number(result.agreed))
                .add("Values that differ", ENGLISH.number(result.different.size()))
                .add("Only we have", ENGLISH.number(result.onlyOurs.size()))
                .add("Only they have", ENGLISH.number(result.onlyTheirs.size()))
                .note("Amounts below are in " + day.agreement().baseCurrency() + ", and positive in our favour.");
        return grid.note(signs());
    }

    private String signs() {
        long ours = result.evidence.countFor(Sign.OURS);
        String evidence = " Of the trades that show it, " + ENGLISH.number(ours) + " have our sign and "
                + ENGLISH.number(result.evidence.countFor(Sign.THEIRS)) + " the opposite.";
        if (result.sign == Sign.OURS) {
            return "Reversed sign convention: their file is read as positive in OUR favour." + evidence;
        }
        return "Their file is read as positive in their favour." + (ours > 0 ? evidence : "");
    }

    private Grid pairs(String title, List<Pair> pairs) {
        Grid grid = new Grid(title, "LLRRR", "Trade", "Group", "Our value", "Their value", "Difference");
        Top<Pair> largest = new Top<>(limit);
        Money total = Money.zero(result.day.agreement().baseCurrency());
        for (Pair pair : pairs) {
            largest.offer(pair.difference().minorUnits(), pair);
            total = total.plus(pair.difference());
        }
        for (Pair pair : largest.largestFirst()) {
            grid.add(
                    pair.tradeId(),
                    Objects.requireNonNullElse(pair.group(), "?"),
                    ENGLISH.amount(pair.ours()),
                    ENGLISH.amount(pair.theirs()),
                    ENGLISH.amount(pair.difference()));
        }
        if (pairs.size() > limit) {
            grid.note("These are the largest " + limit + " of " + ENGLISH.number(pairs.size())
                    + "; --all lists every one.");
        }
        return pairs.size() > 1 ? grid.total("Total", "", "", "", ENGLISH.amount(total)) : grid;
    }

    private Grid rejects() {
        Grid grid = Grid.ofText("Our rows that were rejected");
        result.rejects.stream()
                .limit(limit)
                .forEach(reject -> grid.note(reject.problem().toString()));
        return grid;
    }

    private Grid calls() {
        Grid grid = new Grid(
                "Undisputed amount",
                "LLRRRRR",
                "Group",
                "Status",
                "Difference",
                "Our call",
                "On their values",
                "Undisputed",
                "Disputed");
        result.day.groups().forEach(group -> addCall(grid, group));
        return result.hasUnplacedTrades()
                ? grid.note("Their trades of unknown group count against every call that they would lessen.")
                : grid;
    }

    private void addCall(Grid grid, AgreementDay.Group group) {
        String status = group.result().exposure().status().name();
        Statement statement = group.result().statement();
        if (statement == null) {
            grid.add(group.id(), status, "", "", "", "", "");
            return;
        }
        Money difference = result.differenceIn(group.id(), statement.call().amount());
        Undisputed undisputed = Undisputed.of(statement, difference);
        grid.add(
                group.id(),
                status,
                ENGLISH.amount(difference),
                ENGLISH.amount(undisputed.ourCall()),
                ENGLISH.amount(undisputed.onTheirValues()),
                ENGLISH.amount(undisputed.amount()),
                ENGLISH.amount(undisputed.disputed()));
    }
}
