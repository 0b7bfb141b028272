package io.margrave.trade;

import io.margrave.basics.Party;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A Non-Deliverable Foreign Exchange Forward (FX 3(2)).
 *
 * @param source the Price Source of the Settlement Currency Rate, in upper case
 */
public record Ndf(Party buyer, FxTerms terms, LocalDate fixingDate, @Nullable String source) implements Product {

    @Override
    public ProductType type() {
        return ProductType.NDF;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
