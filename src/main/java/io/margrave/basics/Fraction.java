package io.margrave.basics;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact quotient of two decimals, with a positive denominator. Never reduced: it is rounded once and dropped. */
record Fraction(BigDecimal numerator, BigDecimal denominator) {

    static Fraction of(BigDecimal value) {
        return new Fraction(value, BigDecimal.ONE);
    }

    Fraction plus(Fraction other) {
        if (denominator.compareTo(other.denominator) == 0) {
            return new Fraction(numerator.add(other.numerator), denominator);
        }
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction negated() {
        return new Fraction(numerator.negate(), denominator);
    }

    Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Fraction inverse() {
        if (signum() == 0) {
            throw new Refusal("NOT_A_NUMBER", "The calculation divides by zero. Check the rates and amounts it uses.");
        }
        return signum() > 0
                ? new Fraction(denominator, numerator)
                : new Fraction(denominator.negate(), numerator.negate());
    }

    int signum() {
        return numerator.signum();
    }

    BigDecimal rounded(int places, RoundingMode mode) {
        return numerator.divide(denominator, places, mode);
    }
}
