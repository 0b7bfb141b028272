package io.margrave.report.explain;

import static io.margrave.report.format.Notation.ENGLISH;

import io.margrave.basics.Money;
import io.margrave.control.Change;
import io.margrave.control.CheckedGroup;
import io.margrave.report.format.Grid;
import java.util.List;
import java.util.Objects;

/** What the controls say of a group. */
final class ControlGrids {
    private ControlGrids() {}

    static Grid findings(CheckedGroup group) {
        Grid grid = Grid.ofText("Findings in group " + group.key().groupId());
        group.findings()
                .forEach(finding ->
                        grid.note(finding.code() + (finding.isApproved() ? ", approved by " + finding.approvedBy() : "")
                                + ": " + finding.message()));
        return grid;
    }

    static List<Grid> move(CheckedGroup group) {
        Grid causes =
                new Grid("Why own Net Exposure moved in group " + group.key().groupId(), "LLR");
        group.changes()
                .forEach(change ->
                        causes.add(change.cause().name(), change.cause().title(), ENGLISH.money(change.amount())));
        group.changes().stream()
                .map(Change::amount)
                .reduce(Money::plus)
                .ifPresent(sum -> causes.total("", "Since the previous date", ENGLISH.money(sum)));
        Grid trades = new Grid("The trades that moved most", "LLR");
        group.movers()
                .forEach(mover -> trades.add(
                        Objects.requireNonNull(mover.tradeId()), mover.cause().title(), ENGLISH.money(mover.amount())));
        return List.of(causes, trades);
    }
}
