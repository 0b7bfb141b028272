package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.margrave.basics.Money;
import io.margrave.payment.Payment;
import io.margrave.payment.Payment.Kind;
import io.margrave.payment.Payment.State;
import io.margrave.valuation.Valuation.Method;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;

/** A valuation and its payments, with assertions whose expected amounts may be written as unrounded arithmetic. */
public record Valued(Valuation valuation, List<Payment> payments) {

    public Valued only(Predicate<Payment> wanted) {
        return new Valued(valuation, payments.stream().filter(wanted).toList());
    }

    public Valued only(Kind kind) {
        return only(payment -> payment.kind() == kind);
    }

    public double value() {
        return valuation.value().toDecimal().doubleValue();
    }

    /** All payments, in order, each to the minor unit. */
    public Valued pays(double... amounts) {
        assertThat(payments).hasSize(amounts.length);
        for (int i = 0; i < amounts.length; i++) {
            assertRounds(amounts[i], payments.get(i).amount());
        }
        return this;
    }

    public Valued paysNothing() {
        return pays();
    }

    public Valued on(String... dates) {
        assertThat(payments).extracting(payment -> payment.date().toString()).containsExactly(dates);
        return this;
    }

    public Valued in(String... currencies) {
        assertThat(payments)
                .extracting(payment -> payment.amount().currency().code())
                .containsExactly(currencies);
        return this;
    }

    public Valued as(State... states) {
        assertThat(payments).extracting(Payment::state).containsExactly(states);
        return this;
    }

    public Valued by(Method method) {
        assertThat(valuation.method()).isEqualTo(method);
        return this;
    }

    public Valued isWorth(double value) {
        assertRounds(value, valuation.value());
        return this;
    }

    /** For a value made of forecast amounts, each of which is rounded before it is discounted. */
    public Valued isWorth(double value, double tolerance) {
        assertThat(value()).isCloseTo(value, within(tolerance));
        return this;
    }

    public Valued isNotLive() {
        return by(Method.NOT_LIVE).isWorth(0);
    }

    public static void assertRounds(double expected, Money actual) {
        assertThat(actual.toDecimal())
                .isEqualTo(
                        BigDecimal.valueOf(expected).setScale(actual.currency().minorDigits(), RoundingMode.HALF_UP));
    }
}
