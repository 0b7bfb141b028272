package io.margrave.valuation;

import io.margrave.basics.Money;
import io.margrave.payment.PaymentList;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A trade's cash flows as numbers, from which their table is written. A {@link Cashflow} is made when it is asked for. */
public final class CashflowList extends AbstractList<Cashflow> implements RandomAccess {
    private final PaymentList payments;
    /** NaN for a payment that is made. */
    private final double[] discountFactors;

    private final long[] presentValues;

    CashflowList(PaymentList payments, double[] discountFactors, long[] presentValues) {
        this.payments = payments;
        this.discountFactors = discountFactors;
        this.presentValues = presentValues;
    }

    public static CashflowList of(List<Cashflow> cashflows) {
        return cashflows instanceof CashflowList list
                ? list
                : new CashflowList(
                        PaymentList.of(cashflows.stream().map(Cashflow::payment).toList()),
                        cashflows.stream()
                                .mapToDouble(cashflow -> cashflow.made() ? Double.NaN : cashflow.discountFactor())
                                .toArray(),
                        cashflows.stream()
                                .mapToLong(cashflow -> cashflow.presentValue().minorUnits())
                                .toArray());
    }

    public PaymentList payments() {
        return payments;
    }

    public boolean made(int index) {
        return Double.isNaN(discountFactors[index]);
    }

    public double discountFactor(int index) {
        return made(index) ? 1 : discountFactors[index];
    }

    /** In minor units of the payment's currency. */
    public long presentValue(int index) {
        return presentValues[index];
    }

    @Override
    public Cashflow get(int index) {
        return new Cashflow(
                payments.get(index),
                discountFactor(index),
                new Money(payments.currency(index), presentValues[index]),
                made(index));
    }

    @Override
    public int size() {
        return presentValues.length;
    }
}
