package io.margrave.margin;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.market.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A payment or Distribution that is owed and not yet made (MA 1(3), "Liabilities" (c)). */
public record AmountDue(
        Kind kind,
        Party owedTo,
        Currency currency,
        BigDecimal amount,
        @Nullable LocalDate dueDate,
        @Nullable BigDecimal interestRate,
        Origin origin) {

    private static final int DAYS_A_YEAR = 360;

    /** The order in a statement. */
    static final Comparator<Valued> ORDER = Comparator.comparing(Valued::value);

    /** Both kinds count alike. */
    public enum Kind {
        /** [assumed] A payment that fell due under a Transaction. */
        UNPAID,
        /** Income on a security, which its holder owes to the party that transferred it. */
        DISTRIBUTION
    }

    /**
     * An amount due as it counts today.
     *
     * @param days for which it bears interest
     * @param value with interest, in the Base Currency; positive when it is owed to us
     */
    public record Valued(AmountDue amountDue, long days, Real exchangeRate, Money value) {}

    /** With simple Actual/360 interest from the due date, if there is a rate. */
    Valued valued(Market market, Currency baseCurrency) {
        Real owed = Real.of(amount).times(owedTo.sign());
        long days = 0;
        if (dueDate != null && interestRate != null) {
            days = Math.max(0, ChronoUnit.DAYS.between(dueDate, market.date()));
            owed = owed.times(Real.ONE.plus(Real.of(interestRate).times(Real.ratio(days, DAYS_A_YEAR))));
        }
        Real exchangeRate = market.fxRates().today(currency, baseCurrency);
        return new Valued(this, days, exchangeRate, Money.of(baseCurrency, owed.times(exchangeRate)));
    }
}
