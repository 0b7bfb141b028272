package io.margrave.control;

import io.margrave.margin.CollateralLine;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * What the controls know of the previous date, apart from its trades and its groups' figures.
 *
 * @param findings those that a later date may have to raise again, or to accept again
 */
public record Yesterday(LocalDate date, Levels levels, Map<GroupKey, List<Finding>> findings) {
    /**
     * One of its groups.
     *
     * @param collateral the holdings that could be valued
     */
    public record Group(Exposure exposure, List<CollateralLine> collateral) {}

    /** Each day's own files bring up the other kinds afresh, and {@link TradeRecord}s carry those of trades. */
    public static boolean isCarried(Finding finding) {
        return switch (finding.code()) {
            case IMPLAUSIBLE -> true;
            case MARKET_JUMP -> !finding.isApproved() && finding.subject() != null;
            case OUTSIZED_TRADE, TERMS_CHANGED, COLLATERAL_BREAK, CALL_REPEATED -> !finding.isApproved();
            default -> false;
        };
    }
}
