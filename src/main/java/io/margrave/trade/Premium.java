package io.margrave.trade;

import io.margrave.basics.Money;
import java.time.LocalDate;

/** What an option's Buyer pays for it. */
public record Premium(Money amount, LocalDate date) {}
