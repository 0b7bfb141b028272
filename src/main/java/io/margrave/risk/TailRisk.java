package io.margrave.risk;

import io.margrave.basics.Currency;
import io.margrave.margin.GroupKey;
import org.jspecify.annotations.Nullable;

/**
 * The bad end of the historical scenarios.
 *
 * @param group absent for all groups of a Base Currency together
 * @param loss the fall in own Net Exposure
 * @param deliver what we would deliver beyond today's calls
 */
public record TailRisk(@Nullable GroupKey group, long scenarios, Tail loss, Tail deliver, long quotedTrades) {

    /** In minor units, one for each historical scenario. */
    static TailRisk of(@Nullable GroupKey group, Currency base, long[] losses, long[] deliveries, long quotedTrades) {
        return new TailRisk(group, losses.length, Tail.of(base, losses), Tail.of(base, deliveries), quotedTrades);
    }
}
