package io.margrave.trade;

import io.margrave.basics.Party;

/**
 * A Forward Rate Agreement (IR 3(2)).
 *
 * @param leg floating, without compounding
 * @param discounted the market's form: paid at the period's start, and discounted at the Floating Rate
 */
public record Fra(Party buyer, Leg leg, Steps fixedRate, boolean discounted) implements Product {

    @Override
    public ProductType type() {
        return ProductType.FRA;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
