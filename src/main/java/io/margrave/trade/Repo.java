package io.margrave.trade;

import io.margrave.basics.Currency;
import io.margrave.basics.DayCount;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A Repurchase Transaction. The Buyer takes the securities.
 *
 * @param marginRatio MA 1(3), agreed or by default; null if the row gives nothing from which it follows
 */
public record Repo(
        Party buyer,
        Delivery delivery,
        Currency currency,
        BigDecimal purchasePrice,
        BigDecimal rate,
        DayCount dayCount,
        @Nullable Real marginRatio)
        implements Product {

    @Override
    public ProductType type() {
        return ProductType.REPO;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
