package io.margrave.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A security's mid price, in its own currency. A bond's is clean, and per 100.
 *
 * @param accrued a bond's accrued interest per 100, if given
 */
public record Price(String securityId, LocalDate date, BigDecimal mid, @Nullable BigDecimal accrued) {}
