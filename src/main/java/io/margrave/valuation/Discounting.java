package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.market.Curve;
import io.margrave.market.CurveId;
import io.margrave.market.Market;
import io.margrave.payment.Payment;
import io.margrave.payment.PaymentList;
import io.margrave.payment.Working;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A trade's value: its payments after the valuation date, discounted, converted at today's rate, and rounded once. */
record Discounting(Market market, Currency base, Working working) {
    /** A term takes a few roundings, its exchange rate's among them, and each addition one more. */
    private static final int ROUNDINGS_A_TERM = 16;

    /** A payment dated on or before the valuation date counts as made. */
    private boolean isToCome(int day) {
        return day > market.today();
    }

    /** Null if no payment is to come. */
    @Nullable
    Money value(PaymentList payments) {
        double sum = 0;
        double size = 0;
        Currency currency = null;
        Curve curve = null;
        double rate = 0;
        for (int i = 0; i < payments.size(); i++) {
            int day = payments.day(i);
            if (isToCome(day)) {
                if (curve == null || !payments.currency(i).equals(currency)) {
                    currency = payments.currency(i);
                    curve = market.curves().discounting(currency);
                    rate = market.fxRates().today(currency, base).toDouble() * new Money(currency, 1).toDouble();
                }
                double term = payments.minorUnits(i) * curve.factor(day) * rate;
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
            if (isToCome(Days.of(payment.date()))) {
                Real discountFactor = Real.exactly(discountFactor(payment).toDouble());
                Real presentValue = payment.amount().toReal().times(discountFactor);
                working.discounted(payment, discountFactor, presentValue);
                byCurrency.merge(payment.amount().currency(), presentValue, Real::plus);
            }
        }
        Real total = Real.ZERO;
        for (Map.Entry<Currency, Real> sum : byCurrency.entrySet()) {
            Curve curve = market.curves().discounting(sum.getKey());
            if (working.isHeard() && curve.id() instanceof CurveId.Secured) {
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

    CashflowList cashflows(PaymentList payments) {
        double[] discountFactors = new double[payments.size()];
        long[] presentValues = new long[payments.size()];
        Currency currency = null;
        Curve curve = null;
        for (int i = 0; i < presentValues.length; i++) {
            int day = payments.day(i);
            if (isToCome(day)) {
                Money amount = payments.amount(i);
                if (curve == null || !amount.currency().equals(currency)) {
                    currency = amount.currency();
                    curve = market.curves().discounting(currency);
                }
                discountFactors[i] = curve.factor(day);
                presentValues[i] = Money.ofEstimate(amount.currency(), amount.toDouble() * discountFactors[i])
                        .minorUnits();
            } else {
                discountFactors[i] = Double.NaN;
            }
        }
        return new CashflowList(payments, discountFactors, presentValues);
    }

    private Real discountFactor(Payment payment) {
        return market.curves().discounting(payment.amount().currency()).discountFactor(Days.of(payment.date()));
    }
}
