package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Margin as its holder owes it back today (MA 1(3), "Liabilities" (a)(ii) and (b)(ii)): the figures, and the prices
 * and rates behind them.
 *
 * @param cashRate absent for a security
 */
public record ValuedHolding(Holding holding, UnitValue unitValue, @Nullable CashRate cashRate, CollateralLine line) {

    /**
     * MA 2(3): cash goes back first, then securities. [reading] Within each, what is flagged for substitution goes
     * first, and then what is in the Base Currency. The other keys only make the order of the rows irrelevant.
     */
    static final Comparator<ValuedHolding> ORDER_OF_RETURN = Comparator.comparing(
                    (ValuedHolding valued) -> valued.cashRate == null)
            .thenComparing(valued -> !valued.line.needsSubstitution())
            .thenComparing(valued -> !valued.line.currency().equals(valued.unitValue.baseCurrency()))
            .thenComparing(valued -> valued.line.asset())
            .thenComparing(valued -> valued.line.holder())
            .thenComparing(valued -> valued.line.interestFrom(), Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(valued -> valued.line.valuationPercentage())
            .thenComparing(valued -> valued.line.quantity())
            .thenComparing(valued -> valued.line.interest());

    /** Refuses if a price, an exchange rate or a fixing is missing. */
    static ValuedHolding of(Holding holding, GroupKey key, Agreement agreement, Market market, CashInterest interest) {
        Asset asset = holding.asset();
        BigDecimal percentage =
                Eligibility.counted(holding.valuationPercentage(), asset, holding.holder(), agreement, market.date());
        UnitValue unitValue = UnitValue.of(asset, percentage, agreement.baseCurrency(), market);
        CashRate cashRate = null;
        LocalDate interestFrom = null;
        Money accrued = Money.zero(asset.currency());
        if (asset instanceof Asset.Cash cash) {
            cashRate = interest.rateOn(cash, agreement.collateralTerms());
            interestFrom = holding.firstUnpaidDay(market.date());
            accrued = interest.between(interestFrom, market.date(), holding, cashRate)
                    .plus(Money.of(asset.currency(), holding.interestBroughtForward()));
        }
        BigDecimal held = holding.quantityHeld();
        CollateralLine line = new CollateralLine(
                key,
                holding.holder(),
                asset.name(),
                held,
                asset.currency(),
                unitValue.marketValue(held),
                interestFrom,
                accrued,
                percentage,
                unitValue.marginValue(held.add(accrued.toDecimal())),
                Eligibility.isEligible(asset, holding.holder(), agreement, market.date()),
                asset.hasSpecialEvent());
        return new ValuedHolding(holding, unitValue, cashRate, line);
    }
}
