package io.margrave.risk.move;

import io.margrave.market.MarketShift;

/** A named move of today's market. */
public record Scenario(String name, Source source, MarketShift shift) {

    /** Where a scenario comes from. */
    public enum Source {
        USER,
        SUPERVISORY,
        HISTORICAL
    }
}
