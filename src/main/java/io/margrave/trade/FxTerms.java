package io.margrave.trade;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Real;
import java.time.LocalDate;

/**
 * The amounts and rate of a foreign exchange trade (FX 2, 3(5)). One derived from the others is not rounded.
 *
 * @param rate the Forward Rate or Strike Price: Reference Currency per one unit of Settlement Currency
 * @param quotationStated whether the user said which way the rate is quoted, by a pair or by both amounts
 */
public record FxTerms(
        Currency referenceCurrency,
        Currency settlementCurrency,
        Real referenceAmount,
        Real settlementAmount,
        Real rate,
        boolean quotationStated,
        LocalDate settlementDate) {

    /** The contract's way of quoting. */
    public CurrencyPair pair() {
        return new CurrencyPair(settlementCurrency, referenceCurrency);
    }
}
