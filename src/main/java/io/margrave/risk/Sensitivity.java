package io.margrave.risk;

import io.margrave.basics.Money;
import io.margrave.margin.GroupKey;
import io.margrave.risk.move.RiskFactor;
import org.jspecify.annotations.Nullable;

/**
 * The change in own Net Exposure for one {@linkplain RiskFactor#unit unit} of a risk factor.
 *
 * @param tradeId absent for a whole group, and for its Margin and amounts due
 * @param quotedTrades of the group, which move only with their currency
 */
public record Sensitivity(
        GroupKey group, @Nullable String tradeId, RiskFactor factor, Money amount, long quotedTrades) {}
