package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.market.Curve;
import io.margrave.market.CurveId;
import io.margrave.market.Market;
import io.margrave.payment.Payment;
import io.margrave.payment.Working;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A trade's value: its payments after the valuation date, discounted, converted at today's rate, and rounded once. */
record Discounting(Market market, Currency base, Working working) {
    /** A term takes a few roundings, its exchange rate's among them, and each addition one more. */
    private static final int ROUNDINGS_A_TERM = 16;

    /** A payment dated on or before the valuation date counts as made. */
    boolean isToCome(Payment payment) {
        return Days.of(payment.date()) > market.today();
    }

    /** Null if no payment is to come. */
    @Nullable
    Money value(List<Payment> payments) {
        Currency currency = null;
        Curve curve = null;
        double rate = 0;
        double sum = 0;
        double size = 0;
        for (Payment payment : payments) {
            if (isToCome(payment)) {
                if (curve == null || !payment.amount().currency().equals(currency)) {
                    currency = payment.amount().currency();
                    curve = market.curves().discounting(currency);
                    rate = market.fxRates().today(currency, base).toDouble();
                }
                double term = payment.amount().toDouble() * curve.discountFactor(payment.date()) * rate;
                sum += term;
                size += Math.abs(term);
            }
        }
        if (curve == null) {
            return null;
        }
        double error = size * Real.EPSILON * (payments.size() + ROUNDINGS_A_TERM);
        return Money.of(base, working.isHeard() ? inFull(payments) : Real.within(sum, error, () -> inFull(payments)));
    }

    /** The same sum without the shortcut. A discount factor is taken as exact, so that a tie is still a tie. */
    private Real inFull(List<Payment> payments) {
        Map<Currency, Real> byCurrency = new LinkedHashMap<>();
        for (Payment payment : payments) {
            if (isToCome(payment)) {
                Real discountFactor =
                        Real.of(new BigDecimal(discountFactor(payment).toDouble()));
                Real presentValue = payment.amount().toReal().times(discountFactor);
                working.discounted(payment, discountFactor, presentValue);
                byCurrency.merge(payment.amount().currency(), presentValue, Real::plus);
            }
        }
        Real total = Real.ZERO;
        for (Map.Entry<Currency, Real> sum : byCurrency.entrySet()) {
            Curve curve = market.curves().discounting(sum.getKey());
            if (curve.id() instanceof CurveId.Secured) {
                working.note(
                        Working.MARKET,
                        sum.getKey() + " is discounted on " + curve.name() + ", by the collateral's currency");
            }
            Real rate = market.fxRates().today(sum.getKey(), base);
            working.exchangeRate(sum.getKey(), base, rate);
            total = total.plus(sum.getValue().times(rate));
        }
        return total;
    }

    List<Cashflow> cashflows(List<Payment> payments) {
        List<Cashflow> cashflows = new ArrayList<>(payments.size());
        Currency curveCurrency = null;
        Curve curve = null;
        for (Payment payment : payments) {
            Currency currency = payment.amount().currency();
            if (isToCome(payment)) {
                curve = currency.equals(curveCurrency) ? curve : market.curves().discounting(currency);
                curveCurrency = currency;
                double discountFactor = Objects.requireNonNull(curve).discountFactor(payment.date());
                cashflows.add(new Cashflow(
                        payment,
                        discountFactor,
                        Money.ofEstimate(currency, payment.amount().toDouble() * discountFactor),
                        false));
            } else {
                cashflows.add(new Cashflow(payment, 1, Money.zero(currency), true));
            }
        }
        return cashflows;
    }

    private Real discountFactor(Payment payment) {
        return market.curves().discounting(payment.amount().currency()).discountFactor(Days.of(payment.date()));
    }
}
