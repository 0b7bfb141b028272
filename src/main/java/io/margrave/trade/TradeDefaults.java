package io.margrave.trade;

import io.margrave.basics.BusinessCalendar;
import io.margrave.basics.Convention;
import io.margrave.basics.Currency;
import io.margrave.basics.Party;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a trade takes from its agreement.
 *
 * @param rateDecimals IR 4(6): places of the decimal fraction, from 0 to {@link #MOST_RATE_DECIMALS}
 * @param costOfFundsUs IR 4(10): our yearly rate of interest on a corrected payment
 * @param collateralCurrency the cash that secures the trade; null to discount each currency on its own curve
 */
public record TradeDefaults(
        BusinessCalendar calendar,
        Convention convention,
        int rateDecimals,
        NegativeRates negativeRates,
        @Nullable BigDecimal costOfFundsUs,
        @Nullable BigDecimal costOfFundsThem,
        @Nullable Currency collateralCurrency) {

    public TradeDefaults(
            BusinessCalendar calendar,
            Convention convention,
            int rateDecimals,
            NegativeRates negativeRates,
            @Nullable BigDecimal costOfFundsUs,
            @Nullable BigDecimal costOfFundsThem) {
        this(calendar, convention, rateDecimals, negativeRates, costOfFundsUs, costOfFundsThem, null);
    }

    public static final String CALENDAR = "CZPR";
    public static final Convention CONVENTION = Convention.FOLLOWING;
    public static final int RATE_DECIMALS = 5;
    public static final int MOST_RATE_DECIMALS = 16;

    public @Nullable BigDecimal costOfFunds(Party party) {
        return party == Party.US ? costOfFundsUs : costOfFundsThem;
    }
}
