package io.margrave.margin;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.trade.ProductType.Family;
import io.margrave.trade.Trade;
import io.margrave.trade.TradeDefaults;
import org.jspecify.annotations.Nullable;

/**
 * A Master Agreement with one counterparty: what its Special Provisions elect under the annex.
 *
 * @param transferDays the agreed Business Days from notice to transfer (MA 2(2))
 * @param callTerms as agreed for the agreement as a whole; see {@link #callTermsOf}
 */
public record Agreement(
        String id,
        @Nullable String counterparty,
        Currency baseCurrency,
        Grouping grouping,
        ValuationAgent valuationAgent,
        ValuationDates valuationDates,
        @Nullable Integer transferDays,
        CallTerms callTerms,
        CollateralTerms collateralTerms,
        TradeDefaults tradeDefaults,
        Origin origin,
        Elections elections) {

    public Agreement(
            String id,
            @Nullable String counterparty,
            Currency baseCurrency,
            Grouping grouping,
            ValuationAgent valuationAgent,
            ValuationDates valuationDates,
            @Nullable Integer transferDays,
            CallTerms callTerms,
            CollateralTerms collateralTerms,
            TradeDefaults tradeDefaults,
            Origin origin) {
        this(
                id,
                counterparty,
                baseCurrency,
                grouping,
                valuationAgent,
                valuationDates,
                transferDays,
                callTerms,
                collateralTerms,
                tradeDefaults,
                origin,
                Elections.NONE);
    }

    public CallRule callRule() {
        return elections.callRule();
    }

    public Money disputeTolerance() {
        return Money.of(baseCurrency, elections.disputeTolerance());
    }

    /** The agreement's Business Days. */
    public BusinessCalendar calendar() {
        return tradeDefaults.calendar();
    }

    /** Refuses a trade that names no group where the grouping needs one. */
    public GroupKey groupOf(Trade trade) {
        String group = grouping.ofTrade(trade.id(), trade.product().type().family(), trade.group());
        if (group == null) {
            throw grouping.missingGroup();
        }
        return new GroupKey(id, group);
    }

    /** The group that a cell of a margin table names, or implies by being blank. Refuses one that cannot exist. */
    public GroupKey groupNamed(@Nullable String group) {
        return new GroupKey(id, grouping.named(group));
    }

    /**
     * A group's terms, unless it has its own. [reading] Thresholds and the minimum apply to each group, but an
     * Independent Amount is owed once, so it goes to the group ALL or DERIVATIVES alone.
     */
    public CallTerms callTermsOf(String groupId) {
        boolean mainGroup = groupId.equals(Family.DERIVATIVES.name()) || groupId.equals(Grouping.ALL.name());
        return mainGroup ? callTerms : callTerms.withoutIndependentAmounts();
    }
}
