package io.margrave.basics;

import io.margrave.basics.code.TradeCode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact quotient with a positive denominator, not always in lowest terms. */
record Fraction(BigInteger numerator, BigInteger denominator) {

    static Fraction of(BigDecimal value) {
        return value.scale() <= 0
                ? new Fraction(value.toBigIntegerExact(), BigInteger.ONE)
                : new Fraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
    }

    static Fraction of(long whole) {
        return new Fraction(BigInteger.valueOf(whole), BigInteger.ONE);
    }

    /** Over the least common denominator, or compounding would double the digits with each period. */
    Fraction plus(Fraction other) {
        BigInteger shared = denominator.gcd(other.denominator);
        BigInteger scale = other.denominator.divide(shared);
        return new Fraction(
                numerator.multiply(scale).add(other.numerator.multiply(denominator.divide(shared))),
                denominator.multiply(scale));
    }

    Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Fraction dividedBy(Fraction other) {
        if (other.signum() == 0) {
            throw new Refusal(
                    TradeCode.NOT_A_NUMBER, "The calculation divides by zero. Check the rates and amounts it uses.");
        }
        return times(
                new Fraction(other.denominator.multiply(BigInteger.valueOf(other.signum())), other.numerator.abs()));
    }

    int signum() {
        return numerator.signum();
    }

    BigDecimal rounded(int places, RoundingMode mode) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, mode);
    }
}
