package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Reject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the margin step gives for one group.
 *
 * @param collateral the holdings that could be valued, also in a HELD group
 * @param rejects rows that were readable, but lack a price, a rate or a fixing; they hold the group
 * @param statement absent exactly when the group is HELD
 */
public record GroupResult(
        Exposure exposure,
        List<Instruction> instructions,
        List<CollateralLine> collateral,
        List<Reject> rejects,
        @Nullable Statement statement) {

    /** The same figures with the status REVIEW: no amount is called, and nothing is instructed. HELD stays HELD. */
    public GroupResult underReview() {
        if (statement == null) {
            return this;
        }
        Money nothing = Money.zero(exposure.baseCurrency());
        Exposure reviewed = new Exposure(
                exposure.key(),
                exposure.counterparty(),
                exposure.baseCurrency(),
                exposure.tradeCount(),
                exposure.rejectCount(),
                Status.REVIEW,
                exposure.figures(),
                nothing,
                null);
        return new GroupResult(
                reviewed, List.of(), collateral, rejects, statement.with(Call.of(Status.REVIEW, nothing)));
    }
}
