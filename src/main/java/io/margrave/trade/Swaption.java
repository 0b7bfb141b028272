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
        @Nullable BigDecimal cashSettlementAmount,
        CashMethod cashMethod)
        implements Product {

    /** How the Cash Settlement Amount is determined. */
    public enum CashMethod {
        /** IR 3(5)(b): the value of the swap. */
        CASH_PRICE,
        /** The fixed leg is discounted at the swap rate itself. */
        PAR_YIELD
    }

    public Swaption(
            OptionTerms option,
            Swap underlying,
            LocalDate settlementDate,
            Currency cashSettlementCurrency,
            @Nullable BigDecimal cashSettlementAmount) {
        this(option, underlying, settlementDate, cashSettlementCurrency, cashSettlementAmount, CashMethod.CASH_PRICE);
    }

    @Override
    public ProductType type() {
        return ProductType.SWAPTION;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }
}
