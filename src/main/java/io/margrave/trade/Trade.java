package io.margrave.trade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Transaction under one agreement.
 *
 * @param group its margin group, where the agreement's grouping is CUSTOM
 */
public record Trade(
        String id,
        String agreementId,
        @Nullable String group,
        @Nullable String book,
        TradeDefaults defaults,
        Product product,
        List<Fee> fees) {
    public Trade(
            String id,
            String agreementId,
            @Nullable String group,
            @Nullable String book,
            TradeDefaults defaults,
            Product product) {
        this(id, agreementId, group, book, defaults, product, List.of());
    }
}
