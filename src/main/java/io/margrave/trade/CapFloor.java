package io.margrave.trade;

import io.margrave.basics.Party;
import org.jspecify.annotations.Nullable;

/**
 * An Interest Rate Cap or Floor (IR 3(3)).
 *
 * @param leg floating, without compounding
 */
public record CapFloor(Party buyer, boolean cap, Leg leg, Steps fixedRate, @Nullable Premium premium)
        implements Product {

    @Override
    public ProductType type() {
        return cap ? ProductType.CAP : ProductType.FLOOR;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
