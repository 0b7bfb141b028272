package io.margrave.basics;

import io.margrave.basics.code.TradeCode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact quotient with a positive denominator, not always in lowest terms. Decimals need no denominator but one. */
record Fraction(BigDecimal numerator, BigInteger denominator) {

    static Fraction of(BigDecimal value) {
        return new Fraction(value, BigInteger.ONE);
    }

    static Fraction of(long whole) {
        return of(BigDecimal.valueOf(whole));
    }

    /** Over the least common denominator, or compounding would double the digits with each period. */
    Fraction plus(Fraction other) {
        if (denominator.equals(other.denominator)) {
            return new Fraction(numerator.add(other.numerator), denominator);
        }
        BigInteger shared = denominator.gcd(other.denominator);
        BigInteger scale = other.denominator.divide(shared);
        return new Fraction(
                numerator
                        .multiply(new BigDecimal(scale))
                        .add(other.numerator.multiply(new BigDecimal(denominator.divide(shared)))),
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
        BigInteger signed = other.signum() < 0 ? other.denominator.negate() : other.denominator;
        return times(new Fraction(
                new BigDecimal(signed, -other.numerator.scale()),
                other.numerator.unscaledValue().abs()));
    }

    int signum() {
        return numerator.signum();
    }

    BigDecimal rounded(int places, RoundingMode mode) {
        return numerator.divide(new BigDecimal(denominator), places, mode);
    }
}
