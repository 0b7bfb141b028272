package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.payment.PaymentList;
import io.margrave.payment.Working;
import org.jspecify.annotations.Nullable;

/** Discounts each payment to come as it is entered, at its amount before rounding. */
final class UnroundedValue implements Working {
    private final Market market;
    private final Currency base;
    private @Nullable Currency currency;
    private @Nullable Curve curve;
    private double rate;
    private double next = Double.NaN;
    private double sum;

    UnroundedValue(Market market, Currency base) {
        this.market = market;
        this.base = base;
    }

    @Override
    public boolean isHeard() {
        return false;
    }

    @Override
    public void unrounded(double amount) {
        next = amount;
    }

    @Override
    public void entered(PaymentList payments) {
        int day = payments.day(payments.size() - 1);
        if (day > market.today()) {
            Money amount = payments.amount(payments.size() - 1);
            if (curve == null || !amount.currency().equals(currency)) {
                currency = amount.currency();
                curve = market.curves().discounting(currency);
                rate = market.fxRates().today(currency, base).toDouble();
            }
            sum += (Double.isNaN(next) ? amount.toDouble() : next) * curve.factor(day) * rate;
        }
        next = Double.NaN;
    }

    double sum() {
        return sum;
    }
}
