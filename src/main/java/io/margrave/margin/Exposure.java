package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A group's result for the day: one row of the {@code exposures} table.
 *
 * @param tradeCount the trades that were valued, live or not
 * @param rejectCount the rejected rows that belong, or may belong, to the group
 * @param figures absent exactly when the group is HELD
 * @param callAmount positive when we receive; absent exactly when the group is HELD
 * @param dueDate absent when there is no amount to transfer
 */
public record Exposure(
        GroupKey key,
        @Nullable String counterparty,
        Currency baseCurrency,
        long tradeCount,
        long rejectCount,
        Status status,
        @Nullable Figures figures,
        @Nullable Money callAmount,
        @Nullable LocalDate dueDate) {

    /**
     * The way to Adjusted Net Exposure (MA 1), in the Base Currency. Own Net Exposure is always the Potential Final
     * Settlement Amount, plus their Liabilities, less ours, less what is pending.
     *
     * @param amountsDue owed to us less owed to them; already within the first three figures
     * @param marginBalance held by us less held by them; already within the first three figures
     * @param pending calls made and not yet met, ours positive
     * @param overdue the part of {@code pending} whose due date has passed
     * @param theirNetExposure as they calculate it, positive when they would receive; absent if they gave none
     */
    public record Figures(
            Money potentialFinalSettlementAmount,
            Money ourLiabilities,
            Money theirLiabilities,
            Money amountsDue,
            Money marginBalance,
            Money pending,
            Money overdue,
            Money ownNetExposure,
            @Nullable Money theirNetExposure,
            Money netExposure,
            Money adjustedNetExposure) {

        /** Each item is within the limit on amounts, but their sums need not be. */
        void requireWithinLimit() {
            potentialFinalSettlementAmount.requireWithinLimit();
            ourLiabilities.requireWithinLimit();
            theirLiabilities.requireWithinLimit();
            amountsDue.requireWithinLimit();
            marginBalance.requireWithinLimit();
            pending.requireWithinLimit();
            overdue.requireWithinLimit();
            ownNetExposure.requireWithinLimit();
            adjustedNetExposure.requireWithinLimit();
        }
    }
}
