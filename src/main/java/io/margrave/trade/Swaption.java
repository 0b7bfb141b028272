package io.margrave.trade;

import io.margrave.basics.Currency;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An Interest Rate Swaption (IR 3(4), 3(5)).
 *
 * @param underlying as the option's Buyer would pay and receive it
 * @param settlementDate of a Cash Settlement Amount
 * @param cashSettlementAmount the agreed one, which the Seller pays
 */
public record Swaption(
        OptionTerms option,
        Swap underlying,
        LocalDate settlementDate,
        Currency cashSettlementCurrency,
        @Nullable BigDecimal cashSettlementAmount)
        implements Product {

    @Override
    public ProductType type() {
        return ProductType.SWAPTION;
    }
}
