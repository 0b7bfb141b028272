package io.margrave.control;

import io.margrave.basics.Money;
import io.margrave.margin.GroupKey;
import org.jspecify.annotations.Nullable;

/**
 * A part of the move of a group's own Net Exposure since the previous date.
 *
 * @param tradeId absent for all that has this cause; present for one of the trades that moved most
 */
public record Change(GroupKey group, Cause cause, @Nullable String tradeId, Money amount) {
    /** In the order in which they are shown. */
    public enum Cause {
        NEW_TRADES("New trades"),
        ENDED_TRADES("Ended trades"),
        AMENDED_TRADES("Amended trades"),
        PAYMENTS("Payments made"),
        // Where the job has sensitivities, these five take their parts of MARKET.
        TIME("Time"),
        RATES("Interest rates"),
        FX("Exchange rates"),
        VOLATILITY("Volatilities"),
        PRICES("Prices"),
        MARKET("Market"),
        AMOUNTS_DUE("Amounts due"),
        MARGIN("Margin held"),
        PENDING("Pending calls");

        private final String title;

        Cause(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }
}
