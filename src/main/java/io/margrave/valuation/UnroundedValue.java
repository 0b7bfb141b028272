package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.payment.Payment;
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
    public void payment(Payment payment) {
        if (Days.of(payment.date()) > market.today()) {
            if (curve == null || !payment.amount().currency().equals(currency)) {
                currency = payment.amount().currency();
                curve = market.curves().discounting(currency);
                rate = market.fxRates().today(currency, base).toDouble();
            }
            sum += (Double.isNaN(next) ? payment.amount().toDouble() : next)
                    * curve.discountFactor(payment.date())
                    * rate;
        }
        next = Double.NaN;
    }

    double sum() {
        return sum;
    }
}
