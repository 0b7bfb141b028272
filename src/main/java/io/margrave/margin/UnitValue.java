package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * What one unit of an asset is worth as Margin: its Market Value, in the Base Currency, times the Valuation Percentage
 * (MA 1(1), 1(2)).
 *
 * @param price in the asset's currency: 1 for cash; for a bond, of one unit of nominal with its accrued interest
 * @param exchangeRate Base Currency for one unit of the asset's currency
 */
public record UnitValue(
        Asset asset, Real price, Real exchangeRate, BigDecimal valuationPercentage, Currency baseCurrency) {

    /** Refuses if the price or the exchange rate is missing. */
    static UnitValue of(Asset asset, BigDecimal valuationPercentage, Currency baseCurrency, Market market) {
        Real price = asset instanceof Asset.Securities securities
                ? market.securities().unitValue(securities.security())
                : Real.ONE;
        Real exchangeRate = market.fxRates().today(asset.currency(), baseCurrency);
        return new UnitValue(asset, price, exchangeRate, valuationPercentage, baseCurrency);
    }

    /** For Margin that is yet to be transferred to the holder, at the agreement's Valuation Percentage. */
    public static UnitValue ofNew(Asset asset, Party holder, Agreement agreement, Market market) {
        BigDecimal agreed = agreement.collateralTerms().valuationPercentage(asset, holder, market.date());
        return of(
                asset,
                Eligibility.counted(agreed, asset, holder, agreement, market.date()),
                agreement.baseCurrency(),
                market);
    }

    /** For Margin that is yet to be transferred to us. */
    public static UnitValue ofNew(Asset asset, Agreement agreement, Market market) {
        return ofNew(asset, Party.US, agreement, market);
    }

    Money marketValue(BigDecimal quantity) {
        return Money.of(baseCurrency, Real.of(quantity).times(price).times(exchangeRate));
    }

    public Money marginValue(BigDecimal quantity) {
        return Money.of(baseCurrency, Real.of(quantity).times(perUnit()));
    }

    boolean isWorthless() {
        return !isPar() && perUnit().signum() <= 0;
    }

    /** The least quantity that is worth the value, before any rounding of the value in its favour. */
    BigDecimal quantityCovering(Money value) {
        return quantityFor(value, RoundingMode.CEILING);
    }

    BigDecimal quantityFor(Money value, RoundingMode mode) {
        return isPar()
                ? value.toDecimal()
                : value.toReal().dividedBy(perUnit()).toDecimal(asset.quantityDigits(), mode);
    }

    /** Base Currency cash at 100%: the usual delivery, which needs no division. */
    private boolean isPar() {
        return asset instanceof Asset.Cash
                && asset.currency().equals(baseCurrency)
                && valuationPercentage.compareTo(BigDecimal.ONE) == 0;
    }

    private Real perUnit() {
        return price.times(exchangeRate).times(Real.of(valuationPercentage));
    }
}
