package io.margrave.synthetic;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded draws. All come from {@code nextDouble} and StrictMath, which give the same bits on every JVM. */
final class Dice {
    private final SplittableRandom random;

    private final double sizeSpan;

    Dice(long seed) {
        this(new SplittableRandom(seed), 6);
    }

    private Dice(SplittableRandom random, double sizeSpan) {
        this.random = random;
        this.sizeSpan = sizeSpan;
    }

    /** Goes on with these draws, but with sizes of up to 12 times the least, so that no new trade dwarfs its group. */
    Dice modest() {
        return new Dice(random, 2.5);
    }

    /** From 0 up to but not including 1. */
    double fraction() {
        return random.nextDouble();
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + (int) (fraction() * (most - least + 1));
    }

    boolean percent(int chance) {
        return between(1, 100) <= chance;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(between(0, choices.size() - 1));
    }

    String either(String one, String other) {
        return percent(50) ? one : other;
    }

    /** Within {@code width} of the centre, and more often near it. */
    double around(double centre, double width) {
        return centre + width * (fraction() + fraction() - 1);
    }

    /** Whole thousands, from {@code least} to about 400 times that. Each order of magnitude is as likely. */
    long size(double least) {
        return 1_000 * (long) Math.ceil(least * StrictMath.exp(sizeSpan * fraction()) / 1_000);
    }
}
