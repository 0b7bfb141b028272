package io.margrave.report.agreement;

import io.margrave.basics.Money;
import io.margrave.report.format.Top;
import io.margrave.valuation.Valuation;
import java.util.List;

/** A group's trades with their values: all of them, or the largest if there are more than the limit. */
public final class TradeValues {
    /** For a statement, which MA 2(1) wants "in reasonable detail". */
    public static final int LISTED = 500;

    public static final int ALL = Integer.MAX_VALUE;

    /** As in the {@code valuations} table. */
    public record TradeValue(String id, String product, Valuation.Method method, Money value, Money ourLiabilities) {
        public static TradeValue of(Valuation valuation) {
            return new TradeValue(
                    valuation.trade().id(),
                    valuation.trade().product().type().name(),
                    valuation.method(),
                    valuation.value(),
                    valuation.ourLiabilities());
        }
    }

    private final Top<TradeValue> top;

    public TradeValues(int limit) {
        top = new Top<>(limit);
    }

    public void add(TradeValue trade) {
        top.offer(trade.value().minorUnits(), trade);
    }

    public TradeValues addAll(TradeValues other) {
        other.largestFirst().forEach(this::add);
        return this;
    }

    public List<TradeValue> largestFirst() {
        return top.largestFirst();
    }
}
