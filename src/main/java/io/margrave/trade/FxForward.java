package io.margrave.trade;

import io.margrave.basics.Party;

/** A Foreign Exchange Spot or Forward (FX 3(1)). The Buyer buys the Reference Currency. */
public record FxForward(ProductType type, Party buyer, FxTerms terms) implements Product {

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
