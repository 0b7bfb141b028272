package io.margrave.trade;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;

/**
 * A derivative that only a quotation can value.
 *
 * @param column where the term stands for which there is no model
 * @param what that term, in words
 */
public record Unmodelled(ProductType type, String column, String what) implements Product {

    public Refusal refusal() {
        return new Refusal(
                TradeCode.NEEDS_QUOTATION, column, "There is no model for " + what + ". Add the trade to quotations.");
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
