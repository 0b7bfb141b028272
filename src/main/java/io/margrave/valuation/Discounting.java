package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.payment.Payment;
import io.margrave.payment.Working;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds up payments dated after the valuation date: discounted, converted at today's rate, and rounded once. */
final class Discounting {
    private final Market market;
    private final Currency base;
    private final Working working;
    private Real total = Real.ZERO;

    // Payments come leg by leg, so each run of one currency is converted as a whole.
    private @Nullable Currency currency;
    private @Nullable Curve curve;
    private Real inCurrency = Real.ZERO;

    Discounting(Market market, Currency base, Working working) {
        this.market = market;
        this.base = base;
        this.working = working;
    }

    /** Adds the payment, unless it counts as made, and lists it in {@code cashflows} if those are wanted. */
    void add(Payment payment, @Nullable List<Cashflow> cashflows) {
        Money amount = payment.amount();
        int day = Days.of(payment.date());
        if (day <= market.today()) {
            if (cashflows != null) {
                cashflows.add(new Cashflow(payment, 1, Money.zero(amount.currency()), true));
            }
            return;
        }
        if (curve == null || !amount.currency().equals(currency)) {
            convert();
            currency = amount.currency();
            curve = market.curves().discounting(amount.currency());
        }
        Real discountFactor = curve.discountFactor(day);
        Real presentValue = amount.toReal().times(discountFactor);
        working.discounted(payment, discountFactor, presentValue);
        inCurrency = inCurrency.plus(presentValue);
        if (cashflows != null) {
            cashflows.add(
                    new Cashflow(payment, discountFactor.toDouble(), Money.of(amount.currency(), presentValue), false));
        }
    }

    boolean isLive() {
        return currency != null;
    }

    Money value() {
        convert();
        return Money.of(base, total);
    }

    private void convert() {
        if (currency != null) {
            Real rate = market.fxRates().today(currency, base);
            working.exchangeRate(currency, base, rate);
            total = total.plus(inCurrency.times(rate));
            inCurrency = Real.ZERO;
        }
    }
}
