package io.margrave.valuation;

import io.margrave.basics.Money;
import io.margrave.payment.Payment;

/**
 * A payment and its part in the trade's value.
 *
 * @param discountFactor meaningful only if the payment is not {@link #made}
 * @param presentValue in the payment's currency; zero if it is made
 * @param made it is dated on or before the valuation date, and so adds nothing to the value
 */
public record Cashflow(Payment payment, double discountFactor, Money presentValue, boolean made) {}
