package io.margrave.basics;

import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.trade.Product;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A number that is as exact as a fraction and nearly as fast as a {@code double}.
 *
 * <p>Each operation computes a {@code double} and a bound on its error, and remembers its operands. Rounding and
 * {@link #signum()} answer from the {@code double} when the bound leaves no doubt. Otherwise, as at a half-cent tie,
 * they redo the calculation in exact fractions. So a formula is written once, and its rounded result is always exact.
 *
 * <p>An {@link #estimate} has no exact value to fall back on. Whatever is made from one is a plain {@code double}.
 */
@SuppressWarnings("ReferenceEquality") // ZERO is compared by identity, as a shortcut only
public abstract sealed class Real {
    /** Twice the unit round-off, which also covers the rounding of the bounds themselves. */
    public static final double EPSILON = 0x1p-52;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    /** What {@link #unitsIfSure} gives when it is not. */
    public static final long IN_DOUBT = Long.MIN_VALUE;

    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);

    private final double value;

    /** A float, rounded up, fits beside the object's header. */
    private final float error;

    private Real(double value) {
        this.value = value;
        this.error = 0;
    }

    private Real(double value, double error) {
        this.value = value;
        this.error = (float) (error * 1.000001) + Float.MIN_NORMAL;
    }

    abstract Fraction exact();

    public static Real of(int value) {
        return new Binary(value);
    }

    /** Unlike an {@link #estimate}, this very number is meant, so a tie that is made from it is still a tie. */
    public static Real exactly(double value) {
        return new Binary(value);
    }

    public static Real of(BigDecimal value) {
        return new Decimal(value, value.doubleValue());
    }

    public static Real ratio(long numerator, long denominator) {
        return new Ratio(numerator, denominator, (double) numerator / denominator);
    }

    /** {@code units} of the last of so many decimal places. */
    public static Real decimal(long units, int places) {
        return ratio(units, (long) POWERS_OF_TEN[places]);
    }

    /** A model's result, such as a forecast or a discount factor. Refuses NaN and infinity. */
    public static Real estimate(double value) {
        return new Estimate(value).requireFinite();
    }

    /** A shortcut: {@code value} is within {@code error} of the result of {@code longWay}, which runs only on doubt. */
    public static Real within(double value, double error, Supplier<Real> longWay) {
        return new Shortcut(value, error, longWay);
    }

    public final Real plus(Real other) {
        if (this == ZERO || other == ZERO) {
            return this == ZERO ? other : this;
        }
        return isEstimateWith(other) ? new Estimate(value + other.value) : new Sum(this, other, value + other.value);
    }

    public final Real minus(Real other) {
        return plus(other.negated());
    }

    public final Real times(Real other) {
        if (this == ZERO || other == ZERO) {
            return ZERO;
        }
        return isEstimateWith(other)
                ? new Estimate(value * other.value)
                : new Product(this, other, value * other.value);
    }

    public final Real times(int factor) {
        return factor == 1 ? this : times(of(factor));
    }

    public final Real dividedBy(Real other) {
        return isEstimateWith(other) ? estimate(value / other.value) : new Quotient(this, other, value / other.value);
    }

    public final Real inverse() {
        return ONE.dividedBy(this);
    }

    public final Real negated() {
        return times(-1);
    }

    /** This number if it is positive, else zero. */
    public final Real positivePart() {
        return signum() > 0 ? this : ZERO;
    }

    public final int signum() {
        return Math.abs(value) > 2 * error || (value == 0 && error == 0) ? (int) Math.signum(value) : exact().signum();
    }

    /** Rounded to so many decimal places, at most 18, half away from zero. */
    public final Real rounded(int places) {
        boolean isOwnRounding =
                this instanceof Decimal written && written.decimal.scale() <= places && Math.abs(value) < 1;
        return isOwnRounding ? this : decimal(roundedUnits(places), places);
    }

    /** The result of {@link #rounded(int)}, in units of its last place. */
    public final long roundedUnits(int places) {
        long units = unitsIfSure(value, error, places);
        return units != IN_DOUBT ? units : exactUnits(places);
    }

    /** As {@code estimate(value).roundedUnits(places)}, but as a rule without making an object. */
    static long roundedUnits(double value, int places) {
        long units = unitsIfSure(value, 0, places);
        return units != IN_DOUBT ? units : estimate(value).exactUnits(places);
    }

    /** The {@link #roundedUnits(int)} of every number within {@code error} of {@code value}, if they all have the same. */
    public static long unitsIfSure(double value, double error, int places) {
        double scaled = value * POWERS_OF_TEN[places];
        double doubt = error * POWERS_OF_TEN[places] + Math.abs(scaled) * EPSILON;
        double nearest = Math.rint(scaled);
        return Math.abs(scaled - nearest) + 2 * doubt < 0.5 ? (long) nearest : IN_DOUBT;
    }

    private long exactUnits(int places) {
        try {
            return toDecimal(places, RoundingMode.HALF_UP).unscaledValue().longValueExact();
        } catch (ArithmeticException overflow) {
            throw tooLarge();
        }
    }

    /** Rounded exactly in any mode. Slower than {@link #rounded(int)}. */
    public final BigDecimal toDecimal(int places, RoundingMode mode) {
        return exact().rounded(places, mode);
    }

    /** The nearest {@code double}, to within a few units of its last place for each operation. */
    public final double toDouble() {
        return value;
    }

    /** Up to 15 significant digits, with no exponent. */
    @Override
    public final String toString() {
        return toDecimal(30, RoundingMode.HALF_UP)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }

    static double inMajorUnits(long units, int places) {
        return units / POWERS_OF_TEN[places];
    }

    static Refusal tooLarge() {
        return new Refusal(
                FileCode.TOO_LARGE, "An amount reaches 10^15, the limit. Check the amounts and rates behind it.");
    }

    private boolean isEstimateWith(Real other) {
        return this instanceof Estimate || other instanceof Estimate;
    }

    private static double roundOff(double result) {
        return Math.abs(result) * EPSILON;
    }

    private static final class Estimate extends Real {
        Estimate(double value) {
            super(value);
        }

        Real requireFinite() {
            if (!Double.isFinite(toDouble())) {
                throw new Refusal(
                        TradeCode.NOT_A_NUMBER,
                        "The model gives no finite result. Check the curves and volatilities it uses.");
            }
            return this;
        }

        @Override
        Fraction exact() {
            return Fraction.of(new BigDecimal(requireFinite().toDouble()));
        }
    }

    private static final class Binary extends Real {
        Binary(double value) {
            super(value);
        }

        @Override
        Fraction exact() {
            return Fraction.of(new BigDecimal(toDouble()));
        }
    }

    private static final class Decimal extends Real {
        private final BigDecimal decimal;

        Decimal(BigDecimal decimal, double value) {
            super(value, roundOff(value));
            this.decimal = decimal;
        }

        @Override
        Fraction exact() {
            return Fraction.of(decimal);
        }
    }

    private static final class Ratio extends Real {
        private final long numerator;
        private final long denominator;

        Ratio(long numerator, long denominator, double value) {
            super(value, 2 * roundOff(value));
            this.numerator = numerator;
            this.denominator = denominator;
        }

        @Override
        Fraction exact() {
            return Fraction.of(numerator).dividedBy(Fraction.of(denominator));
        }
    }

    private static final class Shortcut extends Real {
        private final Supplier<Real> longWay;

        Shortcut(double value, double error, Supplier<Real> longWay) {
            super(value, error);
            this.longWay = longWay;
        }

        @Override
        Fraction exact() {
            return longWay.get().exact();
        }
    }

    private abstract static sealed class Operation extends Real {
        private final Real left;
        private final Real right;
        private @Nullable Fraction result;

        Operation(Real left, Real right, double value, double inheritedError) {
            super(value, inheritedError + roundOff(value));
            this.left = left;
            this.right = right;
        }

        abstract Fraction apply(Fraction left, Fraction right);

        /** Works through the operands with a stack of its own, since a chain may be thousands of days long. */
        @Override
        final Fraction exact() {
            Deque<Operation> waiting = new ArrayDeque<>();
            Fraction known = result;
            while (known == null) {
                Operation next = waiting.isEmpty() ? this : waiting.getFirst();
                if (next.left instanceof Operation operand && operand.result == null) {
                    waiting.addFirst(operand);
                } else if (next.right instanceof Operation operand && operand.result == null) {
                    waiting.addFirst(operand);
                } else {
                    next.result = next.apply(next.left.exact(), next.right.exact());
                    waiting.pollFirst();
                    known = result;
                }
            }
            return known;
        }
    }

    private static final class Sum extends Operation {
        Sum(Real left, Real right, double sum) {
            super(left, right, sum, (double) left.error + right.error);
        }

        @Override
        Fraction apply(Fraction left, Fraction right) {
            return left.plus(right);
        }
    }

    private static final class Product extends Operation {
        Product(Real left, Real right, double product) {
            super(
                    left,
                    right,
                    product,
                    (Math.abs(left.value) + left.error) * right.error + Math.abs(right.value) * left.error);
        }

        @Override
        Fraction apply(Fraction left, Fraction right) {
            return left.times(right);
        }
    }

    private static final class Quotient extends Operation {
        Quotient(Real left, Real right, double quotient) {
            super(left, right, quotient, inheritedError(left, right, quotient));
        }

        private static double inheritedError(Real left, Real right, double quotient) {
            double clearance = Math.abs(right.value) - right.error;
            return clearance > 0
                    ? (left.error + Math.abs(quotient) * right.error) / clearance
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        Fraction apply(Fraction left, Fraction right) {
            return left.dividedBy(right);
        }
    }
}
