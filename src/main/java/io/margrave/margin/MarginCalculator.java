package io.margrave.margin;

import io.margrave.basics.Warnings;
import io.margrave.market.Market;
import java.util.Optional;

/** Applies the annex to the groups of one date. Groups do not depend on each other, and threads may share it. */
public final class MarginCalculator {
    private final MarginBook book;
    private final Holds holds = new Holds();
    private final GroupCalculation.Shared shared;

    /** {@code tradeHolds} must cover the rejected trades of the whole run, since any of them may hold any group. */
    public MarginCalculator(MarginBook book, Market market, Holds tradeHolds, Warnings warnings) {
        this.book = book;
        holds.addAll(book.holds());
        holds.addAll(tradeHolds);
        shared = new GroupCalculation.Shared(
                market,
                book.notice(),
                new CashInterest(market),
                new Composition(market, warnings),
                new MarginWarnings(warnings, market.date()),
                true);
    }

    /**
     * Empty if there is no such group. A group exists if a trade, even a rejected one, Margin, a pending call or an
     * amount due falls in it.
     */
    public Optional<GroupResult> calculate(GroupKey key, GroupSums sums) {
        GroupRows rows = book.rowsOf(key);
        if (sums.tradeCount() == 0 && sums.rejectCount() == 0 && !rows.makeAGroup()) {
            shared.warnings().ofRowsWithoutGroup(key, rows);
            return Optional.empty();
        }
        return Optional.of(calculateAnyway(key, sums));
    }

    /** Also for a group in which nothing falls. */
    public GroupResult calculateAnyway(GroupKey key, GroupSums sums) {
        GroupRows rows = book.rowsOf(key);
        long rejected = sums.rejectCount() + rows.rejectCount + holds.on(key);
        return new GroupCalculation(key, book.agreements().of(key), sums, rows, shared).result(rejected);
    }
}
