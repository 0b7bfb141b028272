package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Warnings;
import io.margrave.market.Market;
import io.margrave.trade.ProductType;
import io.margrave.trade.Trade;
import io.margrave.trade.Unmodelled;
import io.margrave.valuation.Valuation;
import java.util.List;

/** The calls that a shifted market would lead to. Threads may share it. */
public final class ShiftedCalls {
    private final MarginBook book;
    private final CashInterest interest;

    /** Interest on cash follows published fixings alone, so today's market serves every scenario. */
    public ShiftedCalls(MarginBook book, Market today) {
        this.book = book;
        this.interest = new CashInterest(today);
    }

    public OnMarket on(Market shifted) {
        return new OnMarket(shifted);
    }

    /** Whatever there is to warn of, today's calculation has said. */
    public final class OnMarket {
        private final GroupCalculation.Shared shared;

        private OnMarket(Market market) {
            Warnings unheard = new Warnings();
            shared = new GroupCalculation.Shared(
                    market,
                    book.notice(),
                    interest,
                    new Composition(market, unheard),
                    new MarginWarnings(unheard, market.date()),
                    false);
        }

        /**
         * The result of a group that is not HELD today, once its trades' values have changed. They see the same move:
         * their Net Exposure changes opposite to ours, and their call by as much as our figure for it.
         */
        public GroupResult calculate(GroupKey key, GroupSums sums, Statement today, Money change) {
            GroupSums moved = plus(sums, change, today.agreement());
            GroupRows rows = book.rowsOf(key);
            GroupResult result = result(key, today, moved, rows);
            Statement ours = result.statement();
            if (ours != null && rows.theirNetExposure != null) {
                Money theirs = rows.theirNetExposure.minus(own(ours).minus(own(today)));
                rows = rows.copy();
                rows.theirNetExposure = theirs;
                result = result(key, today, moved, rows);
            }
            Reply before = today.reply();
            Reply after = result.statement() == null ? null : result.statement().reply();
            if (before != null && after != null && !before.call().amount().isZero()) {
                Money asked = before.call().amount().plus(after.ownFigure()).minus(before.ownFigure());
                rows = rows.copy();
                rows.theirCall = asked.signum() > 0
                        ? new Reply.TheirCall(asked, before.call().reference())
                        : null;
                result = result(key, today, moved, rows);
            }
            return result;
        }

        private GroupResult result(GroupKey key, Statement today, GroupSums sums, GroupRows rows) {
            return new GroupCalculation(key, today.agreement(), sums, rows, shared).result(0);
        }
    }

    private static Money own(Statement statement) {
        return statement.netExposure().figures().ownNetExposure();
    }

    /** The change counts as the value of one more trade, which obliges nobody. */
    private static GroupSums plus(GroupSums sums, Money change, Agreement agreement) {
        GroupSums moved = new GroupSums();
        moved.addAll(sums);
        Money zero = Money.zero(change.currency());
        Trade trade = new Trade(
                "", agreement.id(), null, null, agreement.tradeDefaults(), new Unmodelled(ProductType.OTHER, "", ""));
        moved.add(new Valuation(trade, Valuation.Method.MODEL, change, false, zero, zero, List.of(), List.of()));
        return moved;
    }
}
