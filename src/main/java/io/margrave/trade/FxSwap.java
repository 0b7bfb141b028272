package io.margrave.trade;

import io.margrave.basics.Party;

/**
 * Two opposite exchanges of the same currencies (FX 3(1)), booked as one trade.
 *
 * @param buyer buys the Reference Currency in the near leg, and sells it in the far one
 */
public record FxSwap(Party buyer, FxTerms near, FxTerms far) implements Product {
    @Override
    public ProductType type() {
        return ProductType.FX_SWAP;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
