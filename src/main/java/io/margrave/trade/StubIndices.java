package io.margrave.trade;

import io.margrave.market.RateIndex;
import java.util.List;

/**
 * The indices that stand in for a leg's own in its first and its last period. Each list has none, one, or two to
 * interpolate between.
 */
public record StubIndices(List<RateIndex> first, List<RateIndex> last) {
    public static final StubIndices NONE = new StubIndices(List.of(), List.of());

    public boolean isNone() {
        return first.isEmpty() && last.isEmpty();
    }
}
