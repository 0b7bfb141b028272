package io.margrave.basics;

import static io.margrave.valuation.Desk.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The fast arithmetic must round as exact fractions do. The fractions here share no code with {@link Real}'s own. */
class RealTest {
    /** One number, carried both ways. */
    private record Twin(Real real, BigInteger over, BigInteger under) {
        static Twin of(BigDecimal value) {
            return new Twin(Real.of(value), value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
        }

        static Twin of(long units, int places) {
            return of(BigDecimal.valueOf(units, places));
        }

        static Twin ratio(long over, long under) {
            return new Twin(Real.ratio(over, under), BigInteger.valueOf(over), BigInteger.valueOf(under));
        }

        Twin plus(Twin other) {
            return new Twin(
                    real.plus(other.real),
                    over.multiply(other.under).add(other.over.multiply(under)),
                    under.multiply(other.under));
        }

        Twin minus(Twin other) {
            Twin sum = plus(new Twin(other.real, other.over.negate(), other.under));
            return new Twin(real.minus(other.real), sum.over, sum.under);
        }

        Twin times(Twin other) {
            return new Twin(real.times(other.real), over.multiply(other.over), under.multiply(other.under));
        }

        Twin dividedBy(Twin other) {
            return new Twin(real.dividedBy(other.real), over.multiply(other.under), under.multiply(other.over));
        }

        BigDecimal rounded(int places) {
            return new BigDecimal(over).divide(new BigDecimal(under), places, RoundingMode.HALF_UP);
        }

        void check(int places) {
            assertThat(real.roundedUnits(places))
                    .isEqualTo(rounded(places).unscaledValue().longValueExact());
            assertThat(real.signum()).isEqualTo(over.signum() * under.signum());
        }

        /** Moves the number to within 10^-closeness of a half cent, where a double cannot tell the side. */
        Twin nearTie(int closeness) {
            return plus(of(rounded(2).add(new BigDecimal("0.005")).subtract(rounded(closeness))));
        }
    }

    @Property(seed = "1", tries = 2_000)
    void anyExpression(@ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int closeness) {
        Twin result = expression(new Random(seed), 4);
        if (result.rounded(0).precision() <= 14) {
            result.check(2);
            result.nearTie(closeness).check(2);
        } else if (result.rounded(0).precision() > 17) {
            assertThat(refusalOf(() -> result.real().roundedUnits(2)).code()).isEqualTo("TOO_LARGE");
        }
    }

    /** The notional is a multiple of 3,600, so with an odd count of everything the amount ends in a half cent. */
    @Property(seed = "2", tries = 2_000)
    void exactTies(
            @ForAll @IntRange(max = 2_000_000) int lots,
            @ForAll @IntRange(min = -99, max = 99) int rate,
            @ForAll @IntRange(max = 200) int days) {
        Twin amount = Twin.of(3_600L * (2 * lots + 1), 0)
                .times(Twin.of(5L * (2 * rate + 1), 4))
                .times(Twin.ratio(2L * days + 1, 360));

        assertThat(amount.rounded(9).toPlainString()).endsWith("5000000");
        amount.check(2);
    }

    @Property(seed = "3", tries = 1_000)
    void cancellation(@ForAll long seed, @ForAll @IntRange(min = 8, max = 40) int places) {
        Random random = new Random(seed);
        Twin large = leaf(random).times(Twin.of(1_000_000_000, 0));
        Twin small = Twin.of(1 + random.nextInt(999), places);
        Twin left = large.plus(small).minus(large);

        left.check(16);
        left.minus(small).check(16);
        Twin.of(15, 3).times(small).dividedBy(left).check(2);
    }

    @Property(seed = "4", tries = 15)
    void longChains(@ForAll long seed, @ForAll @IntRange(min = 4, max = 20) int closeness) {
        Random random = new Random(seed);
        Twin amount = Twin.of(1_000_000_000, 0);
        for (int day = 0; day < 1_000; day++) {
            Twin interest = Twin.of(random.nextInt(900) - 200, 4).times(Twin.ratio(1 + random.nextInt(3), 360));
            amount = amount.times(Twin.of(1, 0).plus(interest));
        }

        amount.check(2);
        amount.nearTie(closeness).check(2);
    }

    @Test
    void aTieAtTheEndOfAVeryLongSumNeedsNoDeepStack() {
        Real sum = Real.ratio(1, 200);
        for (int i = 0; i < 100_000; i++) {
            sum = sum.plus(Real.ratio(1, 10));
        }

        assertThat(sum.roundedUnits(2)).isEqualTo(1_000_001);
    }

    @Test
    void aShortcutTakesTheLongWayOnlyInDoubt() {
        assertThat(Real.within(1.004, 1e-9, () -> Real.of(99)).roundedUnits(2)).isEqualTo(100);
        assertThat(Real.within(1.0049999999, 1e-9, () -> Real.ratio(1_005, 1_000))
                        .roundedUnits(2))
                .isEqualTo(101);
    }

    @Test
    void whatIsNotANumberNeverBecomesMoney() {
        Real zero = Real.ratio(1, 10).plus(Real.ratio(2, 10)).minus(Real.ratio(3, 10));

        assertThat(List.<Runnable>of(
                        () -> Money.of(Currency.CZK, zero.inverse()),
                        () -> Money.of(Currency.CZK, Real.ZERO.dividedBy(Real.ZERO)),
                        () -> Real.estimate(Double.NaN),
                        () -> Real.estimate(Double.POSITIVE_INFINITY)))
                .allSatisfy(action -> assertThat(refusalOf(action).code()).isEqualTo("NOT_A_NUMBER"));
    }

    private static Twin expression(Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return leaf(random);
        }
        Twin left = expression(random, depth - 1);
        Twin right = expression(random, depth - 1);
        return switch (random.nextInt(right.over().signum() == 0 ? 3 : 4)) {
            case 0 -> left.plus(right);
            case 1 -> left.minus(right);
            case 2 -> left.times(right);
            default -> left.dividedBy(right);
        };
    }

    /** An amount, a rate, a day count fraction or a discount factor. */
    private static Twin leaf(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> Twin.of(random.nextInt(), 2);
            case 1 -> Twin.of(random.nextInt(200_000) - 50_000, 6);
            case 2 -> Twin.ratio(random.nextInt(400), 360 + 5 * random.nextInt(2));
            default -> Twin.of(new BigDecimal(random.nextDouble()));
        };
    }
}
