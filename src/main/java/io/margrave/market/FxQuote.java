package io.margrave.market;

import io.margrave.basics.CurrencyPair;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A published exchange rate.
 *
 * @param mid positive; units of the pair's counter currency for one of its unit
 * @param source in upper case, or empty
 * @param valueDate the day of exchange, if that is not {@code date}
 */
public record FxQuote(
        LocalDate date, CurrencyPair pair, BigDecimal mid, String source, @Nullable LocalDate valueDate) {}
