package io.margrave.basics;

import java.math.BigDecimal;

/** An exact amount, in whole minor units of its currency. Mixing currencies, and overflow, are errors. */
public record Money(Currency currency, long minorUnits) implements Comparable<Money> {
    /** By minor digits: 10^15 major units, which is what the output's DECIMAL(18, 3) holds. */
    private static final long[] LIMITS = {
        1_000_000_000_000_000L, 10_000_000_000_000_000L, 100_000_000_000_000_000L, 1_000_000_000_000_000_000L
    };

    public static Money zero(Currency currency) {
        return new Money(currency, 0);
    }

    /** Rounds to the minor unit, half away from zero. Refuses 10^15 or more. */
    public static Money of(Currency currency, Real amount) {
        return new Money(currency, amount.roundedUnits(currency.minorDigits())).requireWithinLimit();
    }

    /** Rounds to the minor unit, half away from zero. Refuses 10^15 or more. */
    public static Money of(Currency currency, BigDecimal amount) {
        return of(currency, Real.of(amount));
    }

    /** As {@code of(currency, Real.estimate(amount))}, and quicker. */
    public static Money ofEstimate(Currency currency, double amount) {
        return new Money(currency, Real.roundedUnits(amount, currency.minorDigits())).requireWithinLimit();
    }

    /** Refuses 10^15 or more, which a sum of amounts can reach. */
    public Money requireWithinLimit() {
        long limit = LIMITS[currency.minorDigits()];
        if (minorUnits >= limit || minorUnits <= -limit) {
            throw Real.tooLarge();
        }
        return this;
    }

    public Money plus(Money other) {
        return new Money(currency, Math.addExact(minorUnits, unitsOf(other)));
    }

    public Money minus(Money other) {
        return new Money(currency, Math.subtractExact(minorUnits, unitsOf(other)));
    }

    public Money times(int factor) {
        return new Money(currency, Math.multiplyExact(minorUnits, factor));
    }

    public Money negated() {
        return times(-1);
    }

    public Money abs() {
        return minorUnits < 0 ? negated() : this;
    }

    public int signum() {
        return Long.signum(minorUnits);
    }

    public boolean isZero() {
        return minorUnits == 0;
    }

    public Real toReal() {
        return Real.decimal(minorUnits, currency.minorDigits());
    }

    /** For an estimate, or a shortcut that bounds its own error. */
    public double toDouble() {
        return Real.inMajorUnits(minorUnits, currency.minorDigits());
    }

    public BigDecimal toDecimal() {
        return BigDecimal.valueOf(minorUnits, currency.minorDigits());
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(minorUnits, unitsOf(other));
    }

    private long unitsOf(Money other) {
        if (!currency.equals(other.currency)) {
            throw new IllegalArgumentException("Cannot combine " + currency + " with " + other.currency);
        }
        return other.minorUnits;
    }

    @Override
    public String toString() {
        return currency + " " + toDecimal().toPlainString();
    }
}
