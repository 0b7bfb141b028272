package io.margrave.api;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.Warnings.Warning;
import io.margrave.basics.code.MarginCode;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.GroupSums;
import io.margrave.margin.Holds;
import io.margrave.margin.MarginBook;
import io.margrave.margin.MarginCalculator;
import io.margrave.market.Market;
import io.margrave.trade.Trade;
import io.margrave.valuation.CashflowScope;
import io.margrave.valuation.Valuation;
import io.margrave.valuation.Valuer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Values trades and calculates calls in memory, with the code that a run uses. Threads may share it. */
public final class Calculator {
    private final Market market;
    private final MarginBook book;
    private final Warnings warnings;
    private final Valuer valuer;
    private final MarginCalculator margin;

    /** {@code warnings} receives what a run would put in its manifest. */
    public Calculator(Market market, MarginBook book, Warnings warnings) {
        this.market = market;
        this.book = book;
        this.warnings = warnings;
        this.valuer = new Valuer(market, CashflowScope.REMAINING);
        this.margin = new MarginCalculator(book, market, new Holds(), warnings);
    }

    public Market market() {
        return market;
    }

    /** The same agreements and margin against another market. */
    public Calculator with(Market other) {
        return new Calculator(other, book, warnings);
    }

    /** Throws a {@link Refusal} if there is none of this id. */
    public Agreement agreement(String id) {
        Agreement agreement = book.agreements().find(id);
        if (agreement == null) {
            throw new Refusal(MarginCode.UNKNOWN_AGREEMENT, "'" + id + "' is not among the agreements.");
        }
        return agreement;
    }

    /**
     * In its agreement's Base Currency, with its remaining cash flows.
     *
     * @throws Refusal naming the term that is not supported, or the market data that is missing
     */
    public Valuation value(Trade trade) {
        return valuer.value(trade, agreement(trade.agreementId()).baseCurrency());
    }

    /**
     * The exposure, call and instructions of a group with exactly these trades. Empty if nothing falls in the group.
     *
     * @throws Refusal as {@link #value} does
     * @throws IllegalArgumentException if a trade belongs to another group, or is given twice
     */
    public Optional<GroupResult> call(GroupKey group, Collection<Trade> trades) {
        Agreement agreement = agreement(group.agreementId());
        GroupSums sums = new GroupSums();
        Set<String> ids = new HashSet<>();
        for (Trade trade : trades) {
            if (!trade.agreementId().equals(agreement.id())
                    || !agreement.groupOf(trade).equals(group)
                    || !ids.add(trade.id())) {
                throw new IllegalArgumentException(trade.id() + " is given twice, or is not a trade of " + group);
            }
            sums.add(value(trade));
        }
        return margin.calculate(group, sums);
    }

    public List<Warning> warnings() {
        return warnings.list();
    }
}
