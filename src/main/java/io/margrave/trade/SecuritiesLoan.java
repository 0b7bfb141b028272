package io.margrave.trade;

import io.margrave.basics.Party;
import io.margrave.basics.Real;

/**
 * A Securities Loan.
 *
 * @param marginRatio MA 1(3), agreed or by default
 */
public record SecuritiesLoan(Party borrower, Delivery delivery, Real marginRatio) implements Product {

    @Override
    public ProductType type() {
        return ProductType.SECURITIES_LOAN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
