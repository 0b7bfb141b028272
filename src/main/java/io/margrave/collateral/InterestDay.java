package io.margrave.collateral;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.GroupKey;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * One day of a month's interest statement.
 *
 * @param balance at the end of the day
 * @param rate a year, as a fraction
 * @param interest not rounded to the currency's unit, since a period's interest is rounded once
 */
public record InterestDay(
        GroupKey key, Party holder, LocalDate date, Money balance, BigDecimal rate, BigDecimal interest) {}
