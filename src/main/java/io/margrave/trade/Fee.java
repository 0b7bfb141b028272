package io.margrave.trade;

import io.margrave.basics.Money;
import java.time.LocalDate;

/**
 * A single agreed payment beside those of the product.
 *
 * @param amount positive if we receive it
 */
public record Fee(Money amount, LocalDate date) {}
