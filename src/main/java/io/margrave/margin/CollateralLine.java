package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A holding of Margin as valued today: one row of the {@code collateral} table.
 *
 * @param asset a currency code or a security's id
 * @param currency that of the cash, or of the security's price
 * @param marketValue in the Base Currency, without interest on cash
 * @param interestFrom the first unpaid day of interest; absent for a security
 * @param interest accrued and unpaid on cash, in {@code currency}; zero for a security
 * @param marginValue in the Base Currency, with interest and after the Valuation Percentage
 * @param eligible whether the holder has to accept the asset as Margin (MA 2(4), 2(5))
 * @param specialEvent whether a special event affects the security (MA 3(b))
 */
public record CollateralLine(
        GroupKey key,
        Party holder,
        String asset,
        BigDecimal quantity,
        Currency currency,
        Money marketValue,
        @Nullable LocalDate interestFrom,
        Money interest,
        BigDecimal valuationPercentage,
        Money marginValue,
        boolean eligible,
        boolean specialEvent) {

    /** Such Margin still counts, since it is still owed back. */
    public boolean needsSubstitution() {
        return !eligible || specialEvent;
    }
}
