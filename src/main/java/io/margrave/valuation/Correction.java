package io.margrave.valuation;

import io.margrave.basics.Money;
import io.margrave.market.RateIndex;
import io.margrave.payment.Payment;
import java.time.LocalDate;

/**
 * IR 4(10): a payment already made, which a corrected fixing changes. Amounts are positive in our favour.
 *
 * @param payment with its new amount
 * @param fixingDate of the latest correction that it uses
 * @param interest on the difference, at the entitled party's cost of funds, from the payment date to the valuation date
 * @param amountDue difference and interest in the Base Currency; zero once settled
 */
public record Correction(
        Payment payment,
        RateIndex index,
        LocalDate fixingDate,
        LocalDate published,
        Money oldAmount,
        Money interest,
        LocalDate noticeDue,
        boolean settled,
        Money amountDue) {

    public Money newAmount() {
        return payment.amount();
    }

    public Money difference() {
        return newAmount().minus(oldAmount);
    }
}
